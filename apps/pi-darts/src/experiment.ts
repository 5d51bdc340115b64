// The lesson: randomness needs no effect.
//
// `Random.step` takes a generator and a seed, and gives a value and the next seed. Keep that seed
// in the model, and throwing a dart is an ordinary function: one experiment goes in and the next
// comes out, always the same one, whether it is asked for one dart or for a hundred thousand.
import { Random } from 'tea-core';
import { emptyBoard, emptyCloseUps, isHit, mark, type Patch, type Point } from './board/board.ts';
import { estimatePi, nextSampleAfter, type Sample } from './convergence.ts';

export interface Experiment {
  /** Where the next dart comes from. */
  readonly seed: Random.Seed;
  readonly hitCount: number;
  readonly missCount: number;
  /** The hits and misses that are drawn. Unlike the counts, they stop growing. */
  readonly board: Patch;
  readonly closeUps: readonly Patch[];
  readonly samples: readonly Sample[];
  readonly latest: Point | null;
}

/** A generator is a recipe. Making one draws nothing. */
const coordinate = Random.float(-1, 1);
const point = Random.both(coordinate, coordinate, (x, y): Point => ({ x, y }));

/** Small enough that a handful is garbage before the collector has to move it. */
const HANDFUL = 1000;

export const begin = (seedNumber: number): Experiment => ({
  seed: Random.seed(seedNumber),
  hitCount: 0,
  missCount: 0,
  board: emptyBoard,
  closeUps: emptyCloseUps,
  samples: [],
  latest: null,
});

export const dartCount = ({ hitCount, missCount }: Experiment): number => hitCount + missCount;

/** There is no estimate before the first dart. */
export function estimate(experiment: Experiment): number | null {
  const darts = dartCount(experiment);
  return darts === 0 ? null : estimatePi(experiment.hitCount, darts);
}

/** Throws more darts. The outcome depends on their total alone, not on how they are shared out. */
export function throwDarts(from: Experiment, count: number): Experiment {
  const total = dartCount(from) + count;
  let experiment = from;
  while (dartCount(experiment) < total) {
    const thrown = dartCount(experiment);
    // A handful ends where the chart wants a sample, so that every speed takes the same ones.
    const sampleAt = nextSampleAfter(experiment.samples.at(-1)?.darts ?? 0);
    experiment = throwHandful(experiment, Math.min(HANDFUL, total - thrown, sampleAt - thrown));
    if (dartCount(experiment) === sampleAt) experiment = takeSample(experiment);
  }
  return experiment;
}

function throwHandful(experiment: Experiment, count: number): Experiment {
  const [darts, seed] = Random.step(Random.list(point, count), experiment.seed);
  let hits = 0;
  for (const dart of darts) hits += Number(isHit(dart));
  return {
    seed,
    hitCount: experiment.hitCount + hits,
    missCount: experiment.missCount + count - hits,
    board: mark(experiment.board, darts),
    closeUps: experiment.closeUps.map((closeUp) => mark(closeUp, darts)),
    samples: experiment.samples,
    latest: darts.at(-1) ?? experiment.latest,
  };
}

function takeSample(experiment: Experiment): Experiment {
  const darts = dartCount(experiment);
  const sample = { darts, estimate: estimatePi(experiment.hitCount, darts) };
  return { ...experiment, samples: [...experiment.samples, sample] };
}
