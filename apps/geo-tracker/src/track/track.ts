// A track is its points in order of time, in pages of five minutes. A new point touches only the
// last page, so it costs the same to add, to draw and to store however long the track is. And since
// the clock decides what is on a page, two tabs agree about it without asking each other.
import { distance } from './geodesy.ts';
import type { Point } from './point.ts';

const PAGE_LENGTH = 300_000;

export interface Totals {
  readonly points: number;
  readonly segments: number;
  /** Metres, the whole way. */
  readonly distance: number;
  /** The part of `distance` that is straight lines across gaps. */
  readonly bridged: number;
  /** Milliseconds, within segments. */
  readonly time: number;
}

export interface Page {
  /** Which five minutes since 1970. */
  readonly number: number;
  readonly points: readonly Point[];
  /** Of this page and all before it. */
  readonly totals: Totals;
}

export interface Track {
  readonly earlier: readonly Page[];
  readonly latest: Page | null;
}

export const emptyTrack: Track = { earlier: [], latest: null };

const NOTHING: Totals = { points: 0, segments: 0, distance: 0, bridged: 0, time: 0 };

export const pageNumber = ({ time }: Point): number => Math.floor(time / PAGE_LENGTH);

export const totalsOf = ({ latest }: Track): Totals => latest?.totals ?? NOTHING;

export const firstPoint = ({ earlier, latest }: Track): Point | null =>
  (earlier[0] ?? latest)?.points[0] ?? null;

export const lastPoint = ({ latest }: Track): Point | null => latest?.points.at(-1) ?? null;

export const pagesOf = ({ earlier, latest }: Track): Page[] => (latest ? [...earlier, latest] : []);

export const pointsOf = (track: Track): Point[] => pagesOf(track).flatMap(({ points }) => points);

export const findPage = ({ earlier, latest }: Track, number: number): Page | null =>
  latest?.number === number ? latest : (earlier.findLast((page) => page.number === number) ?? null);

export function segmentsOf(track: Track): Point[][] {
  const segments: Point[][] = [];
  for (const point of pointsOf(track)) {
    if (point.join !== 'Line' || segments.length === 0) segments.push([]);
    segments.at(-1)?.push(point);
  }
  return segments;
}

/** Adds a point at the end. If the clock was set back, its time is moved up to keep the order. */
export function addPoint(track: Track, given: Point): Track {
  const last = lastPoint(track);
  const point = last && given.time <= last.time ? { ...given, time: last.time + 1 } : given;
  const number = pageNumber(point);
  const totals = addStep(totalsOf(track), last, point);
  const { earlier, latest } = track;
  return latest?.number === number
    ? { earlier, latest: { number, points: [...latest.points, point], totals } }
    : { earlier: pagesOf(track), latest: { number, points: [point], totals } };
}

function addStep(totals: Totals, from: Point | null, to: Point): Totals {
  const joined = from !== null && to.join === 'Line';
  const metres = from !== null && to.join !== 'None' ? distance(from, to) : 0;
  return {
    points: totals.points + 1,
    segments: totals.segments + (joined ? 0 : 1),
    distance: totals.distance + metres,
    bridged: totals.bridged + (joined ? 0 : metres),
    time: totals.time + (joined ? to.time - from.time : 0),
  };
}

/** The part of a track that is later than a moment. */
export const after = (track: Track, moment: number): Track =>
  pointsOf(track)
    .filter(({ time }) => time > moment)
    .reduce(addPoint, emptyTrack);

/** Takes in points that were stored, perhaps by another tab. Only their pages on are measured again. */
export function mergeInto(track: Track, theirs: readonly Point[]): Track {
  if (theirs.length === 0) return track;
  const from = theirs.reduce((least, point) => Math.min(least, pageNumber(point)), Infinity);
  const pages = pagesOf(track);
  const settled = pages.filter(({ number }) => number < from);
  const ours = pages.slice(settled.length).flatMap(({ points }) => points);
  const start: Track = { earlier: settled.slice(0, -1), latest: settled.at(-1) ?? null };
  return mergePoints(theirs, ours).reduce(addPoint, start);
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

/** What has been added to an older track, or `null` if more has changed than its last two pages. */
export function pointsSince(track: Track, older: Track): Point[] | null {
  const recent = [...(track.earlier.at(-1)?.points ?? []), ...(track.latest?.points ?? [])];
  const from = recent.length - (totalsOf(track).points - totalsOf(older).points);
  const [was, is] = [lastPoint(older), recent[from - 1]];
  return was && is && was.time === is.time ? recent.slice(from) : null;
}
