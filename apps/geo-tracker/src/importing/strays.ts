// A device has filtered its own track, so an import is taken as it is, but for the wildest points.
import { distance } from '../track/geodesy.ts';
import type { TrackPoint } from '../track/point.ts';

/** Metres. */
const LEAST_STRAY = 100;

/** How many times faster than the way around it a stray must have been reached, and left. */
const DASH = 5;

/** Leaves out single points that dash far off the track and straight back. */
export const withoutStrays = (points: readonly TrackPoint[]): TrackPoint[] =>
  points.filter((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after || point.join !== 'Line' || after.join !== 'Line') return true;
    if (distance(before, point) < LEAST_STRAY || distance(point, after) < LEAST_STRAY) return true;

    const dash = Math.min(speed(before, point), speed(point, after));
    const around = Math.max(
      speed(before, after),
      speed(points[index - 2] ?? point, before),
      speed(after, points[index + 2] ?? point),
    );
    return !(dash > DASH * around);
  });

/** Metres a second. Without times it is NaN, which no comparison holds for. */
const speed = (from: TrackPoint, to: TrackPoint): number =>
  from.time === null || to.time === null
    ? Number.NaN
    : distance(from, to) / Math.max(1, Math.abs(to.time - from.time) / 1000);
