// All of a learner's decks and progress. Whatever alters them is first described as `Changes`, so
// that one value can be applied here, written to storage, and applied again in another tab.
import { type Card, countShared, type Deck, filesOf, LONGEST_NAME } from './deck.ts';
import type { Card as ReadCard } from './importing/reader/reading.ts';
import type { Progress } from './schedule.ts';

/** By card id. */
export type DeckProgress = ReadonlyMap<string, Progress>;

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

const noProgress: DeckProgress = new Map();

export const progressIn = (library: Library, deck: string): DeckProgress =>
  library.progress.get(deck) ?? noProgress;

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

  // A deck's progress is copied once, however many of its cards change.
  const copies = new Map<string, Map<string, Progress>>();
  for (const { deck, card, progress } of changes.progress ?? []) {
    const copy = copies.get(deck) ?? new Map(progressIn(library, deck));
    copies.set(deck, copy);
    if (progress) copy.set(card, progress);
    else copy.delete(card);
  }
  return { decks, progress: new Map([...library.progress, ...copies]) };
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
