// The storage lesson. A store is a key, a version and a schema; tea-core checks what it reads, and
// keeps aside what it cannot use. A deck is one record, and the progress of each card is another,
// so a grade writes a few hundred bytes however large its deck is.
import { type Cmd, Storage, type StorageError, type Store, Sub, Task } from 'tea-core';
import * as v from 'valibot';
import { cardId, type Deck, deckSchema, type Edit, edited, overlay } from './deck.ts';
import type { Changes, ProgressChange } from './library.ts';
import { type Progress, progressSchema } from './schedule.ts';

export interface Settings {
  readonly name: string;
  /** The deck that was studied last. */
  readonly deck: string | null;
  /** New cards a day, for each deck. `null` is no limit. */
  readonly dailyLimit: number | null;
}

export interface Stored {
  readonly settings: Settings;
  readonly changes: Changes;
}

export const USUAL_DAILY_LIMIT = 20;

const area = Storage.indexedDb('flash-cards');

const decks = Storage.define<Deck>({
  key: 'flash-cards:deck',
  // Version 2 adds `rich`, `id` and `isEdited` to a card, which an app that knows only version 1 would drop.
  version: 2,
  migrations: { 1: (deck) => deck },
  schema: deckSchema,
  area,
});

const progress = Storage.define<Progress>({
  key: 'flash-cards:progress',
  version: 1,
  schema: progressSchema,
  area,
});

const settings = Storage.define<Settings>({
  key: 'flash-cards:settings',
  version: 1,
  schema: v.object({
    name: v.string(),
    deck: v.nullable(v.string()),
    dailyLimit: v.optional(v.nullable(v.pipe(v.number(), v.minValue(0))), USUAL_DAILY_LIMIT),
  }),
  area: Storage.atomicLocal,
});

/** The words are those that a notice uses, if something goes wrong with a store. */
export const bySubject = {
  'one of your decks': [decks],
  'a card’s progress': [progress],
  'your settings': [settings],
};

const noSettings: Settings = { name: '', deck: null, dailyLimit: USUAL_DAILY_LIMIT };

// A deck's name never holds a tab, so the first tab in an id ends it.
const progressId = ({ deck, card }: ProgressChange): string => `${deck}\t${card}`;

const toProgressChanges = (records: ReadonlyMap<string, Progress | null>): ProgressChange[] =>
  Array.from(records, ([id, progress]) => {
    const tab = id.indexOf('\t');
    return { deck: id.slice(0, tab), card: id.slice(tab + 1), progress };
  });

const loadRecords = <A>(store: Store<A>): Task<ReadonlyMap<string, A>> =>
  Storage.loadRecords(store)
    .map(({ records }) => records)
    .onError(() => Task.succeed(new Map()));

/** It cannot fail: the app goes on with whatever could be read. */
export const load: Task<Stored> = Task.all([
  Storage.load(settings).onError(() => Task.succeed(null)),
  loadRecords(decks),
  loadRecords(progress),
]).map(([own, decks, progress]) => ({
  settings: own ?? noSettings,
  changes: { decks, progress: toProgressChanges(progress) },
}));

export const remember = (change: Partial<Settings>): Cmd<never> =>
  Task.ignore(Storage.update(settings, (stored) => ({ ...(stored ?? noSettings), ...change })));

/** Some decks as they are stored now, with `null` for those that are gone. */
export const loadDecks = (names: readonly string[]): Task<Changes, StorageError> =>
  Task.all(
    names.map((name) =>
      Storage.load(Storage.record(decks, name)).map((deck) => [name, deck] as const),
    ),
  ).map((entries) => ({ decks: new Map(entries) }));

/** Starts from the stored deck, so that cards which another tab has just added are kept. */
export const saveDeck = (deck: Deck): Task<Deck, StorageError> =>
  Storage.update(Storage.record(decks, deck.name), (stored) =>
    stored ? { ...deck, cards: overlay(stored.cards, deck.cards) } : deck,
  );

/** Makes an edit to the stored deck, so that it leaves other tabs' edits of other cards alone. */
export const saveEdit = (edit: Edit, deck: Deck): Task<void, StorageError> =>
  Storage.transaction((write) => [
    write.update(Storage.record(decks, deck.name), (stored) => edited(stored ?? deck, edit)),
    ...(edit.type === 'Delete'
      ? [write.remove(Storage.record(progress, `${deck.name}\t${cardId(edit.card)}`))]
      : []),
  ]);

/** When two tabs grade one card at the same moment, it counts once, and the first grade stands. */
export const saveReview = (review: ProgressChange<Progress>): Task<Progress, StorageError> =>
  Storage.update(Storage.record(progress, progressId(review)), (stored) =>
    stored && stored.reviews >= review.progress.reviews ? stored : review.progress,
  );

/** Stores all of the changes, or none. */
export const saveChanges = (changes: Changes): Task<void, StorageError> =>
  Storage.transaction((write) => [
    write.saveRecords(decks, changes.decks ?? []),
    write.saveRecords(
      progress,
      changes.progress?.map((one) => [progressId(one), one.progress]) ?? [],
    ),
  ]);

export const libraryChanges = <Msg>(toMsg: (changes: Changes) => Msg): Sub<Msg> =>
  Sub.batch([
    Storage.recordChanges(decks, ({ records }) => toMsg({ decks: records })),
    Storage.recordChanges(progress, ({ records }) =>
      toMsg({ progress: toProgressChanges(records) }),
    ),
  ]);

export const settingsChanges = <Msg>(toMsg: (settings: Settings) => Msg): Sub<Msg> =>
  Storage.changes(settings, (result) => (result.ok && result.value ? toMsg(result.value) : null));
