// Pure code cannot look at a clock, so each function here is told the time, which `update` is given
// with each message. What the stopwatch shows is the sum of the spans between such readings, never a
// count of ticks. A tick may come late, or in sleep not at all: the next span is then longer, and the
// sum is the same.
import * as Laps from './laps.ts';

export type Timer =
  | { readonly type: 'Ready' }
  /** It showed `elapsed` when the clock read `at`. */
  | { readonly type: 'Running'; readonly elapsed: number; readonly at: number }
  | { readonly type: 'Paused'; readonly elapsed: number };

export interface Stopwatch {
  readonly timer: Timer;
  readonly laps: Laps.Laps;
  /** Rises with each change of state, so that two tabs can tell whose is the newer. */
  readonly revision: number;
  /** The revision at which these laps began. */
  readonly run: number;
}

export const unused: Stopwatch = { timer: { type: 'Ready' }, laps: Laps.none, revision: 0, run: 0 };

export const elapsed = ({ timer }: Stopwatch): number =>
  timer.type === 'Ready' ? 0 : timer.elapsed;

/** Adds the span since the last reading. If the clock was set back, that span counts as nothing. */
export function advance(watch: Stopwatch, now: number): Stopwatch {
  const { timer } = watch;
  if (timer.type !== 'Running') return watch;
  const span = Math.max(0, now - timer.at);
  return { ...watch, timer: { type: 'Running', elapsed: timer.elapsed + span, at: now } };
}

export const wasClockSetBack = ({ timer }: Stopwatch, now: number): boolean =>
  timer.type === 'Running' && now < timer.at;

export function start(watch: Stopwatch, now: number): Stopwatch {
  if (watch.timer.type === 'Running') return watch;
  const started = revise(watch, { type: 'Running', elapsed: elapsed(watch), at: now }, now);
  return watch.timer.type === 'Ready' ? asNewRun(started) : started;
}

export function pause(watch: Stopwatch, now: number): Stopwatch {
  if (watch.timer.type !== 'Running') return watch;
  return revise(watch, { type: 'Paused', elapsed: elapsed(advance(watch, now)) }, now);
}

export const canLap = ({ timer, laps }: Stopwatch): boolean =>
  timer.type === 'Running' && Laps.count(laps) < Laps.MOST;

export function lap(watch: Stopwatch, now: number): Stopwatch {
  if (!canLap(watch)) return watch;
  const advanced = advance(watch, now);
  return { ...advanced, laps: Laps.record(watch.laps, elapsed(advanced)) };
}

export const reset = (watch: Stopwatch, now: number): Stopwatch =>
  asNewRun(revise({ ...watch, laps: Laps.none }, { type: 'Ready' }, now));

/** Goes on as if `earlier` had never been reset: if it was running, it has been running since. */
export const restore = (watch: Stopwatch, earlier: Stopwatch, now: number): Stopwatch =>
  asNewRun(revise({ ...watch, laps: earlier.laps }, advance(earlier, now).timer, now));

/** A revision follows the clock where it can, so that it outranks even those that it never saw. */
const revise = (watch: Stopwatch, timer: Timer, now: number): Stopwatch => ({
  ...watch,
  timer,
  revision: Math.max(now, watch.revision + 1, watch.run + 1),
});

const asNewRun = (watch: Stopwatch): Stopwatch => ({ ...watch, run: watch.revision });

/**
 * Makes one stopwatch of two copies, such as two tabs hold. Neither the order in which copies
 * arrive nor how often matters, so tabs need no locks to agree.
 */
export function merge(ours: Stopwatch, theirs: Stopwatch, now: number): Stopwatch {
  const one = advance(ours, now);
  const other = advance(theirs, now);
  const newer = compare(one, other) >= 0 ? one : other;
  if (one.run !== other.run || newer.timer.type === 'Ready') return newer;

  const laps = Laps.union(one.laps, other.laps);
  const atLeastTheLaps = Math.max(newer.timer.elapsed, Laps.total(laps));
  return { ...newer, laps, timer: { ...newer.timer, elapsed: atLeastTheLaps } };
}

const PRECEDENCE: Readonly<Record<Timer['type'], number>> = { Running: 0, Paused: 1, Ready: 2 };

/** Of two copies of one revision, the one that is behind lost time when the clock was set back. */
const compare = (one: Stopwatch, other: Stopwatch): number =>
  one.run - other.run ||
  one.revision - other.revision ||
  PRECEDENCE[one.timer.type] - PRECEDENCE[other.timer.type] ||
  elapsed(one) - elapsed(other);
