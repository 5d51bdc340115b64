// How a deck stands today: its counts, and which cards are next. One pass finds all of it.
import { type Day, dayOf } from './day.ts';
import { type Card, cardId, type Deck } from './deck.ts';
import { type DeckProgress, type Library, noProgress } from './library.ts';
import type { Progress } from './schedule.ts';

export interface Today extends Day {
  readonly now: number;
  readonly timeZone: string;
}

export const todayAt = (now: number, timeZone: string): Today => ({
  ...dayOf(now, timeZone),
  now,
  timeZone,
});

export const standings = ['Due', 'New', 'Learning', 'Learned'] as const;

export type Standing = (typeof standings)[number];

/** A card that is being learned is due at its minute. One that is learned is due all of its day. */
export function standingOf(progress: Progress | null, { now, end }: Today): Standing {
  if (!progress) return 'New';
  if (progress.stage === 'Review') return progress.dueAt < end ? 'Due' : 'Learned';
  return progress.dueAt <= now ? 'Due' : 'Learning';
}

export interface Survey {
  readonly counts: Readonly<Record<Standing, number>>;
  /** The longest overdue, the first new card, and the soonest of the others. */
  readonly first: Readonly<Partial<Record<Standing, Card>>>;
  /** How many cards were new until today. */
  readonly begunToday: number;
  /** When the next card that is not due falls due, or Infinity. */
  readonly nextDueAt: number;
}

/** A deck's settled progress in the order of its cards, and the place of each id in that order. */
interface Lineup {
  readonly settled: DeckProgress['settled'];
  readonly progress: readonly (Progress | null)[];
  readonly places: ReadonlyMap<string, number>;
}

const lineups = new WeakMap<Deck, Lineup>();

/** Looking up every card's id is most of the work of a survey, and a grade changes only one. */
function inOrder(deck: Deck, { settled, recent }: DeckProgress): readonly (Progress | null)[] {
  let lineup = lineups.get(deck);
  if (lineup?.settled !== settled) {
    const ids = deck.cards.map(cardId);
    const places = lineup?.places ?? new Map(ids.map((id, place) => [id, place]));
    lineup = { settled, places, progress: ids.map((id) => settled.get(id) ?? null) };
    lineups.set(deck, lineup);
  }
  const progress = lineup.progress.slice();
  for (const [id, changed] of recent) {
    const place = lineup.places.get(id);
    if (place !== undefined) progress[place] = changed;
  }
  return progress;
}

function takeSurvey(deck: Deck, progress: DeckProgress, today: Today): Survey {
  const group = (): { count: number; first?: Card; dueAt: number } => ({
    count: 0,
    dueAt: Infinity,
  });
  const groups = { Due: group(), New: group(), Learning: group(), Learned: group() };
  let begunToday = 0;

  inOrder(deck, progress).forEach((known, place) => {
    const own = groups[standingOf(known, today)];
    const dueAt = known?.dueAt ?? 0;
    own.count += 1;
    if (dueAt < own.dueAt) {
      own.first = deck.cards[place];
      own.dueAt = dueAt;
    }
    const begunAt = known?.begunAt ?? -Infinity;
    if (begunAt >= today.start && begunAt < today.end) begunToday += 1;
  });

  const { Due, New, Learning, Learned } = groups;
  const learnedDueAt = Learned.first ? dayOf(Learned.dueAt, today.timeZone).start : Infinity;
  return {
    counts: { Due: Due.count, New: New.count, Learning: Learning.count, Learned: Learned.count },
    first: { Due: Due.first, New: New.first, Learning: Learning.first, Learned: Learned.first },
    begunToday,
    nextDueAt: Math.min(Learning.dueAt, learnedDueAt),
  };
}

const latest = new WeakMap<Deck, { progress: DeckProgress; today: Today; survey: Survey }>();

/**
 * The update, the views and the subscriptions all ask, so the answer is remembered for as long as it
 * holds. A grade then costs one pass over its own deck, and none over any other.
 */
export function survey(library: Library, deck: Deck, today: Today): Survey {
  const progress = library.progress.get(deck.name) ?? noProgress;
  const known = latest.get(deck);
  const holds =
    known?.progress === progress &&
    known.today.start === today.start &&
    known.today.now <= today.now &&
    today.now < known.survey.nextDueAt;
  if (holds) return known.survey;

  const taken = takeSurvey(deck, progress, today);
  latest.set(deck, { progress, today, survey: taken });
  return taken;
}
