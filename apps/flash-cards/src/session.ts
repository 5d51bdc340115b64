// Which card to show: those that are due, the longest overdue first, and then new ones in order.
import { type Card, cardId, type Deck } from './deck.ts';
import { type DeckProgress, type Library, progressIn, sortedDecks } from './library.ts';
import type { Progress } from './schedule.ts';

export type Session =
  | { readonly type: 'NoDeck' }
  /** Nothing in the deck is due or new. */
  | { readonly type: 'Resting'; readonly deck: string }
  | Showing;

export interface Showing {
  readonly type: 'Showing';
  readonly deck: string;
  readonly card: Card;
  readonly side: 'front' | 'back';
  /** How often it had been reviewed when it came up, to notice if another tab reviews it. */
  readonly reviews: number;
}

export const deckOf = (session: Session): string | null =>
  session.type === 'NoDeck' ? null : session.deck;

/** Turns to the next card of a deck. If there is no such deck, any other will do. */
export function nextCard(library: Library, name: string | null, now: number): Session {
  const deck = library.decks.get(name ?? '') ?? sortedDecks(library)[0];
  if (!deck) return { type: 'NoDeck' };

  const progress = progressIn(library, deck.name);
  const soonest = soonestDue(deck, progress);
  const card =
    soonest && soonest.dueAt <= now
      ? soonest.card
      : deck.cards.find((card) => !progress.has(cardId(card)));
  if (!card) return { type: 'Resting', deck: deck.name };
  return show(deck.name, card, progress.get(cardId(card)));
}

/** Turns to the card that falls due next, though it is not due yet. */
export function studyAhead(session: Session, library: Library): Session {
  const deck = session.type === 'Resting' && library.decks.get(session.deck);
  if (!deck) return session;
  const progress = progressIn(library, deck.name);
  const card = soonestDue(deck, progress)?.card;
  return card ? show(deck.name, card, progress.get(cardId(card))) : session;
}

export const show = (deck: string, card: Card, progress?: Progress | null): Showing => ({
  type: 'Showing',
  deck,
  card,
  side: 'front',
  reviews: progress?.reviews ?? 0,
});

/** Follows a change of the library or the time, without taking away a card that is being read. */
export function refresh(session: Session, library: Library, now: number): Session {
  if (session.type === 'Showing') {
    const id = cardId(session.card);
    const card = library.decks.get(session.deck)?.cards.find((card) => cardId(card) === id);
    const current = card && show(session.deck, card, progressIn(library, session.deck).get(id));
    if (current?.reviews === session.reviews) return { ...current, side: session.side };
  }
  return nextCard(library, deckOf(session), now);
}

interface Scheduled {
  readonly card: Card;
  readonly dueAt: number;
}

export function soonestDue(deck: Deck, progress: DeckProgress): Scheduled | null {
  let soonest: Scheduled | null = null;
  for (const card of deck.cards) {
    const dueAt = progress.get(cardId(card))?.dueAt;
    if (dueAt !== undefined && (!soonest || dueAt < soonest.dueAt)) soonest = { card, dueAt };
  }
  return soonest;
}

/** The next moment at which a card of any deck falls due. Until then, no count changes. */
export function nextDueAfter(library: Library, now: number): number | null {
  let next = Infinity;
  for (const progress of library.progress.values()) {
    for (const { dueAt } of progress.values()) {
      if (dueAt > now && dueAt < next) next = dueAt;
    }
  }
  return next === Infinity ? null : next;
}

export const standings = ['Due', 'New', 'Learning', 'Learned'] as const;

/** Each card is counted once: one that is learning or learned is not due yet. */
export type Tally = Readonly<Record<(typeof standings)[number], number>>;

export function tally(deck: Deck, progress: DeckProgress, now: number): Tally {
  const counts = { Due: 0, New: 0, Learning: 0, Learned: 0 };
  for (const card of deck.cards) {
    const known = progress.get(cardId(card));
    if (!known) counts.New += 1;
    else if (known.dueAt <= now) counts.Due += 1;
    else counts[known.stage === 'Review' ? 'Learned' : 'Learning'] += 1;
  }
  return counts;
}
