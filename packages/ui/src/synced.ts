// A child program that keeps one value the same in this tab, in storage and in other tabs.
//
// A change is made here at once, so the page never waits for storage. It is then made again to
// whatever is stored, so no other tab's change is lost. Changes that storage refuses are kept, and go
// out with the next save that works.
import { Cmd, Dom, type Step, Storage, type Store, Sub, Task } from 'tea-core';

export interface Model<Value, Change> {
  readonly value: Value;
  /** Changes that are in `value`, and not yet known to be stored. */
  readonly unsaved: readonly Change[];
  readonly isSaving: boolean;
  readonly isLoaded: boolean;
}

/** A page that was frozen has heard nothing from other tabs, so it loads whenever it is shown. */
export type Cause = 'Shown' | 'OtherTabSaved';

export type Msg<Value> =
  | { readonly type: 'MayBeOutdated'; readonly cause: Cause }
  | { readonly type: 'Loaded'; readonly stored: Value | null; readonly cause: Cause }
  | { readonly type: 'Saved'; readonly stored: Value; readonly count: number }
  | { readonly type: 'Refused' }
  | { readonly type: 'StorageWorksAgain' };

/** Storage has been read, and the value may have changed. */
export interface News<Value> {
  readonly type: 'Loaded';
  readonly before: Value;
  readonly cause: Cause;
}

export interface Synced<Value, Change> {
  /** The model to begin with. What is stored is loaded when the child's subscriptions start. */
  init(value: Value): Model<Value, Change>;
  /** Makes changes, and saves them unless they changed nothing. */
  change(model: Model<Value, Change>, ...changes: Change[]): Step<Model<Value, Change>, Msg<Value>>;
  /** Saves what storage has refused, and loads what it holds. */
  tryAgain(model: Model<Value, Change>): Step<Model<Value, Change>, Msg<Value>>;
  update(
    msg: Msg<Value>,
    model: Model<Value, Change>,
  ): Step<Model<Value, Change>, Msg<Value>, News<Value>>;
  subscriptions(model: Model<Value, Change>): Sub<Msg<Value>>;
}

/**
 * Gives the child for a store. `apply` makes one change to a value, and gives back the very same
 * value if there is nothing to change.
 *
 * @example const Saved = Synced.define(notesStore, applyEdit); const saved = Embed.one('saved', Saved);
 */
export function define<Value, Change>(
  store: Store<Value>,
  apply: (value: Value, change: Change) => Value,
): Synced<Value, Change> {
  type State = Model<Value, Change>;

  const applyAll = (value: Value, changes: readonly Change[]): Value =>
    changes.reduce((soFar, change) => apply(soFar, change), value);

  // Loads and saves share a queue, so a load never sees a change that is still listed as unsaved.
  const inTurn = (task: Task<Msg<Value>>): Cmd<Msg<Value>> =>
    Cmd.queue(
      'storage',
      Task.perform(task, (msg) => msg),
    );

  const load = (cause: Cause): Cmd<Msg<Value>> =>
    inTurn(
      Storage.load(store)
        .toResult()
        .map((result) => ({ type: 'Loaded', stored: result.ok ? result.value : null, cause })),
    );

  function save(model: State): Step<State, Msg<Value>> {
    const { value, unsaved } = model;
    if (model.isSaving || unsaved.length === 0) return [model, Cmd.none];

    const saved = (stored: Value): Msg<Value> => ({ type: 'Saved', stored, count: unsaved.length });
    const saving = Storage.update(store, (stored) =>
      stored === null ? value : applyAll(stored, unsaved),
    )
      .map(saved)
      // Where the stored text was unusable, it has been kept aside and this tab's value saved.
      .onError((error) =>
        Task.succeed<Msg<Value>>('keptAt' in error ? saved(value) : { type: 'Refused' }),
      );
    return [{ ...model, isSaving: true }, inTurn(saving)];
  }

  return {
    init: (value) => ({ value, unsaved: [], isSaving: false, isLoaded: false }),

    change(model, ...changes) {
      const value = applyAll(model.value, changes);
      if (value === model.value) return [model, Cmd.none];
      return save({ ...model, value, unsaved: [...model.unsaved, ...changes] });
    },

    tryAgain: (model) => (model.unsaved.length > 0 ? save(model) : [model, load('Shown')]),

    update(msg, model) {
      switch (msg.type) {
        case 'MayBeOutdated':
          return [model, load(msg.cause)];
        case 'Loaded': {
          const value = msg.stored === null ? model.value : applyAll(msg.stored, model.unsaved);
          const news: News<Value> = { type: 'Loaded', before: model.value, cause: msg.cause };
          return [{ ...model, value, isLoaded: true }, Cmd.none, news];
        }
        case 'Saved': {
          const unsaved = model.unsaved.slice(msg.count);
          return save({ ...model, value: applyAll(msg.stored, unsaved), unsaved, isSaving: false });
        }
        case 'Refused':
          return [{ ...model, isSaving: false }, Cmd.none];
        case 'StorageWorksAgain':
          return save(model);
      }
    },

    subscriptions: ({ unsaved, isSaving, isLoaded }) =>
      Sub.batch([
        // It reports at the start too, which gives the first load even in a tab that opens hidden.
        Dom.visibility((visible) => (visible || !isLoaded ? MAY_HAVE_MISSED_NEWS : null)),
        // When two tabs save at once, each hears of the other's save. Only a load tells which stood.
        Storage.changes(store, ({ ok }) => (ok ? OTHER_TAB_SAVED : null)),
        unsaved.length > 0 && !isSaving ? storageWorksAgain : Sub.none,
      ]),
  };
}

const MAY_HAVE_MISSED_NEWS: Msg<never> = { type: 'MayBeOutdated', cause: 'Shown' };
const OTHER_TAB_SAVED: Msg<never> = { type: 'MayBeOutdated', cause: 'OtherTabSaved' };

const storageWorksAgain = /* @__PURE__ */ Storage.reports(({ type }) =>
  type === 'Saved' ? { type: 'StorageWorksAgain' } : null,
);
