// Which card to show: those that are due, the longest overdue first, and then new ones in order.
import { type Card, cardId } from './deck.ts';
import { type Library, progressOf, sortedDecks } from './library.ts';
import type { Progress } from './schedule.ts';
import { survey, type Today } from './survey.ts';

/** All that decides which card is next. */
export interface Situation {
  readonly library: Library;
  readonly today: Today;
  /** The most new cards that a deck brings up in a day. */
  readonly dailyLimit: number;
}

export type Session =
  | { readonly type: 'NoDeck' }
  /** Nothing in the deck is due, and no new card is left for today. */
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
export function nextCard({ library, today, dailyLimit }: Situation, name: string | null): Session {
  const deck = library.decks.get(name ?? '') ?? sortedDecks(library)[0];
  if (!deck) return { type: 'NoDeck' };

  const { first, begunToday } = survey(library, deck, today);
  const card = first.Due ?? (begunToday < dailyLimit ? first.New : undefined);
  if (!card) return { type: 'Resting', deck: deck.name };
  return show(deck.name, card, progressOf(library, deck.name, card));
}

/** Turns to a card that falls due next, though it is not due yet. */
export function studyAhead(session: Session, { library, today }: Situation): Session {
  const deck = session.type === 'Resting' && library.decks.get(session.deck);
  if (!deck) return session;
  const { first } = survey(library, deck, today);
  const card = first.Learning ?? first.Learned;
  return card ? show(deck.name, card, progressOf(library, deck.name, card)) : session;
}

export const show = (deck: string, card: Card, progress?: Progress | null): Showing => ({
  type: 'Showing',
  deck,
  card,
  side: 'front',
  reviews: progress?.reviews ?? 0,
});

/** Follows a change of the library or the time, without taking away a card that is being read. */
export function refresh(session: Session, situation: Situation): Session {
  if (session.type === 'Showing') {
    const { library } = situation;
    const id = cardId(session.card);
    const reviews = progressOf(library, session.deck, session.card)?.reviews ?? 0;
    const card =
      reviews === session.reviews &&
      library.decks.get(session.deck)?.cards.find((card) => cardId(card) === id);
    if (card) return { ...session, card };
  }
  return nextCard(situation, deckOf(session));
}

/** When a card of any deck next falls due, or is let in by a new day. Infinity if never. */
export const nextChange = ({ library, today, dailyLimit }: Situation): number =>
  [...library.decks.values()].reduce((soonest, deck) => {
    const { nextDueAt, begunToday, counts } = survey(library, deck, today);
    const isHeldBack = counts.New > 0 && dailyLimit > 0 && begunToday >= dailyLimit;
    return Math.min(soonest, nextDueAt, isHeldBack ? today.end : Infinity);
  }, Infinity);
