// An invented walk round Hyde Park, for a machine with no receiver.
import { type Position, Random } from 'tea-core';
import { distance, headingTo, type Place, travel } from '../track/geodesy.ts';

const PARK: Place = { latitude: 51.5078, longitude: -0.1657 };

/** Metres a second. */
const SPEED = 1.4;

/** Each stride stands for this many milliseconds of walking. */
export const STRIDE = 2000;

/** A simulated walk goes this much faster than a real one. */
export const FAST_FORWARD = 10;

export interface Walker {
  /** How far round the loop, in radians. */
  readonly angle: number;
  readonly seed: Random.Seed;
  readonly position: Position;
}

export const setOff = (time: number): Walker => walkerAt(0, Random.seed(1), time);

export function stride({ angle, seed, position }: Walker): Walker {
  const metresPerRadian = 1000 * distance(placeAt(angle), placeAt(angle + 0.001));
  const metres = (SPEED * STRIDE) / 1000;
  return walkerAt(angle + metres / metresPerRadian, seed, position.time + STRIDE);
}

/** A circle with a few waves in it passes for a path. */
function placeAt(angle: number): Place {
  const radius =
    190 + 48 * Math.sin(2 * angle + 4) + 36 * Math.sin(3 * angle) + 13 * Math.sin(7 * angle + 1);
  return travel(PARK, (angle * 180) / Math.PI, radius);
}

const receiverError = Random.both(Random.float(0, 360), Random.float(0, 2), (heading, metres) => ({
  heading,
  metres,
}));

function walkerAt(angle: number, seed: Random.Seed, time: number): Walker {
  const [error, nextSeed] = Random.step(receiverError, seed);
  const [place, ahead] = [placeAt(angle), placeAt(angle + 0.001)];
  const position: Position = {
    ...travel(place, error.heading, error.metres),
    accuracy: 4 + error.metres,
    altitude: 30 - 14 * Math.cos(angle),
    altitudeAccuracy: null,
    speed: SPEED,
    heading: headingTo(place, ahead),
    time,
  };
  return { angle, seed: nextSeed, position };
}
