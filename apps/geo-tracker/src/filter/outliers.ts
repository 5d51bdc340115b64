// The first of three filters: which fixes can be believed at all? A fix that is further off than the speed so
// far explains is held in doubt, and the next ones decide. If they come back, it was a stray and is
// forgotten. If they go on from it, it was true and is believed late.
import { distance } from '../track/geodesy.ts';
import {
  type Fix,
  GAP,
  isOnEarth,
  type Join,
  LAST_TIME,
  type Point,
  secondsBetween,
  TOP_SPEED,
} from '../track/point.ts';

/** Metres. A vaguer fix comes from a phone mast, and is used only when there is nothing better. */
export const WORST_ACCURACY = 100;

/** Metres. A vaguer fix is a guess from an IP address, and is never used. */
const WORST_MAST = 2000;

/** Metres by which a fix may overshoot the expected step without being doubted. */
const SLACK = 10;

/** Metres a second that surprise nobody, even from a standing start. */
const RUNNING_SPEED = 7;

/** Metres a second, each second: a car that pulls away briskly. */
const ACCELERATION = 2;

/** Seconds by which a receiver's position may lag, and then catch up in one step. */
const LAG = 3;

/** Seconds without a fix in which one may have boarded a train, or left it. */
const SILENCE = 60;

/** So many fixes that agree with each other are believed, wherever they are. */
const WITNESSES = 3;

export interface Trust {
  /** The last fix that was believed, and the speed at which it was reached. */
  readonly last: Fix | null;
  readonly speed: number;
  /** The fixes since then, which wait for later ones to decide on them. */
  readonly doubted: readonly Fix[];
}

type Verdict = [Trust, Point[]];

export const trusting = (last: Fix | null): Trust => ({ last, speed: 0, doubted: [] });

const isUsable = (fix: Fix, last: Fix | null): boolean =>
  isOnEarth(fix) &&
  fix.time >= 0 &&
  fix.time <= LAST_TIME &&
  fix.accuracy >= 0 &&
  (fix.accuracy <= WORST_ACCURACY || (last !== null && showsProgress(last, fix)));

/** On a train, a vague fix that is far from the last one may be all the news there is. */
const showsProgress = (last: Fix, fix: Fix): boolean =>
  fix.accuracy <= WORST_MAST &&
  secondsBetween(last, fix) > SILENCE &&
  distance(last, fix) > 4 * fix.accuracy;

/** Takes one fix, and gives those that can now be believed. */
export function admit(trust: Trust, fix: Fix): Verdict {
  const { last, doubted } = trust;
  if (!isUsable(fix, last) || isOldNews(fix, doubted.at(-1) ?? last)) return [trust, []];
  return last ? judge(trust, last, fix) : judgeOpening([...doubted, fix]);
}

/** The fixes still in doubt when recording stops. No witness will come, so those that may be true are kept. */
export function lastWords({ last, speed, doubted: [next, ...others] }: Trust): Point[] {
  if (!next) return [];
  if (last && !needsNoWitness(last, next, speed))
    return lastWords({ last, speed, doubted: others });
  const [trust, points] = believe(last, next, speed, others);
  return [...points, ...lastWords(trust)];
}

/** Goes on from a point that another tab recorded, unless this one has seen a later fix. */
export function catchUp(trust: Trust, point: Point): Trust {
  if (trust.last && trust.last.time >= point.time) return trust;
  return { ...trust, last: point, doubted: trust.doubted.filter(({ time }) => time > point.time) };
}

function judge(trust: Trust, last: Fix, fix: Fix): Verdict {
  const { speed, doubted } = trust;
  const [suspect, ...witnesses] = [...doubted, fix];
  const [witness] = witnesses;
  if (!witness) {
    return isExpected(last, fix, speed)
      ? believe(last, fix, speed, [])
      : [{ ...trust, doubted: [fix] }, []];
  }

  const cameBack =
    2 * distance(last, fix) < distance(suspect, fix) ||
    (isExpected(last, fix, speed) && !isExpected(suspect, fix, speed));
  if (cameBack) return admitAll([{ ...trust, doubted: [] }, []], witnesses);

  const onward = speedBetween(suspect, witness);
  if (isSteady(last, suspect, witness)) return believe(last, suspect, onward, witnesses);
  if (witnesses.length + 1 < WITNESSES) return [{ ...trust, doubted: [...doubted, fix] }, []];
  return isPossible(suspect, witness, speedBetween(witness, fix))
    ? believe(last, suspect, Math.max(speed, onward), witnesses)
    : admitAll([{ ...trust, doubted: [] }, []], witnesses);
}

/** The first fix is often an old or a wild one, so it too needs another that agrees with it. */
function judgeOpening(fixes: readonly Fix[]): Verdict {
  const [first, second, third] = fixes;
  if (!first || !second) return [{ ...trusting(null), doubted: fixes }, []];
  if (isExpected(first, second, 0)) return believe(null, first, 0, fixes.slice(1));
  if (!third) return [{ ...trusting(null), doubted: fixes }, []];

  const isConfirmed =
    isSteady(first, second, third) ||
    needsNoWitness(first, second, 0) ||
    distance(first, third) < distance(first, second) / 2;
  return isConfirmed ? believe(null, first, 0, fixes.slice(1)) : judgeOpening(fixes.slice(1));
}

/** Believes one fix, then judges afresh those that came after it. */
function believe(last: Fix | null, fix: Fix, speed: number, later: readonly Fix[]): Verdict {
  const join = joinBetween(last, fix, speed);
  const reachedAt = last && join !== 'None' ? speedBetween(last, fix) : speed;
  return admitAll([{ last: fix, speed: reachedAt, doubted: [] }, [{ ...fix, join }]], later);
}

const admitAll = (start: Verdict, fixes: readonly Fix[]): Verdict =>
  fixes.reduce<Verdict>(([before, points], fix) => {
    const [trust, more] = admit(before, fix);
    return [trust, [...points, ...more]];
  }, start);

function joinBetween(last: Fix | null, fix: Fix, speed: number): Join {
  if (!last || !isPossible(last, fix, speed)) return 'None';
  return fix.time - last.time > GAP ? 'Bridge' : 'Line';
}

/** A fix given twice, or late. One that is much older means that the clock was set back. */
const isOldNews = (fix: Fix, newest: Fix | null): boolean =>
  newest !== null && fix.time <= newest.time && newest.time - fix.time <= GAP;

/** After a gap nothing is expected, since a receiver that wakes up often begins with a wild fix. */
const isExpected = (from: Fix, to: Fix, speed: number): boolean =>
  to.time - from.time <= GAP && isWithin(from, to, 1.5 * Math.max(speed, from.speed ?? 0), SLACK);

const needsNoWitness = (from: Fix, to: Fix, speed: number): boolean =>
  secondsBetween(from, to) > SILENCE
    ? isPossible(from, to, speed)
    : isWithin(from, to, 2 * speed + RUNNING_SPEED, SLACK + from.accuracy + to.accuracy);

/** Whether three fixes lie along a way that was travelled at much the same speed throughout. */
function isSteady(first: Fix, second: Fix, third: Fix): boolean {
  const speed = speedBetween(first, third);
  const onward = speedBetween(second, third);
  return (
    isWithin(first, second, 2 * Math.min(speed, onward), SLACK) &&
    isWithin(second, third, 2 * speed, SLACK)
  );
}

function isPossible(from: Fix, to: Fix, speed: number): boolean {
  const seconds = secondsBetween(from, to);
  const fastest = Math.min(TOP_SPEED, speed + RUNNING_SPEED + (ACCELERATION * seconds) / 2);
  return isWithin(from, to, fastest, LAG * Math.min(speed, fastest) + from.accuracy + to.accuracy);
}

const isWithin = (from: Fix, to: Fix, speed: number, slack: number): boolean =>
  to.time > from.time && distance(from, to) <= speed * secondsTaken(from, to) + slack;

const speedBetween = (from: Fix, to: Fix): number => distance(from, to) / secondsTaken(from, to);

/** Fixes that come in a burst were not measured in one, so each is allowed a second. */
const secondsTaken = (from: Fix, to: Fix): number => Math.max(1, secondsBetween(from, to));
