import { filter } from 'rxjs';
import type { Sub } from '../../core/nodes.ts';
import { mapError, ok, type Result } from '../../core/result.ts';
import { fromObservable } from '../../core/sub.ts';
import { fail, succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import { type Selection, selects } from './area.ts';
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
 * Changes the stored value, starting from what is there now, so that no other tab's change is lost.
 * `change` may be called more than once. After `Unreadable` or `Newer`, the change has been saved.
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

/** What other tabs store, or `null` when they remove it. */
export const changes = <A, const Msg>(
  store: Store<A>,
  toMsg: (result: Result<A | null, StorageError>) => Msg | null,
): Sub<Msg> => watch(store, { keys: [store.key] }, (_key, result) => toMsg(result));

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

/** Each record that another tab stores, or with `null` removes. */
export const recordChanges = <A, const Msg>(
  store: Store<A>,
  toMsg: (id: string, result: Result<A | null, StorageError>) => Msg | null,
): Sub<Msg> =>
  watch(store, { prefix: prefixOf(store) }, (key, result) =>
    key === null ? null : toMsg(idOf(store, key), result),
  );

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

function watch<A, Msg>(
  store: Store<A>,
  selection: Selection,
  toMsg: (key: string | null, result: Result<A | null, StorageError>) => Msg | null,
): Sub<Msg> {
  const { area = local } = store;
  return fromObservable(
    { name: 'Storage.changes', args: { area: area.name, ...selection } },
    () => area.changes().pipe(filter(([key]) => key === null || selects(selection, key))),
    ([key, text]) =>
      toMsg(
        key,
        key === null || text === null
          ? ok(null)
          : mapError(read(store, text), (flaw) => ({ ...flaw, key, keptAt: key })),
      ),
  );
}
