import { Observable, type SchedulerLike } from 'rxjs';
import type { Sub } from '../core/nodes.ts';
import { err, ok, type Result } from '../core/result.ts';
import { fromObservable as subFromObservable } from '../core/sub.ts';
import { fromObservable as taskFromObservable } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';

/** Where the device is. What it does not know is `null`. */
export interface Position {
  /** Decimal degrees. */
  readonly latitude: number;
  readonly longitude: number;
  /** Metres. */
  readonly accuracy: number;
  readonly altitude: number | null;
  readonly altitudeAccuracy: number | null;
  /** Metres a second. */
  readonly speed: number | null;
  /** Degrees clockwise from north. */
  readonly heading: number | null;
  /** When it was measured, in milliseconds since 1970. */
  readonly time: number;
}

export type GeolocationError =
  | { readonly type: 'Denied' }
  | { readonly type: 'Unavailable' }
  | { readonly type: 'Timeout' }
  | { readonly type: 'Unsupported' }
  | { readonly type: 'InsecureOrigin' };

export interface Options {
  readonly highAccuracy?: boolean;
  /** Milliseconds to wait for a position, not counting the permission prompt. Endless by default. */
  readonly timeout?: number;
  /** How old a remembered position may be, in milliseconds. */
  readonly maximumAge?: number;
}

type Reading = Result<Position, GeolocationError>;

/**
 * The position now. The browser may ask the user first.
 *
 * @example Task.attempt(Geolocation.now({ timeout: 10_000 }), (result) => ({ type: 'Located', result }))
 */
export const now = (options: Options = {}): Task<Position, GeolocationError> =>
  taskFromObservable(
    { name: 'Geolocation.now', args: options },
    ({ scheduler }) =>
      new Observable<Position>((subscriber) => {
        const obstacle = findObstacle();
        if (obstacle) throw obstacle;
        navigator.geolocation.getCurrentPosition(
          (position) => subscriber.next(toPosition(position, scheduler.now())),
          (error) => subscriber.error(toError(error)),
          toBrowserOptions(options),
        );
      }),
    (error) => {
      if (error instanceof Error) throw error;
      // Apart from such a fault, the Observable above errors with nothing else.
      return error as GeolocationError;
    },
  );

/**
 * Follows the position. It goes on after an `Unavailable` or `Timeout` error. A long time with no
 * reading is normal, as when the device is still or the page is hidden.
 *
 * @example Geolocation.changes({ highAccuracy: true }, (reading) => ({ type: 'Moved', reading }))
 */
export const changes = <const Msg>(
  options: Options,
  toMsg: (reading: Reading) => Msg | null,
): Sub<Msg> =>
  subFromObservable(
    { name: 'Geolocation.changes', args: options },
    ({ scheduler }) => watch(options, scheduler),
    toMsg,
  );

const watch = (options: Options, scheduler: SchedulerLike): Observable<Reading> =>
  new Observable((subscriber) => {
    const obstacle = findObstacle();
    if (obstacle) return subscriber.next(err(obstacle));
    const { geolocation } = navigator;
    const id = geolocation.watchPosition(
      (position) => subscriber.next(ok(toPosition(position, scheduler.now()))),
      (error) => subscriber.next(err(toError(error))),
      toBrowserOptions(options),
    );
    return () => geolocation.clearWatch(id);
  });

/** Browsers report an insecure origin as a denial, which would send the user to the wrong cure. */
function findObstacle(): GeolocationError | null {
  if (globalThis.isSecureContext === false) return { type: 'InsecureOrigin' };
  return globalThis.navigator?.geolocation ? null : { type: 'Unsupported' };
}

const toBrowserOptions = ({ highAccuracy, timeout, maximumAge }: Options): PositionOptions => ({
  enableHighAccuracy: highAccuracy,
  timeout,
  maximumAge,
});

const toError = ({ code }: GeolocationPositionError): GeolocationError => ({
  type: code === 1 ? 'Denied' : code === 3 ? 'Timeout' : 'Unavailable',
});

/** Older browsers give NaN for a heading at rest. */
const known = (value: number | null): number | null => (Number.isFinite(value) ? value : null);

/** Some web views pass on the −1 with which their system says that it does not know. */
const measured = (value: number | null): number | null =>
  value !== null && value >= 0 ? known(value) : null;

const WEEK = 7 * 24 * 60 * 60 * 1000;
const YEAR_2001 = 978_307_200_000;

/**
 * A timestamp should be in milliseconds since 1970. Safari's may count from 2001, others' may be in
 * seconds or microseconds, and an old receiver's may be 1,024 weeks behind, where its count of weeks
 * wrapped round. These readings lie many years apart, so at most one is near the clock.
 */
function trueTime(timestamp: number, now: number): number {
  const stamp = Number(timestamp);
  if (!(stamp > 0 && Number.isFinite(stamp))) return now;
  const readings = [stamp, stamp * 1000, stamp / 1000].flatMap((ms) => [
    ms,
    ms + YEAR_2001,
    ms + 1024 * WEEK,
  ]);
  // If none is near, it is the clock that is wrong.
  return readings.find((time) => Math.abs(time - now) < 52 * WEEK) ?? stamp;
}

const toPosition = ({ coords, timestamp }: GeolocationPosition, now: number): Position => ({
  latitude: coords.latitude,
  longitude: coords.longitude,
  accuracy: coords.accuracy,
  altitude: known(coords.altitude),
  altitudeAccuracy: measured(coords.altitudeAccuracy),
  speed: measured(coords.speed),
  heading: measured(coords.heading),
  time: trueTime(timestamp, now),
});
