// What comes of reading an Anki package. The page imports only this, and a worker does the reading.
import type { Pack } from '../../media/pack.ts';
import type { Card, Omissions } from '../reader/reading.ts';

export interface PackagedDeck {
  /** Its own name, after those of the decks that it lies within. */
  readonly path: readonly string[];
  readonly cards: readonly Card[];
}

export interface Package {
  readonly kind: 'package';
  /** None is empty, and there is at least one. */
  readonly decks: readonly PackagedDeck[];
  readonly media: Pack;
  readonly omissions: Omissions;
}
