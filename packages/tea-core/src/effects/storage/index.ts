import type { Sub } from '../../core/nodes.ts';
import { mapError, ok, type Result } from '../../core/result.ts';
import { fromObservable } from '../../core/sub.ts';
import { fail, succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import { type Changes, changesOf, type Entry, type Selection } from './area.ts';
import { local } from './local-area.ts';
import { read, type StorageError, type Store } from './store.ts';
import { type Outcome, transact } from './transaction.ts';

export type { Area } from './area.ts';
export { indexedDb } from './indexed-db-area.ts';
export { local };

/** The records of a store that could be read, by id, and a problem for each of the rest. */
export interface Records<A> {
  readonly records: ReadonlyMap<string, A>;
  readonly problems: readonly StorageError[];
}

/**
 * Declares a store. Text in it that cannot be read, or that a newer version wrote, is never
 * overwritten: the first load or save to meet it moves it aside, and fails to say where.
 */
export function define<A>(store: Store<A>): Store<A> {
  if (!Number.isInteger(store.version) || store.version < 1) {
    throw new RangeError(`The store "${store.key}" needs a whole version of 1 or more.`);
  }
  return store;
}

/** The stored value, migrated to the current version, or `null` if there is none. */
export const load = <A>(store: Store<A>): Task<A | null, StorageError> =>
  transact(store, { keys: [store.key] })
    .andThen(failOnProblem)
    .map((values) => values.get(store.key) ?? null);

/**
 * Changes the stored value, starting from what is there now, so that other tabs' changes stay
 * (`local` says what it cannot catch). `change` may be called more than once.
 * After `Unreadable` or `Newer`, the change has been saved.
 */
export const update = <A>(
  store: Store<A>,
  change: (current: A | null) => NoInfer<A>,
): Task<A, StorageError> =>
  transact(
    store,
    { keys: [store.key] },
    (values) => new Map([[store.key, change(values.get(store.key) ?? null)]]),
  )
    .andThen(failOnProblem)
    // The change has just put a value there.
    .map((values) => values.get(store.key) as A);

/** Stores a value in place of the last. After `Unreadable` or `Newer`, it has been saved. */
export const save = <A>(store: Store<A>, value: NoInfer<A>): Task<void, StorageError> =>
  put(store, new Map([[store.key, value]]));

/** Removes the stored value. */
export const remove = <A>(store: Store<A>): Task<void, StorageError> =>
  put(store, new Map([[store.key, null]]));

/**
 * What other tabs store, or `null` when they remove it. If this tab wrote at the same moment, the
 * value may be out of date already: where that matters, take it as a sign to `load`.
 */
export const changes = <A, const Msg>(
  store: Store<A>,
  toMsg: (result: Result<A | null, StorageError>) => Msg | null,
): Sub<Msg> =>
  watch(store, { keys: [store.key] }, (changed) => {
    const entry = changed === 'Cleared' ? undefined : changed[0];
    return toMsg(entry ? readEntry(store, entry) : ok(null));
  });

/** One of many values of a store's kind, each under an id and each written on its own. */
export const record = <A>(store: Store<A>, id: string): Store<A> => ({
  ...store,
  key: prefixOf(store) + id,
});

/** All the records of a store. One that is damaged does not hold up the others. */
export const loadRecords = <A>(store: Store<A>): Task<Records<A>, StorageError> =>
  transact(store, { prefix: prefixOf(store) }).map(({ values, problems }) => ({
    records: new Map(Array.from(values, ([key, value]) => [idOf(store, key), value])),
    problems,
  }));

/** Writes several records, all or none. `null` removes one. */
export const saveRecords = <A>(
  store: Store<A>,
  records: Iterable<readonly [id: string, value: NoInfer<A> | null]>,
): Task<void, StorageError> =>
  put(store, new Map(Array.from(records, ([id, value]) => [prefixOf(store) + id, value])));

/** The records that another tab has just stored, or with `null` removed. */
export const recordChanges = <A, const Msg>(
  store: Store<A>,
  toMsg: (changes: Records<A | null>) => Msg | null,
): Sub<Msg> =>
  watch(store, { prefix: prefixOf(store) }, (changed) => {
    if (changed === 'Cleared') return null;
    const records = new Map<string, A | null>();
    const problems: StorageError[] = [];
    for (const entry of changed) {
      const result = readEntry(store, entry);
      if (result.ok) records.set(idOf(store, entry[0]), result.value);
      else problems.push(result.error);
    }
    return toMsg({ records, problems });
  });

const prefixOf = ({ key }: Store<unknown>): string => `${key}/`;

const idOf = (store: Store<unknown>, key: string): string => key.slice(prefixOf(store).length);

const failOnProblem = <A>({
  values,
  problems: [problem],
}: Outcome<A>): Task<ReadonlyMap<string, A>, StorageError> =>
  problem ? fail(problem) : succeed(values);

const put = <A>(store: Store<A>, values: ReadonlyMap<string, A | null>): Task<void, StorageError> =>
  transact(store, { keys: [...values.keys()] }, () => values)
    .andThen(failOnProblem)
    .map(() => undefined);

const readEntry = <A>(store: Store<A>, [key, text]: Entry): Result<A | null, StorageError> =>
  text === null ? ok(null) : mapError(read(store, text), (flaw) => ({ ...flaw, key, keptAt: key }));

const watch = <Msg>(
  { area = local }: Store<unknown>,
  selection: Selection,
  toMsg: (changed: Changes) => Msg | null,
): Sub<Msg> =>
  fromObservable(
    { name: 'Storage.changes', args: { area: area.name, ...selection } },
    () => changesOf(area, selection),
    toMsg,
  );
