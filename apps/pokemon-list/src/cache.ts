// PokéAPI asks its users to cache. What is kept is the decoded value: 400 bytes, not 250 kB.
import { Result, type Schema, Storage, type StorageError, type Store, Task, Time } from 'tea-core';
import * as v from 'valibot';
import type { Failure, Listing, Pokemon, TypeFacts } from './pokeapi.ts';

export interface Reply<A> {
  readonly result: Result<A, Failure>;
  /** Set when the request failed, and the result is an expired copy. */
  readonly refreshFailure: Failure | null;
  /** A cache that does not work is worth a mention, but never fails a request. */
  readonly storageError: StorageError | null;
}

interface Copy<A> {
  readonly key: string;
  readonly savedAt: number;
  readonly value: A;
}

/** The copies of one kind of reply, newest first. */
export interface Cache<A> {
  readonly store: Store<readonly Copy<A>[]>;
  readonly capacity: number;
}

const FRESH_FOR = 7 * 24 * 60 * 60 * 1000;

function defineCache<A>(name: string, capacity: number, value: v.GenericSchema<A>): Cache<A> {
  const schema: Schema<readonly Copy<A>[]> = v.array(
    v.object({ key: v.string(), savedAt: v.number(), value }),
  );
  return { store: Storage.define({ key: `pokemon-list:${name}`, version: 1, schema }), capacity };
}

const names = v.array(v.string());

export const listCache: Cache<readonly Listing[]> = defineCache(
  'list',
  1,
  v.array(v.object({ id: v.number(), slug: v.string() })),
);

export const typeCache: Cache<TypeFacts> = defineCache(
  'types',
  24,
  v.object({
    name: v.string(),
    members: v.array(v.number()),
    doubleFrom: names,
    halfFrom: names,
    noneFrom: names,
  }),
);

export const pokemonCache: Cache<Pokemon> = defineCache(
  'pokemon',
  200,
  v.object({
    id: v.number(),
    slug: v.string(),
    types: names,
    stats: v.array(v.object({ slug: v.string(), value: v.number() })),
    abilities: v.array(v.object({ slug: v.string(), hidden: v.boolean() })),
    decimetres: v.nullable(v.number()),
    hectograms: v.nullable(v.number()),
  }),
);

const toResult = <A, E>(task: Task<A, E>): Task<Result<A, E>> =>
  task.map(Result.ok).onError((error) => Task.succeed(Result.err(error)));

const errorOf = <E>(result: Result<unknown, E>): E | null => (result.ok ? null : result.error);

const plainReply = <A>(result: Result<A, Failure>): Reply<A> => ({
  result,
  refreshFailure: null,
  storageError: null,
});

/** A copy from the future was saved under a wrong clock, and would otherwise never expire. */
const isFresh = ({ savedAt }: Copy<unknown>, now: number): boolean =>
  savedAt <= now && now < savedAt + FRESH_FOR;

/** Starts from what is stored now, so that another tab's copies stay. */
const keep = <A>({ store, capacity }: Cache<A>, copy: Copy<A>): Task<unknown, StorageError> =>
  Storage.update(store, (copies) =>
    [copy, ...(copies ?? []).filter(({ key }) => key !== copy.key)].slice(0, capacity),
  );

export const withoutCache = <A>(request: Task<A, Failure>): Task<Reply<A>> =>
  toResult(request).map(plainReply);

/** A fresh copy if there is one; else the request's answer; and if that fails, an expired copy. */
export const throughCache = <A>(
  cache: Cache<A>,
  key: string,
  request: Task<A, Failure>,
): Task<Reply<A>> =>
  Task.all([Time.now, toResult(Storage.load(cache.store))]).andThen(([now, stored]) => {
    const copy = Result.withDefault(stored, null)?.find((candidate) => candidate.key === key);
    if (copy && isFresh(copy, now)) return Task.succeed(plainReply(Result.ok(copy.value)));

    return request
      .andThen((value) =>
        toResult(keep(cache, { key, savedAt: now, value })).map(
          (kept): Reply<A> => ({
            result: Result.ok(value),
            refreshFailure: null,
            storageError: errorOf(stored) ?? errorOf(kept),
          }),
        ),
      )
      .onError((failure) =>
        Task.succeed<Reply<A>>({
          result: copy ? Result.ok(copy.value) : Result.err(failure),
          refreshFailure: copy ? failure : null,
          storageError: errorOf(stored),
        }),
      );
  });
