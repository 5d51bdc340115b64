// The second of three filters: it averages fixes into steps that are longer than their noise.
//
// The accuracy that a receiver claims says how far its whole line may be displaced. Most draw a far
// smoother line than that, and smoothing by the claim would cut every bend. So the noise is measured.
import {
  between,
  distance,
  distanceFromLine,
  dotProduct,
  type Offset,
  offset,
  type Place,
} from '../track/geodesy.ts';
import { accuracyOf, type Point, secondsBetween } from '../track/point.ts';

/** The measure of noise follows about this many of the latest fixes. */
const MEMORY = 40;

/** Until there are this many measurements, frequent fixes are taken to be noisy. */
const FIRST_SAMPLES = 5;

/** A step is at least this many times its own error, so that noise adds little to its length. */
const STEP_PER_ERROR = 5.5;

/** Noise that is less than this share of the way from fix to fix adds next to nothing. */
const HARMLESS = 0.13;

/** Metres. However noisy the fixes are, a wider bend than this is never straightened. */
const WIDEST_WOBBLE = 3;

/** Metres. */
const SHORTEST_STEP = 0.7;

/** Seconds. After so long a step is made, however short it is. */
const LONGEST_WAIT = 15;

interface Noise {
  /** The last two fixes, as the receiver gave them. */
  readonly recent: readonly Point[];
  /** How far the older of them lay from where steady travel would have put it. */
  readonly swerve: Offset | null;
  /** Square metres. Bends make it negative, which means that there is no noise to be seen. */
  readonly variance: number;
  readonly samples: number;
}

export interface Smoother {
  readonly noise: Noise;
  /** The last step, and the fixes since then. */
  readonly step: Point;
  readonly waiting: readonly Point[];
  /** Metres by which noise may still bend the line of steps. It is 0 for a smooth receiver. */
  readonly wobble: number;
}

/** Starts again from a point. What was learnt about the receiver's noise still holds. */
export const smootherAt = (point: Point, before?: Smoother): Smoother => ({
  noise: { variance: 0, samples: 0, ...before?.noise, recent: [point], swerve: null },
  step: point,
  wobble: 0,
  waiting: [],
});

/** Takes one fix, and gives a step if the fixes since the last one now make one. */
export function smooth(smoother: Smoother, fix: Point): [Smoother, Point | null] {
  const noise = measure(smoother.noise, fix);
  const waiting = [...smoother.waiting, fix];
  const step = average(waiting);

  const before = smoother.noise.recent.at(-1) ?? smoother.step;
  const seconds = secondsBetween(before, fix);
  const guess = accuracyOf(fix) / 4 / Math.max(1, seconds);
  const scatter = noise.samples < FIRST_SAMPLES ? guess : Math.sqrt(Math.max(0, noise.variance));
  const error = scatter / Math.sqrt(waiting.length);
  const isLongEnough =
    distance(smoother.step, step) >= Math.max(SHORTEST_STEP, STEP_PER_ERROR * error);
  const isOverdue = secondsBetween(smoother.waiting[0] ?? smoother.step, fix) >= LONGEST_WAIT;
  if (!isLongEnough && !isOverdue) return [{ ...smoother, noise, waiting }, null];

  const isHarmless = scatter <= HARMLESS * distance(before, fix);
  const wobble = isHarmless ? 0 : Math.min(WIDEST_WOBBLE, 10 * error);
  return [{ noise, step, waiting: [], wobble }, step];
}

const average = (fixes: readonly Point[]): Point =>
  fixes.reduce((mean, fix, index) => {
    const share = 1 / (index + 1);
    const time = mean.time + share * (fix.time - mean.time);
    return { ...fix, ...between(mean, fix, share), time };
  });

/**
 * Noise swerves to one side and then to the other, while a real bend keeps to one side. So the
 * product of two swerves running, negated, averages out to the noise and leaves the bends alone.
 */
function measure(noise: Noise, fix: Point): Noise {
  const recent = [...noise.recent.slice(-1), fix];
  const [first, middle] = noise.recent;
  if (!first || !middle) return { ...noise, recent };

  const steady = between(first, fix, secondsBetween(first, middle) / secondsBetween(first, fix));
  const swerve = offset(steady, middle);
  if (!noise.swerve) return { ...noise, recent, swerve };

  // Once there is a measure, no single fix may upset it.
  const usual = noise.samples < FIRST_SAMPLES ? Infinity : 8 * Math.abs(noise.variance) + 1;
  const limit = Math.min(accuracyOf(fix) ** 2, usual);
  const sample = Math.max(-limit, Math.min(limit, -dotProduct(swerve, noise.swerve) / 2));
  const samples = Math.min(MEMORY, noise.samples + 1);
  const variance = noise.variance + (sample - noise.variance) / samples;
  return { recent, swerve, variance, samples };
}

/** Leaves out the steps that bend the line by less than the wobble, as Douglas and Peucker do. */
export function straighten<Step extends Place>(
  from: Place,
  steps: readonly Step[],
  wobble: number,
): readonly Step[] {
  const to = steps.at(-1);
  if (!to || wobble === 0) return steps;

  const bends = steps.slice(0, -1).map((step) => distanceFromLine(step, from, to));
  const index = bends.indexOf(Math.max(wobble, ...bends));
  const corner = steps[index];
  if (!corner) return [to];
  return [
    ...straighten(from, steps.slice(0, index + 1), wobble),
    ...straighten(corner, steps.slice(index + 1), wobble),
  ];
}
