// Turns a speed and the ticks of a timer into numbers of darts.

/** In darts a second. */
export const SPEEDS: readonly number[] = [
  ...[1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]),
  1e7,
];

/** Three times what the top speed needs, yet little enough work that a click never waits long. */
export const MOST_DARTS_A_TICK = 150_000;

// In milliseconds.
const SHORTEST_TICK = 5;
/** Ticks lost to drawing are made up for, but darts that are later than this are written off. */
const LONGEST_BACKLOG = 100;
/** A tick later than this means that the machine was asleep, not busy. */
const LONGEST_DELAY = 1000;
const MEASURING_TIME = 1000;

export interface Pace {
  readonly lastTick: number | null;
  /** Darts that are due, and not yet thrown. */
  readonly owed: number;
  /** The measurement that is under way. */
  readonly tally: { readonly darts: number; readonly ms: number };
  /** In darts a second, by the last whole measurement. */
  readonly measured: number | null;
}

export const freshPace: Pace = {
  lastTick: null,
  owed: 0,
  tally: { darts: 0, ms: 0 },
  measured: null,
};

/** Up to 200 darts a second, each has a tick of its own. */
export const tickInterval = (speed: number): number => Math.max(SHORTEST_TICK, 1000 / speed);

/** How many darts a tick should throw, and the pace after it. */
export function tick(pace: Pace, speed: number, now: number): [number, Pace] {
  const ms = timeToCount(pace, tickInterval(speed), now);
  const dartsIn = (time: number): number => (speed * time) / 1000;

  const due = Math.min(pace.owed + dartsIn(ms), Math.max(1, dartsIn(LONGEST_BACKLOG)));
  const darts = Math.min(Math.floor(due + 0.5), MOST_DARTS_A_TICK);

  const tally = { darts: pace.tally.darts + darts, ms: pace.tally.ms + ms };
  const next = { ...pace, lastTick: now, owed: due - darts, tally };
  return tally.ms < MEASURING_TIME
    ? [darts, next]
    : [darts, { ...next, tally: freshPace.tally, measured: (1000 * tally.darts) / tally.ms }];
}

/** The first tick, and one after sleep or a change to the clock, counts as an ordinary one. */
function timeToCount({ lastTick }: Pace, interval: number, now: number): number {
  if (lastTick === null) return interval;
  const passed = now - lastTick;
  return passed < 0 || passed > interval + LONGEST_DELAY ? interval : passed;
}

/** The speed that the machine manages, if that is well short of the one asked for. */
export function shortfall({ measured }: Pace, speed: number): number | null {
  // One dart more or less is chance: a measurement can end on either side of it.
  return measured !== null && measured + 1 < 0.9 * speed ? measured : null;
}
