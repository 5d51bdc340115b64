// The storage lesson. A store is a key, a version and a schema; tea-core checks what it reads, and
// keeps aside what it cannot use. A deck is one record, and the progress of each card is another,
// so a grade writes a few hundred bytes however large its deck is.
import { type Result, Storage, type StorageError, type Store, Sub, Task } from 'tea-core';
import * as v from 'valibot';
import { type Deck, deckSchema, overlay } from './deck.ts';
import type { Changes, ProgressChange } from './library.ts';
import { type Progress, progressSchema } from './schedule.ts';

export interface Settings {
  readonly name: string;
  /** The deck that was studied last. */
  readonly deck: string | null;
}

/** What storage had to say: the changes that could be read, and a problem for each of the rest. */
export interface News {
  readonly changes: Changes;
  readonly problems: readonly StorageError[];
}

export interface Stored extends News {
  readonly settings: Settings;
}

const area = Storage.indexedDb('flash-cards');

const decks = Storage.define<Deck>({
  key: 'flash-cards:deck',
  version: 1,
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
  schema: v.object({ name: v.string(), deck: v.nullable(v.string()) }),
});

const noSettings: Settings = { name: '', deck: null };

// A deck's name never holds a tab, so the first tab in an id ends it.
const progressId = (deck: string, card: string): string => `${deck}\t${card}`;

const toProgressChanges = (records: ReadonlyMap<string, Progress | null>): ProgressChange[] =>
  Array.from(records, ([id, progress]) => {
    const tab = id.indexOf('\t');
    return { deck: id.slice(0, tab), card: id.slice(tab + 1), progress };
  });

/** IndexedDB can be held up without end, by another tab for one. */
const PATIENCE = 30_000;

const loadRecords = <A>(store: Store<A>): Task<Storage.Records<A>> =>
  Storage.loadRecords(store)
    .timeout(PATIENCE, { type: 'Blocked' })
    .onError((error) => Task.succeed({ records: new Map<string, A>(), problems: [error] }));

const loadSettings: Task<Omit<Stored, 'changes'>> = Storage.load(settings)
  .map((stored) => ({ settings: stored ?? noSettings, problems: [] }))
  .onError((error) => Task.succeed({ settings: noSettings, problems: [error] }));

/** It cannot fail: the app goes on with whatever could be read. */
export const load: Task<Stored> = Task.all([
  loadSettings,
  loadRecords(decks),
  loadRecords(progress),
]).map(([own, decks, progress]) => ({
  settings: own.settings,
  changes: { decks: decks.records, progress: toProgressChanges(progress.records) },
  problems: [...own.problems, ...decks.problems, ...progress.problems],
}));

export const saveSettings = (change: Partial<Settings>): Task<Settings, StorageError> =>
  Storage.update(settings, (stored) => ({ ...(stored ?? noSettings), ...change }));

/** Starts from the stored deck, so that cards which another tab has just added are kept. */
export const saveDeck = (deck: Deck): Task<Deck, StorageError> =>
  Storage.update(Storage.record(decks, deck.name), (stored) =>
    stored ? { ...deck, cards: overlay(stored.cards, deck.cards) } : deck,
  ).timeout(PATIENCE, { type: 'Blocked' });

/** When two tabs grade one card at the same moment, it counts once, and the first grade stands. */
export const saveReview = (
  deck: string,
  card: string,
  reviewed: Progress,
): Task<Progress, StorageError> =>
  Storage.update(Storage.record(progress, progressId(deck, card)), (stored) =>
    stored && stored.reviews >= reviewed.reviews ? stored : reviewed,
  ).timeout(PATIENCE, { type: 'Blocked' });

const problemsOf = (writing: Task<unknown, StorageError>): Task<readonly StorageError[]> =>
  writing.map(() => []).onError((problem) => Task.succeed([problem]));

/** Gives what went wrong, if anything. A problem with one store does not hold up the other. */
export const saveChanges = (changes: Changes): Task<readonly StorageError[]> => {
  const records = (changes.progress ?? []).map(
    (one) => [progressId(one.deck, one.card), one.progress] as const,
  );
  return Task.all([
    problemsOf(Storage.saveRecords(decks, changes.decks ?? [])),
    problemsOf(Storage.saveRecords(progress, records)),
  ]).map((problems) => problems.flat());
};

export const libraryChanges = <Msg>(toMsg: (news: News) => Msg): Sub<Msg> =>
  Sub.batch([
    Storage.recordChanges(decks, ({ records, problems }) =>
      toMsg({ changes: { decks: records }, problems }),
    ),
    Storage.recordChanges(progress, ({ records, problems }) =>
      toMsg({ changes: { progress: toProgressChanges(records) }, problems }),
    ),
  ]);

export const settingsChanges = <Msg>(
  toMsg: (result: Result<Settings | null, StorageError>) => Msg | null,
): Sub<Msg> => Storage.changes(settings, toMsg);
