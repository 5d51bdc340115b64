// When a card comes back: FSRS, with its default parameters, over plain data.
import { type CardInput, createEmptyCard, fsrs, Rating, State } from 'ts-fsrs';
import * as v from 'valibot';
import { DAY, dayNumber, dayNumbered } from './day.ts';

export const grades = ['Again', 'Hard', 'Good', 'Easy'] as const;

export type Grade = (typeof grades)[number];

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const moment = v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(9999, 0)));

/** The bounds are those within which FSRS works, so that nothing stored can make it throw. */
export const progressSchema = v.object({
  stage: v.picklist(['Learning', 'Review', 'Relearning']),
  /** Which of the short steps of learning or relearning it has reached. */
  step: count,
  stability: v.pipe(v.number(), v.minValue(0.001), v.maxValue(36_500)),
  difficulty: v.pipe(v.number(), v.minValue(1), v.maxValue(10)),
  reviews: count,
  lapses: count,
  /** When it was first graded. Progress from before the daily limit does not say. */
  begunAt: v.optional(moment),
  reviewedAt: moment,
  dueAt: moment,
});

/** How well a card is known. A new card has none. */
export type Progress = Readonly<v.InferOutput<typeof progressSchema>>;

const scheduler = fsrs({ enable_fuzz: false });

export function review(
  before: Progress | null,
  grade: Grade,
  now: number,
  timeZone: string,
): Progress {
  // Given the number 0 in place of a Date, ts-fsrs would read the clock.
  const date = new Date(now);
  const memory = before ? toFsrs(before, now, timeZone) : createEmptyCard(date);
  const { card } = scheduler.next(memory, date, Rating[grade]);
  const begunAt = before ? before.begunAt : now;
  return {
    stage: stageOf(card.state),
    step: card.learning_steps,
    stability: card.stability,
    difficulty: card.difficulty,
    reviews: card.reps,
    lapses: card.lapses,
    ...(begunAt !== undefined && { begunAt }),
    reviewedAt: now,
    dueAt:
      card.state === State.Review
        ? daysLater(now, card.scheduled_days, timeZone)
        : card.due.getTime(),
  };
}

/** Summer time can make a day an hour short or long, which must not move a card to another day. */
function daysLater(now: number, days: number, timeZone: string): number {
  const { start, end } = dayNumbered(dayNumber(now, timeZone) + days, timeZone);
  return Math.min(Math.max(now + days * DAY, start), end - 1);
}

/** After the clock is set back, the last review lies ahead. It counts as having been today. */
const daysSince = (moment: number, now: number, timeZone: string): number =>
  Math.max(0, dayNumber(now, timeZone) - dayNumber(moment, timeZone));

const toFsrs = (progress: Progress, now: number, timeZone: string): CardInput => ({
  state: progress.stage,
  learning_steps: progress.step,
  stability: progress.stability,
  difficulty: progress.difficulty,
  reps: progress.reviews,
  lapses: progress.lapses,
  // ts-fsrs counts days by the UTC date, so it is told of a review that many whole days ago.
  last_review: new Date(now - daysSince(progress.reviewedAt, now, timeZone) * DAY),
  due: new Date(progress.dueAt),
  // FSRS works these two out afresh.
  elapsed_days: 0,
  scheduled_days: 0,
});

function stageOf(state: State): Progress['stage'] {
  if (state === State.Review) return 'Review';
  return state === State.Relearning ? 'Relearning' : 'Learning';
}

/** A wait in the largest unit that suits it: "10 min", "8 days", "1.4 yr". */
export function describeInterval(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  const days = Math.round(minutes / 1440);
  if (minutes < 1440) return `${minutes} min`;
  if (days < 100) return days === 1 ? '1 day' : `${days} days`;
  return days < 365 ? `${(days / 30.44).toFixed(1)} mo` : `${(days / 365.25).toFixed(1)} yr`;
}
