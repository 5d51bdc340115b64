// The first sieve: which fixes can be believed at all? One that could not have been reached is
// doubted. If the fixes after it agree with it, it was true after all; if not, it is forgotten.
import { distance, type Place } from './geodesy.ts';
import { type Fix, GAP, LAST_TIME, type Point, toPoint } from './point.ts';

/** Metres. Anything vaguer comes from a phone mast or an IP address. */
export const WORST_ACCURACY = 100;

/** Metres a second that surprise nobody, even from a standing start. */
const ORDINARY_SPEED = 15;

/** Metres a second: an airliner with a tailwind. */
const TOP_SPEED = 350;

export interface Trust {
  /** The last fix that was believed, and the speed at which it was reached. */
  readonly last: Fix | null;
  readonly speed: number;
  /** Up to three since then that were not. */
  readonly doubted: readonly Fix[];
}

export const trusting = (last: Fix | null): Trust => ({ last, speed: 0, doubted: [] });

/** Exactly 0, 0 is what a receiver says when it has no idea. */
export const isOnEarth = ({ latitude, longitude }: Place): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude !== 0 || longitude !== 0);

export const isUsable = (fix: Fix): boolean =>
  isOnEarth(fix) &&
  fix.accuracy >= 0 &&
  fix.accuracy <= WORST_ACCURACY &&
  fix.time >= 0 &&
  fix.time <= LAST_TIME;

/** Takes one fix, and gives those that can now be believed. */
export function admit(trust: Trust, fix: Fix): [Trust, Point[]] {
  const { last, speed, doubted } = trust;
  if (!isUsable(fix) || isOldNews(fix, doubted.at(-1) ?? last)) return [trust, []];

  if (last && canReach(last, fix, speed)) {
    const lostTouch = isGap(last, fix);
    return [
      { last: fix, speed: lostTouch ? 0 : speedBetween(last, fix), doubted: [] },
      [toPoint(fix, lostTouch)],
    ];
  }

  const run = agreeingRun(trust, fix);
  if (!run) return [{ ...trust, doubted: [...doubted.slice(-2), fix] }, []];

  const [first, second] = run;
  const newSpeed = speedBetween(first, second);
  // The run may have sped away from the fix before it, even from one that nothing had confirmed.
  const before = last ?? (run.length === 3 ? doubted.at(-3) : undefined);
  const spedUp = before !== undefined && follows(before, first, newSpeed);
  const lead = spedUp && !last ? [toPoint(before, true)] : [];
  return [
    { last: fix, speed: newSpeed, doubted: [] },
    [...lead, ...run.map((each) => toPoint(each, each === first && !spedUp))],
  ];
}

/** Two fixes are enough to begin with. It takes three, at a steady speed, to overrule another. */
function agreeingRun({ last, doubted }: Trust, fix: Fix): [Fix, Fix, ...Fix[]] | null {
  const [first, second] = [doubted.at(-2), doubted.at(-1)];
  if (first && second && isSteady(first, second, fix)) return [first, second, fix];
  return !last && second && follows(second, fix, 0) ? [second, fix] : null;
}

function isSteady(first: Fix, second: Fix, third: Fix): boolean {
  const outAndBack = !follows(first, second, speedBetween(first, third));
  return (
    !outAndBack &&
    follows(first, second, speedBetween(second, third)) &&
    follows(second, third, speedBetween(first, second))
  );
}

/** A fix given twice, or late. One that is much older means that the clock was set back. */
const isOldNews = (fix: Fix, newest: Fix | null): boolean =>
  newest !== null && fix.time <= newest.time && newest.time - fix.time <= GAP;

const isGap = (from: Fix, to: Fix): boolean => to.time - from.time > GAP;

const follows = (from: Fix, to: Fix, speed: number): boolean =>
  !isGap(from, to) && canReach(from, to, speed);

function canReach(from: Fix, to: Fix, speed: number): boolean {
  const reach = Math.min(TOP_SPEED, 2 * speed + ORDINARY_SPEED) * secondsBetween(from, to);
  return to.time > from.time && distance(from, to) <= reach + from.accuracy + to.accuracy;
}

const speedBetween = (from: Fix, to: Fix): number => distance(from, to) / secondsBetween(from, to);

/** Fixes that come in a burst were not measured in one, so each is allowed a second. */
const secondsBetween = (from: Fix, to: Fix): number => Math.max(1, (to.time - from.time) / 1000);
