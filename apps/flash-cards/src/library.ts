// All of a learner's decks and progress. Whatever alters them is first described as `Changes`, so
// that one value can be applied here, written to storage, and applied again in another tab.
import { type Card, cardId, countShared, type Deck, filesOf, LONGEST_NAME } from './deck.ts';
import type { Card as ReadCard } from './importing/reader/reading.ts';
import type { Progress } from './schedule.ts';

/**
 * By card id. Copying the progress of 50,000 cards at each grade would be slow, so the latest changes
 * lie in a small map on top of the rest, where `null` stands for a card that is new again.
 */
export interface DeckProgress {
  readonly settled: ReadonlyMap<string, Progress>;
  readonly recent: ReadonlyMap<string, Progress | null>;
}

/** Both are by deck name. */
export interface Library {
  readonly decks: ReadonlyMap<string, Deck>;
  readonly progress: ReadonlyMap<string, DeckProgress>;
}

export interface ProgressChange<Value = Progress | null> {
  readonly deck: string;
  readonly card: string;
  /** `null` makes the card new again. */
  readonly progress: Value;
}

export interface Changes {
  /** `null` removes the deck of that name. */
  readonly decks?: ReadonlyMap<string, Deck | null>;
  readonly progress?: readonly ProgressChange[];
}

export const emptyLibrary: Library = { decks: new Map(), progress: new Map() };

export const noProgress: DeckProgress = { settled: new Map(), recent: new Map() };

const MOST_RECENT = 1000;

export function progressOf(library: Library, deck: string, card: Card): Progress | null {
  const { settled, recent } = library.progress.get(deck) ?? noProgress;
  const id = cardId(card);
  return (recent.has(id) ? recent.get(id) : settled.get(id)) ?? null;
}

function settle({ settled, recent }: DeckProgress): ReadonlyMap<string, Progress> {
  const all = new Map(settled);
  for (const [id, progress] of recent) {
    if (progress) all.set(id, progress);
    else all.delete(id);
  }
  return all;
}

/** That of all of a deck's cards, by id. It is a copy: for one card, use `progressOf`. */
export const progressIn = (library: Library, deck: string): ReadonlyMap<string, Progress> =>
  settle(library.progress.get(deck) ?? noProgress);

export const sortedDecks = (library: Library): readonly Deck[] =>
  [...library.decks.values()].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

export const deckFrom = (library: Library, address: string): Deck | undefined =>
  [...library.decks.values()].find((deck) => deck.address === address);

export function apply(library: Library, changes: Changes): Library {
  const decks = new Map(library.decks);
  for (const [name, deck] of changes.decks ?? []) {
    if (deck) decks.set(name, deck);
    else decks.delete(name);
  }

  const recents = new Map<string, Map<string, Progress | null>>();
  for (const { deck, card, progress } of changes.progress ?? []) {
    const recent = recents.get(deck) ?? new Map(library.progress.get(deck)?.recent);
    recents.set(deck, recent.set(card, progress));
  }

  const progress = new Map(library.progress);
  for (const [deck, recent] of recents) {
    const layers = { ...(progress.get(deck) ?? noProgress), recent };
    progress.set(
      deck,
      recent.size > MOST_RECENT ? { ...noProgress, settled: settle(layers) } : layers,
    );
  }
  return { decks, progress };
}

export const removal = (library: Library, deck: string): Changes => ({
  decks: new Map([[deck, null]]),
  progress: [...progressIn(library, deck).keys()].map((card) => ({ deck, card, progress: null })),
});

/** The deck that has most of these cards, as when "words (1).csv" follows "words.csv". */
export const deckResembling = (library: Library, cards: readonly ReadCard[]): Deck | undefined =>
  sortedDecks(library).find((deck) => countShared(deck, cards) > cards.length / 2);

export function unusedName(isTaken: (name: string) => boolean, wanted: string): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number += 1) {
    name = `${wanted.slice(0, LONGEST_NAME - 5).trim()} ${number}`;
  }
  return name;
}

export const allCards = (library: Library): readonly Card[] =>
  [...library.decks.values()].flatMap((deck) => deck.cards);

/** The media files that some cards used, and that no card in the library uses. */
export function unusedFiles(library: Library, gone: readonly Card[]): readonly string[] {
  const files = filesOf(gone);
  const used = new Set(files.length > 0 ? filesOf(allCards(library)) : []);
  return files.filter((file) => !used.has(file));
}
