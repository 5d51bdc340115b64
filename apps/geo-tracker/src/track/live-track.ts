// A track that is being recorded. Its points are in order of time, and each page holds five minutes.
// Since the clock decides what is on a page, two tabs agree about it without asking each other.
import { distance } from './geodesy.ts';
import type { Point } from './point.ts';
import {
  addToPage,
  emptyTrack,
  lastPoint,
  type Page,
  pagesOf,
  pointsOf,
  type Track,
} from './track.ts';

const PAGE_LENGTH = 300_000;

export type LiveTrack = Track<Point>;

const pageNumber = ({ time }: Point): number => Math.floor(time / PAGE_LENGTH);

/** Adds a point at the end. If the clock was set back, its time is moved up to keep the order. */
export function addPoint(track: LiveTrack, given: Point): LiveTrack {
  const last = lastPoint(track);
  const point = last && given.time <= last.time ? { ...given, time: last.time + 1 } : given;
  return addToPage(track, pageNumber(point), [point]);
}

/** Adds points that are in order, and later than all that it has. */
function addInOrder(track: LiveTrack, points: readonly Point[]): LiveTrack {
  const pages = new Map<number, Point[]>();
  for (const point of points) {
    const page = pages.get(pageNumber(point));
    if (page) page.push(point);
    else pages.set(pageNumber(point), [point]);
  }
  return [...pages].reduce((before, [number, added]) => addToPage(before, number, added), track);
}

export function pagesFrom(track: LiveTrack, first: number): Page<Point>[] {
  if (track.latest?.number === first) return [track.latest];
  return pagesOf(track).filter(({ number }) => number >= first);
}

/** The number of the first page that a track has gained or added to, or else of the page after its last. */
export function firstChangedPage(before: LiveTrack, after: LiveTrack): number {
  const candidates = [...after.earlier.slice(before.earlier.length), after.latest];
  const changed = candidates.find((page) => page !== before.latest);
  return changed?.number ?? (after.latest?.number ?? 0) + 1;
}

/** The part of a track that is later than a moment. */
export const after = (track: LiveTrack, moment: number): LiveTrack =>
  addInOrder(
    emptyTrack,
    pointsOf(track).filter(({ time }) => time > moment),
  );

/** Takes in points that were stored, perhaps by another tab. Only their pages on are measured again. */
export function mergeInto(track: LiveTrack, theirs: readonly Point[]): LiveTrack {
  if (theirs.length === 0) return track;
  const from = theirs.reduce((least, point) => Math.min(least, pageNumber(point)), Infinity);
  const pages = pagesOf(track);
  const settled = pages.filter(({ number }) => number < from);
  const ours = pages.slice(settled.length).flatMap(({ points }) => points);
  const start = { earlier: settled.slice(0, -1), latest: settled.at(-1) ?? null };
  return addInOrder(start, mergePoints(theirs, ours));
}

/** Both lists as one, in order of time. Where both have a point for one fix, theirs is taken. */
export function mergePoints(theirs: readonly Point[], ours: readonly Point[]): Point[] {
  const byTime = new Map(theirs.map((point) => [point.time, point]));
  const missing = ours.filter(
    (point) => !byTime.has(point.time) && !theirs.some((other) => isSameFix(point, other)),
  );
  return [...byTime.values(), ...missing].sort((a, b) => a.time - b.time);
}

/** Two tabs may stamp one fix with slightly different times. */
const isSameFix = (a: Point, b: Point): boolean =>
  Math.abs(a.time - b.time) < 500 && distance(a, b) < 2;
