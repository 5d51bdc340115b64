import type { BundledDeck } from './bundled.ts';
import type { Region } from './wording.ts';

export interface Flags extends Region {
  /** The learner's name. With `null`, it is the one last given in the app. */
  readonly name: string | null;
  /** The address of a deck to open. With `null`, the last one studied or the first bundled one. */
  readonly deck: string | null;
  readonly bundled: readonly [BundledDeck, ...BundledDeck[]];
}
