// Accounts that were fetched lately, so that Back and a reload cost none of the hour's requests.
import { Storage, type StorageError, type Task, Time } from 'tea-core';
import * as v from 'valibot';
import { Account } from './account.ts';
import { isSameLogin } from './username.ts';

/** As long as it takes GitHub to hand out new requests. */
const LIFETIME = 60 * 60 * 1000;
export const MAX_ACCOUNTS = 20;
/** Over all accounts. Other apps on this origin share its few megabytes. */
export const MAX_REPOSITORIES = 2000;

const store = Storage.define({ key: 'github-user:cache', version: 1, schema: v.array(Account) });

export const recall = (login: string): Task<Account | null, StorageError> =>
  Time.now.andThen((now) =>
    Storage.load(store).map(
      (cache) => cache?.find((account) => isFor(account, login) && isFresh(account, now)) ?? null,
    ),
  );

/** It starts from what is stored at that moment, so another tab's accounts are kept. */
export const remember = (account: Account): Task<unknown, StorageError> =>
  Time.now.andThen((now) =>
    Storage.update(store, (cache) => withAccount(cache ?? [], account, now)),
  );

/** Puts an account first, and drops what has expired and then the oldest until the rest fits. */
export function withAccount(cache: readonly Account[], account: Account, now: number): Account[] {
  const fresh = cache.filter((cached) => isFresh(cached, now));
  const rival = fresh.find((cached) => isFor(cached, account.user.login));
  const fits = account.repositories.length <= MAX_REPOSITORIES;
  if (!fits || !isFresh(account, now) || (rival && isBetter(rival, account))) return fresh;

  const kept = [account, ...fresh.filter((cached) => cached !== rival)].slice(0, MAX_ACCOUNTS);
  while (countRepositories(kept) > MAX_REPOSITORIES) kept.pop();
  return kept;
}

const isFor = ({ user }: Account, login: string): boolean => isSameLogin(user.login, login);

/** One from the future shows that the clock was set back, and its age is anyone's guess. */
const isFresh = ({ fetchedAt }: Account, now: number): boolean =>
  fetchedAt <= now && now < fetchedAt + LIFETIME;

/** Another tab may have fetched the same account later, or loaded more of it. */
const isBetter = (one: Account, other: Account): boolean =>
  one.fetchedAt === other.fetchedAt
    ? (one.nextPage ?? Infinity) > (other.nextPage ?? Infinity)
    : one.fetchedAt > other.fetchedAt;

const countRepositories = (accounts: readonly Account[]): number =>
  accounts.reduce((sum, { repositories }) => sum + repositories.length, 0);
