// Where in the library a deck that has been read belongs.
import type { BundledDeck } from '../bundled.ts';
import { countShared, type Deck, merge } from '../deck.ts';
import { deckFrom, deckResembling, type Library, unusedName } from '../library.ts';
import { deckNameOf, type Loaded } from './loading.ts';
import { isHarmless, type Reading } from './reader/reading.ts';

/** Something is in doubt, or a row that may be a card is left out, and the learner has not seen it. */
export function needsPreview(library: Library, address: string, reading: Reading): boolean {
  const { cards, doubts, skipped } = reading;
  if (cards.length === 0) return true;
  if (doubts.length === 0 && skipped.every(isHarmless)) return false;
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
  return earlier?.name ?? unusedName(library, offered?.name ?? deckNameOf(origin));
}

export function mergedDeck(
  library: Library,
  name: string,
  address: string | null,
  reading: Reading,
): Deck {
  const present = library.decks.get(name);
  const { cards } = merge(present?.cards ?? [], reading.cards);
  return { name, address: present?.address ?? address, cards };
}
