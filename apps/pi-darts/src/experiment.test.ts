import fc from 'fast-check';
import { Random } from 'tea-core';
import { expect, test } from 'vitest';
import { markCount } from './board/board.ts';
import { margin, standardError } from './convergence.ts';
import { begin, dartCount, estimate, throwDarts } from './experiment.ts';

const drawn = ({ full, filling }, kind) => [...full, filling].flatMap((layer) => layer[kind]);
const isInside = ({ x, y }) => Math.hypot(x, y) <= 1;

/** The same darts the slow way, with a step for each coordinate. */
function oneByOne(seedNumber, length) {
  let seed = Random.seed(seedNumber);
  const coordinate = () => {
    const [value, next] = Random.step(Random.float(-1, 1), seed);
    seed = next;
    return value;
  };
  return Array.from({ length }, () => ({ x: coordinate(), y: coordinate() }));
}

test('there is no estimate before the first dart', () => {
  expect(estimate(begin(1))).toBeNull();
  expect([0, 4]).toContain(estimate(throwDarts(begin(1), 1)));
});

test('shared links go on naming the same run', () => {
  expect(throwDarts(begin(42), 1000).hitCount).toMatchInlineSnapshot(`778`);
  expect(throwDarts(begin(42), 1_000_000).hitCount).toMatchInlineSnapshot(`785463`);
});

test('the outcome does not depend on how the darts are shared out', () => {
  const shares = fc.array(fc.oneof(fc.nat(3), fc.nat(20_000)), { maxLength: 12 });
  fc.assert(
    fc.property(fc.integer(), shares, (seedNumber, counts) => {
      const total = counts.reduce((a, b) => a + b, 0);
      const inTurns = counts.reduce(throwDarts, begin(seedNumber));
      expect(dartCount(inTurns)).toBe(total);
      expect(JSON.stringify(inTurns)).toBe(JSON.stringify(throwDarts(begin(seedNumber), total)));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('an earlier experiment is left as it was', () => {
  const earlier = throwDarts(begin(3), 600);
  const copy = structuredClone(earlier);
  throwDarts(earlier, 50_000);
  expect(earlier).toEqual(copy);
});

test('counts, samples, board and close-up agree with darts thrown one by one', () => {
  const darts = oneByOne(7, 30_000);
  const experiment = throwDarts(begin(7), darts.length);
  const hitsIn = (count) => darts.slice(0, count).filter(isInside);

  expect(experiment.hitCount).toBe(hitsIn(30_000).length);
  expect(experiment.missCount).toBe(30_000 - experiment.hitCount);
  expect(experiment.latest).toEqual(darts.at(-1));
  for (const sample of experiment.samples.filter((_, index) => index % 20 === 0)) {
    expect(sample.estimate).toBe((4 * hitsIn(sample.darts).length) / sample.darts);
  }

  expect(drawn(experiment.board, 'hits')).toEqual(hitsIn(10_000));
  expect(drawn(experiment.board, 'misses')).toHaveLength(10_000 - hitsIn(10_000).length);

  const isNear = (value) => Math.abs(value - Math.SQRT1_2) <= 0.1;
  const nearMisses = darts.filter((dart) => isNear(dart.x) && isNear(dart.y) && !isInside(dart));
  expect(nearMisses.length).toBeGreaterThan(100);
  expect(drawn(experiment.closeUps[0], 'misses')).toEqual(nearMisses);
});

test.each([0, 1, 42, 2024, -7, 999_999_999_999_999])(
  'ten million darts from seed %i are within four standard errors of π, and few are kept',
  (seedNumber) => {
    const experiment = throwDarts(begin(seedNumber), 10_000_000);
    expect(dartCount(experiment)).toBe(10_000_000);
    expect(Math.abs(estimate(experiment) - Math.PI)).toBeLessThan(4 * standardError(10_000_000));

    expect(markCount(experiment.board)).toBe(10_000);
    expect(markCount(experiment.closeUps[0])).toBe(1500);
    expect(experiment.samples.length).toBeLessThan(1000);
  },
);

test('the standard error at ten million darts is 0.00052', () => {
  expect(standardError(10_000_000)).toBeCloseTo(0.0005193, 7);
});

test('the 95% band holds about 95% of runs', () => {
  const errors = Array.from(
    { length: 2000 },
    (_, n) => estimate(throwDarts(begin(n), 500)) - Math.PI,
  );
  const share = errors.filter((error) => Math.abs(error) <= margin(500)).length / errors.length;
  expect(share).toBeGreaterThan(0.93);
  expect(share).toBeLessThan(0.97);
});
