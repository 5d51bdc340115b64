import type { Task } from '../../core/task-value.ts';
import type { Store } from '../storage/store.ts';

/** A value as it was fetched. A cache's store holds a list of these, newest first. */
export interface Copy<A> {
  readonly key: string;
  /** When it was fetched, in milliseconds since 1970. */
  readonly savedAt: number;
  readonly value: A;
  /** Set once it has been invalidated. */
  readonly isStale?: boolean;
}

/** How one kind of data is fetched and kept. */
export interface Options<Args extends readonly unknown[], A, E> {
  /** Tells this kind from the others in the cache. */
  readonly name: string;
  readonly fetch: (...args: Args) => Task<A, E>;
  /** For how many milliseconds a value is used without being fetched again. */
  readonly freshFor: number;
  /** What tells one query from another. By default, all the arguments. */
  readonly key?: (...args: NoInfer<Args>) => string;
  /** The most values to keep, or with `size` their greatest total. By default, 100. */
  readonly limit?: number;
  /** How much of the limit a value takes. By default, 1. */
  readonly size?: (value: NoInfer<A>) => number;
  /** Keeps values across reloads: see `Cache.store`. */
  readonly store?: Store<readonly Copy<NoInfer<A>>[]> | null;
  /** Aborts a request once nothing needs it. By default it finishes, and its value is kept. */
  readonly abortsUnneeded?: boolean;
}

/** The options that the cache goes by, with their defaults filled in and their types forgotten. */
export type Rules = Required<Omit<Options<never, unknown, unknown>, 'fetch' | 'key'>>;

/** One thing that can be fetched. It is only a description: making one starts nothing. */
export interface Query<A, E> {
  readonly key: string;
  readonly task: Task<A, E>;
  /** @internal */
  readonly rules: Rules;
}

/** What `Cache.define` gives: a function that makes the queries of one kind. */
export interface Queries<Args extends readonly unknown[], A, E> {
  (...args: Args): Query<A, E>;
  /** @internal */
  readonly rules: Rules;
}

export type AnyQuery = Query<unknown, unknown>;

export type Stage =
  | 'Idle'
  /** It may be stale, which the next step finds out. */
  | 'Unchecked'
  /** The clock and the store are being read. */
  | 'Checking'
  /** It is missing or stale, and the next step fetches it. */
  | 'Due'
  | 'Fetching';

/** What the cache knows of one query. It holds no function, so that a model stays plain data. */
export interface Entry extends Pick<Rules, 'name' | 'limit' | 'abortsUnneeded'> {
  readonly stage: Stage;
  readonly copy: Copy<unknown> | null;
  readonly size: number;
  /** Why the last request failed, if it did. */
  readonly failure: { readonly error: unknown } | null;
}

/** Fetched data of every kind, and the state of each request. Keep it in the model as `cache`. */
export interface Cache {
  /** By id, with the one that was used longest ago first. Read them with `Cache.get`. */
  readonly entries: Readonly<Record<string, Entry>>;
  /** The ids of the queries that the program needed at its last step. */
  readonly needed: readonly string[];
}

export interface HasCache {
  readonly cache: Cache;
}

/** A change to an entry, which a check or a request has called for. */
export interface CacheMsg {
  readonly type: 'Cache.checked' | 'Cache.fetched';
  readonly id: string;
  readonly change: Partial<Entry>;
}

/** @internal */
export const idOf = ({ rules, key }: AnyQuery): string =>
  `${encodeURIComponent(rules.name)}/${key}`;
