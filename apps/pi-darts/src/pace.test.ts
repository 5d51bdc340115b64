import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freshPace, MOST_DARTS_A_TICK, SPEEDS, shortfall, tick, tickInterval } from './pace.ts';

/** Ticks after each of the gaps, in milliseconds. */
function ticksAfter(speed, gaps) {
  let pace = freshPace;
  let now = 1_700_000_000_000;
  const darts = gaps.map((gap) => {
    now += gap;
    const [count, next] = tick(pace, speed, now);
    pace = next;
    return count;
  });
  return { darts, total: darts.reduce((a, b) => a + b), shortfall: shortfall(pace, speed) };
}

const repeat = (gaps, times) => Array.from({ length: times }, () => gaps).flat();

test.each(SPEEDS)('%i a second is met exactly by a punctual timer', (speed) => {
  const interval = tickInterval(speed);
  const { total, shortfall } = ticksAfter(speed, repeat([interval], 3000 / interval));
  expect(total).toBe(3 * speed);
  expect(shortfall).toBeNull();
});

test('at low speeds each tick throws one dart, though the timer wavers', () => {
  expect(new Set(ticksAfter(1, repeat([1003, 997], 20)).darts)).toEqual(new Set([1]));
  expect(new Set(ticksAfter(50, repeat([18, 22], 99)).darts)).toEqual(new Set([1]));
});

test('ticks that are lost to drawing are made up for', () => {
  const { total, shortfall } = ticksAfter(1e7, repeat([5, 30, 5, 5, 5, 5, 5], 50));
  expect(total).toBe(3e7);
  expect(shortfall).toBeNull();
});

test('a slow machine does a bounded amount each tick, and its real speed is known', () => {
  const { darts, shortfall } = ticksAfter(1e7, repeat([40], 100));
  expect(Math.max(...darts)).toBe(MOST_DARTS_A_TICK);
  expect(shortfall).toBe(3_750_000);
});

test('a machine that recovers does not race through all that it missed', () => {
  const { darts, shortfall } = ticksAfter(1e7, [...repeat([40], 1000), ...repeat([5], 400)]);
  expect(new Set(darts.slice(1020))).toEqual(new Set([50_000]));
  expect(shortfall).toBeNull();
});

test.each([2000, 8 * 3_600_000, -3_600_000])('a jump of %i ms is an ordinary tick', (jump) => {
  const { darts, shortfall } = ticksAfter(1e6, [5, 5, jump, ...repeat([5], 200)]);
  expect(new Set(darts)).toEqual(new Set([5000]));
  expect(shortfall).toBeNull();
});

test('whatever the clock does, a tick throws a whole, bounded number of darts', () => {
  const gap = fc.oneof(fc.nat(50), fc.integer({ min: -5000, max: 5000 }));
  fc.assert(
    fc.property(fc.constantFrom(...SPEEDS), fc.array(gap, { minLength: 1 }), (speed, gaps) =>
      ticksAfter(speed, gaps).darts.every(
        (count) => Number.isInteger(count) && count >= 0 && count <= MOST_DARTS_A_TICK,
      ),
    ),
    { seed: 1, numRuns: 500 },
  );
});
