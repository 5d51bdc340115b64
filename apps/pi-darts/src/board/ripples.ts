// Ripples show that darts still land after the board is full. They are a drizzle at any speed.

import { dartCount, type Experiment } from '../experiment.ts';
import type { Point } from './board.ts';

export interface Ripple {
  readonly dartNumber: number;
  readonly at: Point;
  readonly time: number;
}

/** In milliseconds. With this many ripples kept, each has faded before it is dropped. */
const SHORTEST_GAP = 80;
const MOST_RIPPLES = 16;

/** Starts a ripple at the latest dart, unless one has only just started. */
export function addRipple(
  ripples: readonly Ripple[],
  experiment: Experiment,
  now: number,
): readonly Ripple[] {
  const last = ripples.at(-1);
  const dartNumber = dartCount(experiment);
  const isTooSoon =
    last && (last.dartNumber === dartNumber || Math.abs(now - last.time) < SHORTEST_GAP);
  if (isTooSoon || !experiment.latest) return ripples;
  return [...ripples, { dartNumber, at: experiment.latest, time: now }].slice(-MOST_RIPPLES);
}
