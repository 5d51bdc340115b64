// What one step says about whether its receiver is travelling or only drifting.
//
// Travel is brisk and keeps its direction. Drift is slow, or turns at random. The weights are rough
// log-odds, fitted to recordings on foot, afloat and on wheels, and to an hour of invented drift.
import { angleBetween, distance, offset } from '../track/geodesy.ts';
import { accuracyOf, type Fix, secondsBetween } from '../track/point.ts';

/** So much evidence proves travel: ten or so straight, brisk steps. */
export const PROOF = 10;

/** Metres a second. A receiver measures its speed by the Doppler effect, so drift does not show in it. */
const MEASURED_STILL = 0.3;
const MEASURED_MOVING = 0.6;

/** Radians. A sharper turn than this speaks for drift. */
const WIDEST_TURN = 0.8;

export const saysMoving = ({ speed }: Fix): boolean => (speed ?? 0) >= MEASURED_MOVING;

export const saysStill = ({ speed }: Fix): boolean => (speed ?? Infinity) < MEASURED_STILL;

/** Weighs the last of three steps. Above zero is for travel, and below it is for drift. */
export function weigh(first: Fix | null, second: Fix, third: Fix, isMoving: boolean): number {
  const metres = distance(second, third);
  const seconds = secondsBetween(second, third);
  const speed = metres / seconds;
  const accuracy = accuracyOf(third);
  // A step much longer than the accuracy speaks for itself, as it must when fixes are rare.
  const forLength = Math.min(PROOF, Math.max(0, metres / accuracy - 1.5) ** 2);

  if (saysStill(third)) return -2;
  if (saysMoving(third) && speed > MEASURED_STILL) return forLength + 2;
  if (speed < briskSpeed(accuracy, isMoving)) {
    return forLength - Math.min(3, Math.max(1, 0.15 * seconds));
  }
  if (!first) return forLength + 1;

  const turn = angleBetween(offset(first, second), offset(second, third));
  const widest = WIDEST_TURN + Math.min(0.4, 0.025 * seconds);
  return forLength + Math.max(-1.5, 1.2 * (1 - turn / widest));
}

/** Metres a second. Vague fixes drift faster, and it takes more to start travelling than to go on. */
const briskSpeed = (accuracy: number, isMoving: boolean): number =>
  isMoving ? 0.4 + 0.015 * accuracy : 0.55 + 0.02 * accuracy;
