// A deck, and what makes a card the same card when its file is imported again.
import * as v from 'valibot';
import { contentSchema } from './content.ts';
import type { Card as ReadCard } from './importing/reader/reading.ts';

export interface Card extends ReadCard {
  /** From 2, for further cards with the same front: "Bank" is both a bench and a bank. */
  readonly sense?: number;
}

export interface Deck {
  /** No two decks have the same. */
  readonly name: string;
  /** Where it was fetched from, if it was. */
  readonly address: string | null;
  readonly cards: readonly Card[];
}

export const LONGEST_NAME = 60;

const side = v.pipe(v.string(), v.nonEmpty());

export const cardSchema = v.object({
  front: side,
  back: side,
  tags: v.optional(v.array(v.string())),
  rich: v.optional(v.object({ front: contentSchema, back: contentSchema })),
  id: v.optional(side),
  sense: v.optional(v.pipe(v.number(), v.integer(), v.minValue(2))),
});

export const deckSchema = v.object({
  name: v.pipe(v.string(), v.regex(/^\P{Cc}+$/u)),
  address: v.nullable(v.string()),
  cards: v.array(cardSchema),
});

/** What progress is filed under. The back is no part of it, so that a back can be corrected. */
export const cardId = ({ front, sense }: Card): string =>
  sense === undefined ? front : `${front}\u001f${sense}`;

export const tidyName = (text: string): string =>
  text
    .normalize('NFC')
    .slice(0, LONGEST_NAME)
    // Cutting may have split an emoji, and half of one is a surrogate.
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();

const bothSides = ({ front, back }: ReadCard): string => `${front}\u001f${back}`;

/** How many of some cards a deck has already, with the same front and back. */
export function countShared(deck: Deck, cards: readonly ReadCard[]): number {
  const known = new Set(deck.cards.map(bothSides));
  return cards.filter((card) => known.has(bothSides(card))).length;
}

export interface Merge {
  readonly cards: readonly Card[];
  readonly added: number;
  /** Cards whose front was known, and whose back is different now. */
  readonly changed: number;
  readonly known: number;
}

/** Adds the cards of a file to those of a deck. No card is removed, and each keeps its id. */
export function merge(present: readonly Card[], incoming: readonly ReadCard[]): Merge {
  const incomingSides = new Set(incoming.map(bothSides));
  const bySides = new Map(present.map((card) => [bothSides(card), card]));
  const lastSense = new Map<string, number>();
  // By front, the cards that the file does not repeat exactly: it may be correcting their backs.
  const unmatched = new Map<string, Card[]>();

  for (const card of present.toReversed()) {
    lastSense.set(card.front, Math.max(card.sense ?? 1, lastSense.get(card.front) ?? 0));
    if (incomingSides.has(bothSides(card))) continue;
    const sameFront = unmatched.get(card.front) ?? [];
    sameFront.push(card);
    unmatched.set(card.front, sameFront);
  }

  const counts = { added: 0, changed: 0, known: 0 };
  const identified = incoming.map((card): Card => {
    const earlier = bySides.get(bothSides(card)) ?? unmatched.get(card.front)?.pop();
    if (earlier) {
      counts[earlier.back === card.back ? 'known' : 'changed'] += 1;
      return { ...earlier, ...card };
    }
    const sense = (lastSense.get(card.front) ?? 0) + 1;
    lastSense.set(card.front, sense);
    counts.added += 1;
    return sense === 1 ? card : { ...card, sense };
  });
  return { cards: overlay(present, identified), ...counts };
}

/** Each card on top takes the place of the one below with its id, or else goes at the end. */
export function overlay(below: readonly Card[], onTop: readonly Card[]): readonly Card[] {
  const byId = new Map([...below, ...onTop].map((card) => [cardId(card), card]));
  return [...byId.values()];
}
