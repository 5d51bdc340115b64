// A track is its points in pages. A new point touches only the last page, so it costs the same to
// add, to draw and to store however long the track is.
import type { TrackPoint } from './point.ts';
import { addStep, noTotals, type Totals } from './totals.ts';

/** How many points are on each page of a finished track. */
const PAGE_SIZE = 300;

export interface Page<P extends TrackPoint = TrackPoint> {
  readonly number: number;
  readonly points: readonly P[];
  /** Metres from the start of the track to each point. */
  readonly distances: readonly number[];
  /** Of this page and all before it. */
  readonly totals: Totals;
}

export interface Track<P extends TrackPoint = TrackPoint> {
  readonly earlier: readonly Page<P>[];
  readonly latest: Page<P> | null;
}

export const emptyTrack: Track<never> = { earlier: [], latest: null };

export const totalsOf = ({ latest }: Track): Totals => latest?.totals ?? noTotals;

export const firstPoint = <P extends TrackPoint>({ earlier, latest }: Track<P>): P | null =>
  (earlier[0] ?? latest)?.points[0] ?? null;

export const lastPoint = <P extends TrackPoint>({ latest }: Track<P>): P | null =>
  latest?.points.at(-1) ?? null;

export const pagesOf = <P extends TrackPoint>({ earlier, latest }: Track<P>): Page<P>[] =>
  latest ? [...earlier, latest] : [];

export const pointsOf = <P extends TrackPoint>(track: Track<P>): P[] =>
  pagesOf(track).flatMap(({ points }) => points);

export function segmentsOf(track: Track): TrackPoint[][] {
  const segments: TrackPoint[][] = [];
  for (const point of pointsOf(track)) {
    if (point.join !== 'Line' || segments.length === 0) segments.push([]);
    segments.at(-1)?.push(point);
  }
  return segments;
}

/** Adds points at the end, on the page with this number. */
export function addToPage<P extends TrackPoint>(
  track: Track<P>,
  number: number,
  added: readonly P[],
): Track<P> {
  const open = track.latest?.number === number ? track.latest : null;
  const distances = [...(open?.distances ?? [])];
  let totals = totalsOf(track);
  let previous = lastPoint(track);
  for (const point of added) {
    totals = addStep(totals, previous, point);
    distances.push(totals.distance);
    previous = point;
  }
  const latest = { number, points: [...(open?.points ?? []), ...added], distances, totals };
  return { earlier: open ? track.earlier : pagesOf(track), latest };
}

/** A track that is finished, from all its points. */
export function trackFrom(points: readonly TrackPoint[]): Track {
  let track: Track = emptyTrack;
  for (let start = 0; start < points.length; start += PAGE_SIZE) {
    track = addToPage(track, start, points.slice(start, start + PAGE_SIZE));
  }
  return track;
}

/** What has been added to an older track, or `null` if more has changed than its last two pages. */
export function pointsSince(track: Track, older: Track): TrackPoint[] | null {
  const recent = [...(track.earlier.at(-1)?.points ?? []), ...(track.latest?.points ?? [])];
  const from = recent.length - (totalsOf(track).points - totalsOf(older).points);
  const [was, is] = [lastPoint(older), recent[from - 1]];
  const goesOn = was && is && was.time === is.time && was.latitude === is.latitude;
  return goesOn && firstPoint(track)?.longitude === firstPoint(older)?.longitude
    ? recent.slice(from)
    : null;
}
