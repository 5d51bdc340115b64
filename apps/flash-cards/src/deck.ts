// A deck, and what makes a card the same card when its file is imported again.
import * as v from 'valibot';
import { type Content, contentSchema, mediaIn, textOf } from './content.ts';
import type { Card as ReadCard } from './importing/reader/reading.ts';
import { tidy } from './importing/reader/text.ts';

export interface Card extends ReadCard {
  /** From 2, for further cards with the same front: "Bank" is both a bench and a bank. */
  readonly sense?: number;
  /** The learner has rewritten it, so importing its file again leaves it alone. */
  readonly isEdited?: boolean;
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
  isEdited: v.optional(v.boolean()),
  sense: v.optional(v.pipe(v.number(), v.integer(), v.minValue(2))),
});

export const deckSchema = v.object({
  name: v.pipe(v.string(), v.regex(/^\P{Cc}+$/u)),
  address: v.nullable(v.string()),
  cards: v.array(cardSchema),
});

/** What progress is filed under. The back is no part of it, so that a back can be corrected. */
export const cardId = ({ id, front, sense }: Card): string =>
  id ?? (sense === undefined ? front : `${front}\u001f${sense}`);

export function toCard(
  frontContent: Content,
  backContent: Content,
  allTags: readonly string[],
): Card | 'no-front' | 'no-back' {
  const front = wordsFor(frontContent);
  const back = wordsFor(backContent);
  if (front === '' || back === '') {
    return front === '' ? 'no-front' : 'no-back';
  }
  const tags = [...new Set(allTags.map(tidy).filter((tag) => tag !== ''))];
  const isPlain = [...frontContent, ...backContent].every((piece) => typeof piece === 'string');
  return {
    front,
    back,
    ...(tags.length > 0 && { tags }),
    ...(!isPlain && { rich: { front: frontContent, back: backContent } }),
  };
}

/** A side that is only a picture or a sound is listed under the name of that file. */
const wordsFor = (content: Content): string =>
  tidy(textOf(content)) ||
  tidy(
    mediaIn(content)
      .filter(({ file }) => file !== undefined)
      .map(({ name }) => `[${name}]`)
      .join(' '),
  );

export const contentOf = (card: Card, side: 'front' | 'back'): Content =>
  card.rich?.[side] ?? [card[side]];

/** The ids of the media files that some cards use. */
export function filesOf(cards: readonly Card[]): readonly string[] {
  const media = cards.flatMap(({ rich }) => (rich ? mediaIn([...rich.front, ...rich.back]) : []));
  return [...new Set(media.flatMap(({ file }) => file ?? []))];
}

/** New sides and tags for a card. It keeps its id, and so its progress. */
export function rewrite(card: Card, { id: _, ...written }: ReadCard): Card {
  const rewritten = card.sense === undefined ? written : { ...written, sense: card.sense };
  return cardId(rewritten) === cardId(card) ? rewritten : { ...rewritten, id: cardId(card) };
}

/** A new card, with an id that no other has. */
export function withFreeId(card: ReadCard, taken: ReadonlySet<string>, from = 1): Card {
  const { id: _, ...plain } = card;
  for (let sense = from; ; sense += 1) {
    const candidate = sense === 1 ? card : { ...plain, sense };
    if (!taken.has(cardId(candidate))) return candidate;
  }
}

export const tidyName = (text: string): string =>
  text
    .normalize('NFC')
    .slice(0, LONGEST_NAME)
    // Cutting may have split an emoji, and half of one is a surrogate.
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();

/** Two cards that ask "Which bird is this?" and answer "a tit" differ by their pictures. */
const bothSides = ({ front, back, rich }: ReadCard): string =>
  [front, back, ...mediaIn(rich?.front ?? []).map(({ name }) => name)].join('\u001f');

/** How many of some cards a deck has already, with the same front and back. */
export function countShared(deck: Deck, cards: readonly ReadCard[]): number {
  const known = new Set(deck.cards.map(bothSides));
  return cards.filter((card) => known.has(bothSides(card))).length;
}

export interface Merge {
  readonly cards: readonly Card[];
  readonly added: number;
  /** Cards that were known, and whose text is different now. */
  readonly changed: number;
  readonly known: number;
}

/** Adds the cards of a file to those of a deck. No card is removed, and each keeps its id. */
export function merge(present: readonly Card[], incoming: readonly ReadCard[]): Merge {
  const byId = new Map(present.map((card) => [cardId(card), card]));
  const bySides = new Map(present.map((card) => [bothSides(card), card]));
  const claimed = new Set<Card>();
  const claim = (card: Card | undefined): Card | undefined => {
    if (!card || claimed.has(card)) return undefined;
    claimed.add(card);
    return card;
  };

  // The surest matches are made first: by Anki's id, and then by both sides.
  const byOwnId = incoming.map(({ id }) => (id === undefined ? undefined : claim(byId.get(id))));
  const exact = incoming.map(
    (card, index) => byOwnId[index] ?? claim(bySides.get(bothSides(card))),
  );

  // By the front that it came with, each of the rest. The file may be correcting its back.
  const unmatched = new Map<string, Card[]>();
  for (const card of present.toReversed().filter((card) => !claimed.has(card))) {
    const [front = ''] = cardId(card).split('\u001f');
    const sameFront = unmatched.get(front) ?? [];
    sameFront.push(card);
    unmatched.set(front, sameFront);
  }

  const counts = { added: 0, changed: 0, known: 0 };
  const taken = new Set(byId.keys());
  const lastSense = new Map<string, number>();
  const identified = incoming.map((card, index): Card => {
    const earlier = exact[index] ?? unmatched.get(card.front)?.pop();
    if (earlier?.isEdited) {
      counts.known += 1;
      return earlier;
    }
    if (earlier) {
      const isSame = earlier.front === card.front && earlier.back === card.back;
      counts[isSame ? 'known' : 'changed'] += 1;
      // A text export names the media that the package brought, and must not take them away.
      if (isSame && filesOf([earlier]).length > filesOf([card]).length) return earlier;
      return rewrite(earlier, { ...(earlier.tags && { tags: earlier.tags }), ...card });
    }
    const added = withFreeId(card, taken, card.id === undefined ? lastSense.get(card.front) : 1);
    taken.add(cardId(added));
    if (added.sense !== undefined) lastSense.set(card.front, added.sense);
    counts.added += 1;
    return added;
  });
  return { cards: overlay(present, identified), ...counts };
}

/** Each card on top takes the place of the one below with its id, or else goes at the end. */
export function overlay(below: readonly Card[], onTop: readonly Card[]): readonly Card[] {
  const byId = new Map([...below, ...onTop].map((card) => [cardId(card), card]));
  return [...byId.values()];
}

export interface Edit {
  readonly type: 'Put' | 'Delete';
  readonly card: Card;
}

export const edited = (deck: Deck, { type, card }: Edit): Deck => ({
  ...deck,
  cards:
    type === 'Put'
      ? overlay(deck.cards, [card])
      : deck.cards.filter((other) => cardId(other) !== cardId(card)),
});
