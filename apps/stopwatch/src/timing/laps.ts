// A list of laps to which one more can be added at the same cost, however long it is.
import { floorTo } from '../duration.ts';

/** Only the total is kept. A lap's own time is a difference, so the times always add up. */
export interface Lap {
  /** What the stopwatch showed, in milliseconds. */
  readonly total: number;
  /** Its number in the tab that recorded it. It tells apart laps within one hundredth. */
  readonly serial: number;
}

/** A lap in its place in the list. */
export interface Row extends Lap {
  readonly number: number;
  readonly time: number;
}

export interface Laps {
  /** Blocks of `BLOCK` rows, which later lists share. A new lap copies only `recent`. */
  readonly blocks: readonly (readonly Row[])[];
  readonly recent: readonly Row[];
  readonly extremes: { readonly fastest: Row; readonly slowest: Row } | null;
}

export type Mark = 'Fastest' | 'Slowest';

/** This many laps fill about half of what a browser lets a site keep in `localStorage`. */
export const MOST = 20_000;
const BLOCK = 100;

export const none: Laps = { blocks: [], recent: [], extremes: null };

export const count = ({ blocks, recent }: Laps): number => blocks.length * BLOCK + recent.length;

export const last = ({ recent }: Laps): Row | undefined => recent.at(-1);

export const total = (laps: Laps): number => last(laps)?.total ?? 0;

/** The rows numbered `from` to `to`, oldest first: by default, all of them. */
export function rows(laps: Laps, from = 1, to = count(laps)): Row[] {
  const blocks = laps.blocks.slice(Math.floor((from - 1) / BLOCK), Math.ceil(to / BLOCK));
  return [...blocks.flat(), ...laps.recent].filter(({ number }) => number >= from && number <= to);
}

/** Of equal laps, the first holds the mark. While all are equal, none does. */
export function markOf({ extremes }: Laps, { number }: Row): Mark | null {
  if (!extremes || extremes.fastest.time === extremes.slowest.time) return null;
  if (number === extremes.fastest.number) return 'Fastest';
  return number === extremes.slowest.number ? 'Slowest' : null;
}

/** Ends a lap. It is cut to the hundredths that are shown, so that those add up too. */
export const record = (laps: Laps, elapsed: number): Laps =>
  append(laps, { total: floorTo(10, elapsed), serial: count(laps) + 1 });

/** A list from laps in any order. The same lap twice counts once. */
export const from = (laps: readonly Lap[]): Laps => laps.toSorted(compare).reduce(append, none);

/** Every lap that is in either list. */
export function union(ours: Laps, theirs: Laps): Laps {
  if (count(ours) === 0) return theirs;
  const added = rows(theirs);
  // Another tab's lap nearly always belongs at the end.
  return added.every((lap) => follows(ours, lap))
    ? added.reduce(append, ours)
    : from([...rows(ours), ...added]);
}

const compare = (one: Lap, other: Lap): number =>
  one.total - other.total || one.serial - other.serial;

function follows(laps: Laps, lap: Lap): boolean {
  const previous = last(laps);
  return !previous || compare(lap, previous) > 0;
}

function append(laps: Laps, lap: Lap): Laps {
  if (!follows(laps, lap)) return laps;
  const row: Row = {
    total: lap.total,
    serial: lap.serial,
    number: count(laps) + 1,
    time: lap.total - total(laps),
  };
  const { fastest, slowest } = laps.extremes ?? { fastest: row, slowest: row };
  const extremes = {
    fastest: row.time < fastest.time ? row : fastest,
    slowest: row.time > slowest.time ? row : slowest,
  };
  return laps.recent.length < BLOCK
    ? { blocks: laps.blocks, recent: [...laps.recent, row], extremes }
    : { blocks: [...laps.blocks, laps.recent], recent: [row], extremes };
}
