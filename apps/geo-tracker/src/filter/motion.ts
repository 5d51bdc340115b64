// The last of three filters: has the receiver moved, or only its error? Steps are held back until
// that is known, and are then kept with every bend. There are two ways to know. The steps look like
// travel (evidence.ts), or they lead further from where the receiver rested than error can explain.

import { between, distance, type Place } from '../track/geodesy.ts';
import { accuracyOf, type Fix, type Point, secondsBetween, toPoint } from '../track/point.ts';
import { PROOF, saysMoving, saysStill, weigh } from './evidence.ts';
import { type Smoother, smooth, smootherAt, straighten } from './smoothing.ts';

/** Evidence piles up to this, which carries a traveller through a hairpin or a few slow steps. */
const MOST_EVIDENCE = 16;

/** Times the accuracy: how far from its centre drift can reach. */
const DRIFT = 3.3;

/** Times the accuracy: how much ground travel must cover. Drift can be smooth and brisk, but stays near. */
const GROUND = 3;

/** Seconds for which a proof of travel holds. */
const PROOF_HOLDS = 90;

/** Metres. So little wandering between two stretches of travel was a hesitation, and is kept. */
const HESITATION = 30;

/** Seconds for which a traveller's steps may be held back. */
const LONGEST_WAIT = 15;

/** How many idle steps are remembered, and how many promising ones. */
const MOST_STEPS = 300;

/** Metres a second. The bends of a slower journey cannot be told from noise. */
const SLOW = 0.5;

/** Metres a second. Nobody travels more slowly. */
const CRAWL = 0.1;

interface Step extends Point {
  /** How often the receiver had fallen silent before it. A change between two points is a bridge. */
  readonly gaps: number;
}

export interface Motion {
  readonly smoother: Smoother;
  /** The last fix, and the last two steps. */
  readonly fix: Step;
  readonly previous: Step | null;
  readonly latest: Step;
  /** The last point that was kept. The steps since then are `idle`, and then `promising`. */
  readonly kept: Step;
  readonly idle: readonly Step[];
  readonly promising: readonly Step[];
  /** What the promising steps add up to. When it falls to zero they become idle. */
  readonly evidence: number;
  /** The step that last proved travel, unless the evidence has run out since. */
  readonly proof: Step | null;
  /** The average of the steps from `kept` on, in which sharp ones weigh more. */
  readonly centre: Place;
  readonly weight: number;
}

type Sifted = [Motion, Point[]];

/** Takes one believed fix, and gives the points that are now worth keeping. */
export function sift(motion: Motion | null, fix: Point): Sifted {
  if (!motion || wasWarmingUp(motion.kept, fix)) return startAt(fix);
  switch (fix.join) {
    case 'None': {
      const [started, points] = startAt(fix);
      return [started, [...remainder(motion), ...points]];
    }
    case 'Bridge': {
      const [before, early] = isMoving(motion) ? keepToLastFix(motion) : [motion, []];
      const step = { ...fix, gaps: motion.fix.gaps + 1 };
      const smoother = smootherAt(fix, motion.smoother);
      const [after, late] = takeStep({ ...before, smoother, fix: step }, step);
      return [after, [...early, ...late]];
    }
    case 'Line': {
      const { gaps } = motion.fix;
      const [smoother, step] = smooth(motion.smoother, fix);
      const smoothed = { ...motion, smoother, fix: { ...fix, gaps } };
      return step ? takeStep(smoothed, { ...step, gaps }) : [smoothed, []];
    }
  }
}

/** The steps that were still held back when recording stopped, if they were going anywhere. */
export function remainder(motion: Motion): Point[] {
  const { kept, fix, evidence } = motion;
  const metres = distance(kept, fix);
  const least = accuracyOf(fix) * (evidence >= PROOF / 2 ? 1 : 2);
  const wasUnderWay = metres > least && metres > CRAWL * secondsBetween(kept, fix);
  return isMoving(motion) || wasUnderWay ? keepToLastFix(motion)[1] : [];
}

/** Goes on from a point that was stored, by another tab or before a reload. */
export function goOnFrom(motion: Motion | null, point: Point): Motion {
  if (!motion || point.join === 'None') return restingAt(point);
  if (motion.latest.time <= point.time) {
    const { evidence, proof } = motion;
    return {
      ...restingAt(point),
      smoother: smootherAt(point, motion.smoother),
      evidence,
      proof,
    };
  }
  const isLater = ({ time }: Step): boolean => time > point.time;
  return {
    ...motion,
    kept: { ...point, gaps: motion.fix.gaps },
    idle: motion.idle.filter(isLater),
    promising: motion.promising.filter(isLater),
    centre: point,
    weight: weightOf(point),
  };
}

function startAt(fix: Point): Sifted {
  const start = toPoint(fix, 'None');
  return [restingAt(start), [start]];
}

function restingAt(point: Point): Motion {
  const step = { ...point, gaps: 0 };
  return {
    smoother: smootherAt(point),
    fix: step,
    previous: null,
    latest: step,
    kept: step,
    idle: [],
    promising: [],
    evidence: 0,
    proof: null,
    centre: point,
    weight: weightOf(point),
  };
}

function takeStep(before: Motion, step: Step): Sifted {
  const gain = weigh(before.previous, before.latest, step, before.proof !== null);
  const held = hold(before, step, gain);
  const motion = provesTravel(held) ? { ...held, proof: step } : held;
  if (gain > 0 && motion.evidence >= PROOF && isMoving(motion)) {
    // Noisy steps are gathered for a while, so that there is a stretch to straighten.
    const wait = isNoisy(motion) ? LONGEST_WAIT : 0;
    return secondsBetween(motion.kept, step) < wait ? [motion, []] : keep(motion);
  }

  // Some receivers always say that they are still, so that alone does not settle it.
  const reach = DRIFT * accuracyOf(step) * (saysStill(step) ? 2 : 1);
  if (distance(before.centre, step) <= reach) return [motion, []];
  const isSlow = distance(motion.kept, step) < SLOW * secondsBetween(motion.kept, step);
  const isDoubtful = motion.evidence < PROOF / 2 && isSlow && isNoisy(motion);
  if (motion.evidence === 0 || isDoubtful) return keep(giveUp(motion));
  return keep({ ...motion, evidence: Math.max(motion.evidence, PROOF / 2) });
}

function hold(motion: Motion, step: Step, gain: number): Motion {
  const evidence = Math.max(0, Math.min(MOST_EVIDENCE, motion.evidence + gain));
  const weight = motion.weight + weightOf(step);
  const centre = between(motion.centre, step, weightOf(step) / weight);
  const promising = [...motion.promising, step].slice(-MOST_STEPS);
  const { latest: previous } = motion;
  const held = { ...motion, previous, latest: step, promising, evidence, centre, weight };
  return evidence > 0 ? held : giveUp(held);
}

function giveUp(motion: Motion): Motion {
  const idle = [...motion.idle, ...motion.promising].slice(-MOST_STEPS);
  return { ...motion, idle, promising: [], evidence: 0, proof: null };
}

function provesTravel({ evidence, proof, promising, latest }: Motion): boolean {
  const ground = accuracyOf(latest) * (saysMoving(latest) ? 1 : GROUND);
  const isFar = (step: Step): boolean => distance(step, latest) > ground;
  return evidence >= PROOF && ((proof !== null && isFar(proof)) || promising.some(isFar));
}

const isMoving = ({ proof, latest }: Motion): boolean =>
  proof !== null && secondsBetween(proof, latest) < PROOF_HOLDS;

function keepToLastFix(motion: Motion): Sifted {
  const { fix, latest, promising } = motion;
  const isNew = fix.time > latest.time && distance(latest, fix) > 0;
  return keep(isNew ? { ...motion, promising: [...promising, fix] } : motion);
}

function keep(motion: Motion): Sifted {
  const held = [...wayOut(motion), ...motion.promising];
  const steps = straighten(motion.kept, held, motion.smoother.wobble);
  const points = steps.map((step, index) => {
    const before = steps[index - 1] ?? motion.kept;
    return toPoint(step, step.gaps === before.gaps ? 'Line' : 'Bridge');
  });
  const kept = steps.at(-1) ?? motion.kept;
  const resting = { kept, idle: [], promising: [], centre: kept, weight: weightOf(kept) };
  return [{ ...motion, ...resting }, points];
}

/** The idle steps that are worth keeping: the last, and a few that lead to it without turning back. */
function wayOut(motion: Motion): readonly Step[] {
  const { kept, idle } = motion;
  const wandered = idle.reduce((sum, step, at) => sum + distance(idle[at - 1] ?? kept, step), 0);
  if (wandered < HESITATION) return idle;

  const way: Step[] = [];
  for (const step of idle.toReversed()) {
    const [next] = way;
    const spacing = accuracyOf(step) * (isNoisy(motion) ? 3 : 1);
    const leadsThere =
      !next ||
      (distance(step, next) > spacing &&
        distance(kept, step) > spacing &&
        distance(kept, step) < distance(kept, next) - 0.6 * spacing);
    if (leadsThere) way.unshift(step);
  }
  return way;
}

/** When a vague first fix gives way to a sharp one, the way between them was never walked. */
const wasWarmingUp = (kept: Point, fix: Fix): boolean =>
  kept.join === 'None' &&
  accuracyOf(kept) > 2 * accuracyOf(fix) &&
  distance(kept, fix) > accuracyOf(fix) &&
  distance(kept, fix) < DRIFT * accuracyOf(kept);

const isNoisy = ({ smoother }: Motion): boolean => smoother.wobble > 0;

const weightOf = (fix: Fix): number => 1 / accuracyOf(fix) ** 2;
