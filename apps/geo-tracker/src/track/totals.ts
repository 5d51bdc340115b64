// The figures of a track. They are added up point by point, so a new point costs the same on any track.
import { distance } from './geodesy.ts';
import type { TrackPoint } from './point.ts';

/** Metres. A smaller rise or dip may be the altimeter's error, and is not climbed. */
const SMALLEST_HILL = 5;

export interface Heights {
  readonly lowest: number;
  readonly highest: number;
  /** Metres, all the rises together. */
  readonly climb: number;
  /** The top of the present rise, or the bottom of the present descent. */
  readonly turn: number;
  readonly isRising: boolean;
}

export interface Totals {
  readonly points: number;
  readonly segments: number;
  /** Metres, the whole way. */
  readonly distance: number;
  /** The part of `distance` that is straight lines across gaps. */
  readonly bridged: number;
  /** Milliseconds within segments, and the metres that were covered in them. */
  readonly time: number;
  readonly timed: number;
  /** It is `null` until a point has an altitude. */
  readonly heights: Heights | null;
}

export const noTotals: Totals = {
  points: 0,
  segments: 0,
  distance: 0,
  bridged: 0,
  time: 0,
  timed: 0,
  heights: null,
};

export function addStep(totals: Totals, from: TrackPoint | null, to: TrackPoint): Totals {
  const isJoined = from !== null && to.join === 'Line';
  const metres = from !== null && to.join !== 'None' ? distance(from, to) : 0;
  const time = isJoined && from.time !== null && to.time !== null ? to.time - from.time : -1;
  return {
    points: totals.points + 1,
    segments: totals.segments + (isJoined ? 0 : 1),
    distance: totals.distance + metres,
    bridged: totals.bridged + (isJoined ? 0 : metres),
    time: totals.time + Math.max(0, time),
    timed: totals.timed + (time >= 0 ? metres : 0),
    heights: addHeight(totals.heights, to),
  };
}

function addHeight(
  before: Heights | null,
  { altitude, accuracy, join }: TrackPoint,
): Heights | null {
  if (altitude === null) return before;
  const heights = {
    climb: before?.climb ?? 0,
    lowest: Math.min(altitude, before?.lowest ?? altitude),
    highest: Math.max(altitude, before?.highest ?? altitude),
    turn: altitude,
    isRising: false,
  };
  if (!before || join === 'None') return heights;

  // A receiver's heights are about twice as vague as its positions.
  const hill = Math.max(SMALLEST_HILL, 2 * (accuracy ?? 0));
  const rise = altitude - before.turn;
  if (rise >= (before.isRising ? 0 : hill)) {
    return { ...heights, climb: before.climb + rise, isRising: true };
  }
  if (rise <= (before.isRising ? -hill : 0)) return heights;
  return { ...heights, turn: before.turn, isRising: before.isRising };
}
