// A cache of remote data, as a plain value in the model. See docs/remote-data.md.
import { batch, cancel, none } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import type { Step } from '../../core/program.ts';
import { failure, loading, notAsked, type RemoteData, success } from '../../core/remote-data.ts';
import { ignore } from '../../core/task.ts';
import { define as defineStore } from '../storage/index.ts';
import type { Store } from '../storage/store.ts';
import { listOfCopies, rewrite, withFirst } from './copies.ts';
import { inTurn, requestKey } from './requests.ts';
import {
  type AnyQuery,
  type Cache,
  type Copy,
  type Entry,
  type HasCache,
  idOf,
  type Options,
  type Queries,
  type Query,
  type Rules,
} from './types.ts';

export { program } from './program.ts';
export type { Copy, Queries, Query } from './types.ts';

/** A cache with nothing in it, for `init`. */
export const empty: Cache = { entries: {}, needed: [] };

/**
 * Declares one kind of remote data. It gives a function that makes a query from `fetch`'s arguments.
 *
 * @example
 * const teaQuery = Cache.define({
 *   name: 'tea',
 *   fetch: (id: number) => Http.get({ url: `/api/teas/${id}`, schema: Tea }),
 *   freshFor: 60_000,
 * });
 */
export function define<Args extends readonly unknown[], A, E>(
  options: Options<Args, A, E>,
): Queries<Args, A, E> {
  const { name, fetch, freshFor, key = keyOfArguments, limit = 100 } = options;
  const { size = () => 1, store = null, abortsUnneeded = false } = options;
  if (!(freshFor >= 0 && limit >= 0)) {
    throw new RangeError(`The cache "${name}" needs a freshFor and a limit of 0 or more.`);
  }
  // An entry's name ties it to this definition, so `size` and `store` only meet values of type A.
  const rules = { name, freshFor, limit, size, store, abortsUnneeded } as Rules;
  const query = (...args: Args): Query<A, E> => ({
    rules,
    key: key(...args),
    task: fetch(...args),
  });
  return Object.assign(query, { rules });
}

/** Objects with the same fields in another order are the same key. */
function keyOfArguments(...args: readonly unknown[]): string {
  if (args.length === 0) return 'all';
  if (args.length === 1 && typeof args[0] !== 'object') return String(args[0]);
  return JSON.stringify(args, (_, value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    if (Symbol.iterator in value) return [...value];
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/**
 * Declares a store that keeps a query's values across reloads. It takes the options of
 * `Storage.define`, with the schema of one value.
 *
 * @example Cache.store({ key: 'shop:teas', version: 1, schema: Tea })
 */
export const store = <A>(options: Store<A>): Store<readonly Copy<A>[]> =>
  defineStore({ ...options, schema: listOfCopies(options.schema) });

/** All that is known of a query. An old value, and the failure to fetch a new one, can go together. */
export interface Status<A, E> {
  readonly value: A | null;
  /** When the value was fetched, in milliseconds since 1970. */
  readonly fetchedAt: number | null;
  readonly isLoading: boolean;
  /** Why the last request failed, until another starts. */
  readonly error: E | null;
}

const isLoading = ({ stage, copy }: Entry): boolean =>
  stage === 'Due' || stage === 'Fetching' || (stage !== 'Idle' && !copy);

/**
 * A query's data, for a view. An old value counts as a success while a new one loads, or fails to.
 *
 * @example Cache.get(model.cache, teaQuery(7))
 */
export function get<A, E>(cache: Cache, query: Query<A, E> | null): RemoteData<A, E> {
  const entry = query && cache.entries[idOf(query)];
  if (!entry) return notAsked;
  // The entry was filled by a query of the same name, and so of the same types.
  if (entry.copy) return success(entry.copy.value as A);
  return entry.failure && !isLoading(entry) ? failure(entry.failure.error as E) : loading;
}

/**
 * Like `get`, but also says whether an old value is being fetched again, and if that failed.
 *
 * @example const { value, isLoading, error } = Cache.status(model.cache, teaQuery(7));
 */
export function status<A, E>(cache: Cache, query: Query<A, E> | null): Status<A, E> {
  const entry = query && cache.entries[idOf(query)];
  // As in `get`, the name vouches for the types.
  return {
    value: (entry?.copy?.value ?? null) as A | null,
    fetchedAt: entry?.copy?.savedAt ?? null,
    isLoading: entry ? isLoading(entry) : false,
    error: (entry?.failure?.error ?? null) as E | null,
  };
}

/**
 * Fetches again whatever is needed and has failed or grown stale.
 *
 * @example case 'ClickedTryAgain': return [Cache.retry(model), Cmd.none];
 */
export function retry<Model extends HasCache>(model: Model): Model {
  const entries = { ...model.cache.entries };
  for (const id of model.cache.needed) {
    const entry = entries[id];
    if (entry?.stage === 'Idle') entries[id] = { ...entry, stage: 'Unchecked' };
  }
  return withEntries(model, entries);
}

/**
 * Makes one query stale, or all of one kind. Those that are needed are fetched again at once, and the
 * others when they next are. Their old values stay until then.
 *
 * @example case 'SavedTea': return Cache.invalidate(model, teaQuery(msg.id));
 */
export function invalidate<Model extends HasCache>(
  model: Model,
  target: AnyQuery | Queries<never, unknown, unknown>,
): Step<Model, never> {
  const { rules } = target;
  const only = typeof target === 'function' ? null : target;
  const entries = { ...model.cache.entries };
  const cancels: Cmd<never>[] = [];

  for (const [id, entry] of Object.entries(entries)) {
    if (only ? id !== idOf(only) : entry.name !== rules.name) continue;
    const stage = model.cache.needed.includes(id) ? 'Due' : 'Idle';
    entries[id] = { ...entry, stage, copy: entry.copy && { ...entry.copy, isStale: true } };
    // A request that began before now may bring an answer that is out of date already.
    cancels.push(cancel(requestKey(id)));
  }
  const marking = changeStore(rules, (copies) =>
    copies.map((copy) => (only && copy.key !== only.key ? copy : { ...copy, isStale: true })),
  );
  return [withEntries(model, entries), batch([...cancels, marking])];
}

/**
 * Changes a query's value, if it has one, with no request. It goes stale when it would have anyway.
 *
 * @example Cache.change(model, teaQuery(7), (tea) => ({ ...tea, isFavourite: true }))
 */
export function change<Model extends HasCache, A>(
  model: Model,
  query: Query<A, unknown>,
  edit: (value: NoInfer<A>) => NoInfer<A>,
): Step<Model, never> {
  const { rules, key } = query;
  const entry = model.cache.entries[idOf(query)];
  if (!entry?.copy) return [model, none];

  // As in `get`, the name vouches for the type.
  const edited = (copy: Copy<unknown>): Copy<unknown> => ({
    ...copy,
    value: edit(copy.value as A),
  });
  const copy = edited(entry.copy);
  const saving = changeStore(rules, (copies) => {
    const stored = copies.find((other) => other.key === key);
    if (!stored) return withFirst(copies, copy);
    // Another tab may have changed the same copy, or fetched a later one.
    if (stored.savedAt > copy.savedAt) return copies;
    return withFirst(copies, stored.savedAt === copy.savedAt ? edited(stored) : copy);
  });
  const changed = { ...entry, copy, size: rules.size(copy.value) };
  return [withEntries(model, { ...model.cache.entries, [idOf(query)]: changed }), saving];
}

const withEntries = <Model extends HasCache>(model: Model, entries: Cache['entries']): Model => ({
  ...model,
  cache: { ...model.cache, entries },
});

const changeStore = (rules: Rules, edit: Parameters<typeof rewrite>[1]): Cmd<never> =>
  rules.store ? inTurn(rules, ignore(rewrite(rules, edit))) : none;
