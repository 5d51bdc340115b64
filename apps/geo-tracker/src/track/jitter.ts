// The second sieve: has the receiver moved, or only its error? Movement is measured from a fixed
// place and never from the fix before, so the slowest walk adds up and no amount of jitter does.
import { between, distance, type Place } from './geodesy.ts';
import { type Fix, type Point, toPoint } from './point.ts';

/** Metres. No receiver is better than this, whatever it claims. */
const BEST_ACCURACY = 3;

// These three are multiples of a fix's accuracy.
/** A fix this far off is taken as it is. Nearer ones are blended with those before. */
const SMOOTHING = 4;
/** How far apart points are kept on the move. */
const STEP = 1.5;
/** How far one must go to end a rest. */
const RESTING_PLACE = 3;

/** So many fixes without a step begin a rest. */
const PATIENCE = 30;

interface Progress {
  /** The last point that was kept. */
  readonly kept: Point;
  /** The best guess at where the receiver is. */
  readonly here: Fix;
}

interface Moving extends Progress {
  readonly type: 'Moving';
  readonly fixesSinceStep: number;
}

interface Resting extends Progress {
  readonly type: 'Resting';
  /** The average of this many fixes. */
  readonly centre: Place;
  readonly fixes: number;
  /** The fix before, if it was outside the resting place. */
  readonly leaving: Point | null;
}

export type Motion = Moving | Resting;

export const restingAt = (kept: Point, here: Fix = kept): Motion => ({
  type: 'Resting',
  kept,
  here,
  centre: here,
  fixes: 1,
  leaving: null,
});

export const movingFrom = (kept: Point): Motion => ({
  type: 'Moving',
  kept,
  here: kept,
  fixesSinceStep: 0,
});

/** Takes one believed fix, and gives the points that are worth keeping. */
export function sift(motion: Motion | null, fix: Point): [Motion, Point[]] {
  if (!motion || fix.startsSegment || wasWarmingUp(motion.kept, fix)) {
    const start = toPoint(fix, true);
    return [restingAt(start), [start]];
  }
  const weight = Math.min(1, (distance(motion.here, fix) / (SMOOTHING * errorOf(fix))) ** 2);
  const here = toPoint({ ...fix, ...between(motion.here, fix, weight) }, false);
  return motion.type === 'Moving' ? move(motion, here) : rest(motion, here);
}

/** The last few metres, which had not yet made a step when the recording stopped. */
export function remainder(motion: Motion, lastFix: Fix): Point[] {
  const hasMoved =
    motion.type === 'Moving'
      ? distance(motion.kept, lastFix) > BEST_ACCURACY
      : distance(motion.centre, motion.here) > 2 * errorOf(lastFix);
  return hasMoved ? [toPoint(lastFix, false)] : [];
}

function move(motion: Moving, here: Point): [Motion, Point[]] {
  const { kept, fixesSinceStep } = motion;
  if (distance(kept, here) > STEP * errorOf(here)) return [movingFrom(here), [here]];
  if (fixesSinceStep >= PATIENCE) return [restingAt(kept, here), []];
  return [{ ...motion, here, fixesSinceStep: fixesSinceStep + 1 }, []];
}

function rest(motion: Resting, here: Point): [Motion, Point[]] {
  const { centre, fixes, leaving } = motion;
  const away = distance(centre, here) / errorOf(here);

  if (away > RESTING_PLACE) {
    if (leaving) return [movingFrom(here), [leaving, here]];
    // A place that several fixes agree on is not left on the word of one.
    return fixes > 1 ? [{ ...motion, here, leaving: here }, []] : [movingFrom(here), [here]];
  }
  // Only near fixes move the centre, or it would trail after a slow walker.
  if (away > 1) return [{ ...motion, here, leaving: null }, []];
  const average = between(centre, here, 1 / (fixes + 1));
  return [{ ...motion, here, centre: average, fixes: fixes + 1, leaving: null }, []];
}

/** When a vague first fix gives way to a sharp one, the way between them was never walked. */
const wasWarmingUp = (kept: Point, fix: Fix): boolean =>
  kept.startsSegment && errorOf(kept) > 2 * errorOf(fix) && distance(kept, fix) > errorOf(fix);

const errorOf = ({ accuracy }: Fix): number => Math.max(BEST_ACCURACY, accuracy);
