import type { Edit } from './edits.ts';
import { byId, prefixOf, type Savable, type Store } from './store.ts';

/** Records to write, by id. `null` removes one. */
export type RecordsToSave<A> = Iterable<readonly [id: string, value: Savable<A> | null]>;

/** The writes that a transaction can hold. Each works like the `Storage` function of its name. */
export interface Writer {
  save<A>(store: Store<A>, value: NoInfer<Savable<A>>): Edit;
  update<A>(store: Store<A>, change: (current: A | null) => NoInfer<Savable<A>>): Edit;
  remove<A>(store: Store<A>): Edit;
  saveRecords<A>(store: Store<A>, records: NoInfer<RecordsToSave<A>>): Edit;
  /** Is given all the store's records, and says which to write or remove. The rest stay. */
  updateRecords<A>(
    store: Store<A>,
    change: (records: ReadonlyMap<string, A>) => NoInfer<RecordsToSave<A>>,
  ): Edit;
}

// The casts below hold because an edit is given only values that its own store's schema accepted.

export const update: Writer['update'] = <A>(
  store: Store<A>,
  change: (current: A | null) => unknown,
): Edit => ({
  store,
  selection: { keys: [store.key] },
  change: (values) => [[store.key, change((values.get(store.key) ?? null) as A | null)]],
});

export const save: Writer['save'] = (store, value) => update(store, () => value);

export const remove: Writer['remove'] = (store) => save<unknown>(store, null);

export const saveRecords: Writer['saveRecords'] = (store, records) => {
  const values = byKey(store, records);
  return { store, selection: { keys: [...values.keys()] }, change: () => values };
};

export const updateRecords: Writer['updateRecords'] = <A>(
  store: Store<A>,
  change: (records: ReadonlyMap<string, A>) => RecordsToSave<unknown>,
): Edit => ({
  store,
  selection: { prefix: prefixOf(store) },
  change: (values) => byKey(store, change(byId(store, values) as Map<string, A>)),
});

const byKey = (store: Store<unknown>, records: RecordsToSave<unknown>): Map<string, unknown> =>
  new Map(Array.from(records, ([id, value]) => [prefixOf(store) + id, value]));
