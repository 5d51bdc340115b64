import { Cache, Storage } from 'tea-core';
import * as v from 'valibot';
import { Account, keyOf } from './account.ts';

/** Accounts that were fetched lately, so that Back and a reload cost none of the hour's requests. */
export const accountStore = Cache.store({
  key: 'github-user:cache',
  version: 2,
  schema: Account,
  area: Storage.atomicLocal,
  migrations: {
    1: (accounts) =>
      v
        .parse(v.array(Account), accounts)
        .map((value) => ({ key: keyOf(value.user.login), savedAt: value.fetchedAt, value })),
  },
});

/** The last rate limit, so that a reload or another tab does not go on asking. */
export const limitStore = Storage.define({
  key: 'github-user:limit',
  version: 1,
  schema: v.object({ at: v.number(), liftsAt: v.nullable(v.number()) }),
});
