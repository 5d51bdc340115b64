// Where in the library a deck that has been read belongs.
import type { BundledDeck } from '../bundled.ts';
import { countShared, type Deck, LONGEST_NAME, merge, tidyName } from '../deck.ts';
import { deckFrom, deckResembling, type Library, unusedName } from '../library.ts';
import type { PackagedDeck } from './anki/package.ts';
import { deckNameOf, type Loaded } from './loading.ts';
import { type Card, isHarmless, type Reading } from './reader/reading.ts';

/** Something is in doubt, or a row that may be a card is left out, and the learner has not seen it. */
export function needsPreview(library: Library, address: string, reading: Reading): boolean {
  const { cards, doubts, skipped, omissions } = reading;
  if (cards.length === 0) return true;
  const isWhole = skipped.every(isHarmless) && Object.keys(omissions).length === 0;
  if (doubts.length === 0 && isWhole) return false;
  const earlier = deckFrom(library, address);
  return !earlier || countShared(earlier, cards) < cards.length;
}

export function suggestName(
  library: Library,
  bundled: readonly BundledDeck[],
  loaded: Loaded,
): string {
  const { origin, reading } = loaded;
  if (origin.type === 'File')
    return deckResembling(library, reading.cards)?.name ?? deckNameOf(origin);
  // A link must not alter a deck from elsewhere just because their names are the same.
  const earlier =
    deckFrom(library, origin.address) ??
    (origin.type === 'Typed' ? deckResembling(library, reading.cards) : undefined);
  const offered = bundled.find(({ address }) => address === origin.address);
  return (
    earlier?.name ??
    unusedName((name) => library.decks.has(name), offered?.name ?? deckNameOf(origin))
  );
}

export function mergedDeck(
  library: Library,
  name: string,
  address: string | null,
  incoming: readonly Card[],
): Deck {
  const present = library.decks.get(name);
  const { cards } = merge(present?.cards ?? [], incoming);
  return { name, address: present?.address ?? address, cards };
}

export interface Placed {
  readonly name: string;
  readonly cards: readonly Card[];
}

/** Each of a package's decks goes where most of its cards are already, or else under its own name. */
export function placeDecks(library: Library, decks: readonly PackagedDeck[]): readonly Placed[] {
  const homes = new Map(
    [...library.decks.values()].flatMap(({ name, cards }) =>
      cards.flatMap(({ id }) => (id ? [[id, name] as const] : [])),
    ),
  );
  const placed = new Map<string, readonly Card[]>();
  const isTaken = (name: string): boolean => placed.has(name) || library.decks.has(name);

  for (const { path, cards } of decks) {
    const known = cards.flatMap(({ id = '' }) => homes.get(id) ?? []);
    const name = known.length > cards.length / 2 ? known[0] : undefined;
    const place = name ?? unusedName(isTaken, nameFor(path));
    placed.set(place, [...(placed.get(place) ?? []), ...cards]);
  }
  return Array.from(placed, ([name, cards]) => ({ name, cards }));
}

/** A path that is too long loses its start, which it shares with the other decks. */
function nameFor(path: readonly string[]): string {
  const name = path.slice(-10).join(' › ');
  if (name.length > LONGEST_NAME && path.length > 1) return nameFor(path.slice(-10).slice(1));
  return tidyName(name) || 'Imported';
}
