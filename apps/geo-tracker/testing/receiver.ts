// Invented fixes for tests, with the kinds of error that real receivers have.
import { type Place, travel } from '../src/track/geodesy.ts';

export const GREENWICH = { latitude: 51.4779, longitude: -0.0015 };

/** On Taveuni, about 100 m west of the 180th meridian. */
export const TAVEUNI = { latitude: -16.8, longitude: 179.999 };

/** When `simulate` starts its clock. */
export const NOON = Date.UTC(2025, 0, 1, 12);

export const fixAt = (place: Place, time: number, more = {}) => ({
  latitude: place.latitude,
  longitude: place.longitude,
  accuracy: 5,
  altitude: null,
  altitudeAccuracy: null,
  speed: null,
  heading: null,
  time,
  ...more,
});

export type TestFix = ReturnType<typeof fixAt>;

/** Fixes with no error along a straight line, both ends included. By default 140 m in 100 s. */
export const line = ({
  from = GREENWICH,
  heading = 90,
  speed = 1.4,
  seconds = 100,
  every = 10,
  start = NOON,
  accuracy = 5,
} = {}) =>
  Array.from({ length: Math.floor(seconds / every) + 1 }, (_, index) =>
    fixAt(travel(from, heading, speed * every * index), start + 1000 * every * index, { accuracy }),
  );

/**
 * Adds normal error, so that 95% of fixes lie within their accuracy, as the Geolocation standard
 * has it, or 68%, as Android does. `memory` is how many fixes the error takes to wander elsewhere.
 */
export function withError(fixes: TestFix[], { seed = 1, confidence = 0.95, memory = 0 } = {}) {
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const kept = Math.exp(-1 / memory);
  const wander = (error: number) => kept * error + Math.sqrt(1 - kept ** 2) * normal();
  let [north, east] = [normal(), normal()];
  return fixes.map((fix) => {
    [north, east] = [wander(north), wander(east)];
    const deviation = fix.accuracy / Math.sqrt(-2 * Math.log(1 - confidence));
    return { ...fix, ...travel(travel(fix, 0, north * deviation), 90, east * deviation) };
  });
}
