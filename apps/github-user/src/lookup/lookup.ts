// From the address to a query for the cache, which makes the request and aborts an earlier one.
import { Cache } from 'tea-core';
import { type Account, keyOf } from '../account.ts';
import { type Failure, getAccount, PER_REQUEST } from '../github.ts';
import { type Model, serviceOf } from '../model.ts';
import { accountStore } from '../storage.ts';
import { parseUsername } from './username.ts';

/** As long as it takes GitHub to hand out new requests. */
const HOUR = 60 * 60 * 1000;

export function accountQuery(model: Model, login: string): Cache.Query<Account, Failure> {
  const service = serviceOf(model);
  const accounts = Cache.define({
    name: `${service.source} account`,
    fetch: (name: string) => getAccount(service, name),
    key: keyOf,
    freshFor: HOUR,
    // Twenty accounts, or fewer large ones. Other apps on this origin share its few megabytes.
    limit: 20 * PER_REQUEST,
    size: ({ repositories }) => Math.max(PER_REQUEST, repositories.length),
    store: service.source === 'real' ? accountStore : null,
    abortsUnneeded: true,
  });
  return accounts(login);
}

/** The username in the address, if what stands there is one. */
export function wantedLogin({ route }: Model): string | null {
  const login = parseUsername(route.user);
  return login.ok ? login.value : null;
}

export function wantedQuery(model: Model): Cache.Query<Account, Failure> | null {
  const login = wantedLogin(model);
  return login === null ? null : accountQuery(model, login);
}

export const lookupOf = (model: Model): Cache.Status<Account, Failure> =>
  Cache.status(model.cache, wantedQuery(model));
