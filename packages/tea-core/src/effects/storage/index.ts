import type { Sub } from '../../core/nodes.ts';
import { mapError, ok, type Result } from '../../core/result.ts';
import { fromObservable } from '../../core/sub.ts';
import { fromPromise } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import { type Changes, changesOf, type Entry, type Selection } from './area.ts';
import { applyEdits, type Edit } from './edits.ts';
import { local } from './local-area.ts';
import { type Report, reportsOf } from './reports.ts';
import {
  byId,
  idOf,
  prefixOf,
  read,
  type Savable,
  type StorageError,
  type Store,
} from './store.ts';
import { failOnProblem } from './transaction.ts';
import type { RecordsToSave, Writer } from './writer.ts';
import * as write from './writer.ts';

export type { Area } from './area.ts';
export { atomicLocal } from './atomic-local-area.ts';
export { indexedDb } from './indexed-db-area.ts';
export type { Problem, Refusal } from './store.ts';
export { type Edit, local, type Report, type Writer };

/** The records of a store that could be read, by id, and a problem for each of the rest. */
export interface Records<A> {
  readonly records: ReadonlyMap<string, A>;
  readonly problems: readonly StorageError[];
}

/**
 * Declares a store: a typed, versioned place for a JSON value. Stored text that cannot be read, or
 * that a newer version wrote, is never overwritten. The first load or save to meet it moves it to
 * another key, and fails with an error that names that key.
 *
 * @example const notes = Storage.define({ key: 'notes', version: 1, schema: v.array(v.string()) });
 */
export function define<A>(store: Store<A>): Store<A> {
  if (!Number.isInteger(store.version) || store.version < 1) {
    throw new RangeError(`The store "${store.key}" needs a whole version of 1 or more.`);
  }
  return store;
}

/**
 * The stored value, migrated to the current version, or `null` if there is none.
 *
 * @example Task.attempt(Storage.load(notes), (result) => ({ type: 'Loaded', result }))
 */
export const load = <A>(store: Store<A>): Task<A | null, StorageError> =>
  applyEdits<A>([{ store, selection: { keys: [store.key] } }])
    .andThen(failOnProblem)
    .map((values) => values.get(store.key) ?? null);

/**
 * Changes the stored value, starting from what is there now, and gives the new value. If another tab
 * writes first, `change` is called again with what that tab wrote. This never misses a write in the
 * areas `atomicLocal` and `indexedDb`; in `local` it misses one made at the same instant.
 * After an `Unreadable` or `Newer` error, the change has been saved.
 *
 * @example Storage.update(notes, (stored) => [...(stored ?? []), 'Buy tea'])
 */
export const update = <A>(
  store: Store<A>,
  change: (current: A | null) => NoInfer<Savable<A>>,
): Task<A, StorageError> =>
  applyEdits<A>([write.update(store, change)])
    .andThen(failOnProblem)
    // The change has just put a value there.
    .map((values) => values.get(store.key) as A);

/**
 * Stores a value in place of the last. After an `Unreadable` or `Newer` error, it has been saved.
 *
 * @example Task.attempt(Storage.save(notes, model.notes), (result) => ({ type: 'Saved', result }))
 */
export const save = <A>(store: Store<A>, value: NoInfer<Savable<A>>): Task<void, StorageError> =>
  commit([write.save(store, value)]);

/**
 * Removes the stored value.
 *
 * @example Task.ignore(Storage.remove(draft))
 */
export const remove = <A>(store: Store<A>): Task<void, StorageError> =>
  commit([write.remove(store)]);

/**
 * Writes to several stores of one area, in order: either every write is made or none is. After an
 * `Unreadable` or `Newer` error, they have been made.
 *
 * @example
 * Storage.transaction((write) => [
 *   write.remove(draft),
 *   write.update(notes, (stored) => [...(stored ?? []), text]),
 * ])
 */
export function transaction(edits: (write: Writer) => readonly Edit[]): Task<void, StorageError> {
  const { save, update, remove, saveRecords, updateRecords } = write;
  const all = edits({ save, update, remove, saveRecords, updateRecords });
  const areas = new Set(all.map(({ store: { area = local } }) => area.name));
  if (areas.size > 1) {
    throw new TypeError(
      `The stores of a transaction must share one area, but these are in ${[...areas].join(' and ')}.`,
    );
  }
  return commit(all);
}

/**
 * What other tabs store, or `null` when they remove it. If this tab wrote at the same moment, the
 * value may be out of date already: where that matters, take it as a sign to `load`.
 *
 * @example Storage.changes(notes, (result) => ({ type: 'OtherTabSaved', result }))
 */
export const changes = <A, const Msg>(
  store: Store<A>,
  toMsg: (result: Result<A | null, StorageError>) => Msg | null,
): Sub<Msg> =>
  watch(store, { keys: [store.key] }, (changed) => {
    const entry = changed === 'Cleared' ? undefined : changed[0];
    return toMsg(entry ? readEntry(store, entry) : ok(null));
  });

/**
 * The store for one item of a collection, by its id. Each record is saved on its own.
 *
 * @example Storage.save(Storage.record(recipes, 'scones'), recipe)
 */
export const record = <A>(store: Store<A>, id: string): Store<A> => ({
  ...store,
  key: prefixOf(store) + id,
});

/**
 * Loads all the records of a store. Damaged ones are listed as `problems`, and the rest still load.
 *
 * @example Storage.loadRecords(recipes).map(({ records }) => [...records.values()])
 */
export const loadRecords = <A>(store: Store<A>): Task<Records<A>, StorageError> =>
  applyEdits<A>([{ store, selection: { prefix: prefixOf(store) } }]).map(({ value, problems }) => ({
    records: byId(store, value),
    problems,
  }));

/**
 * Writes several records, all or none. `null` removes one.
 *
 * @example Storage.saveRecords(recipes, [['scones', recipe], ['soup', null]])
 */
export const saveRecords = <A>(
  store: Store<A>,
  records: NoInfer<RecordsToSave<A>>,
): Task<void, StorageError> => commit([write.saveRecords(store, records)]);

/**
 * Hears of the records that other tabs store. One that was removed is `null`.
 *
 * @example Storage.recordChanges(recipes, ({ records }) => ({ type: 'OtherTabSaved', records }))
 */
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

/**
 * Hears how each of this program's loads and saves went, so that one part of it can tell the user
 * about storage problems for all the rest.
 *
 * @example Storage.reports((report) => (report.type === 'Refused' ? { type: 'NotSaved' } : null))
 */
export const reports = <const Msg>(toMsg: (report: Report) => Msg | null): Sub<NonNullable<Msg>> =>
  fromObservable('Storage.reports', reportsOf, toMsg);

/**
 * Asks the browser not to delete this site's data when it runs short of room, or when the site has
 * not been visited for a while. Gives whether the browser agreed. Firefox asks the user first.
 *
 * @example Task.perform(Storage.persist, (granted) => ({ type: 'AskedToKeep', granted }))
 */
export const persist: Task<boolean> = /* @__PURE__ */ fromPromise('Storage.persist', async () => {
  try {
    return await navigator.storage.persist();
  } catch {
    // An insecure origin or a sandboxed frame cannot ask.
    return false;
  }
});

const commit = (edits: readonly Edit[]): Task<void, StorageError> =>
  applyEdits(edits)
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
