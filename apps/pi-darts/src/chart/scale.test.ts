import { expect, test } from 'vitest';
import { margin } from '../convergence.ts';
import { dartTicks, decadesFor, estimateTicks, xOf, yOf } from './scale.ts';

test('each power of ten takes the same width', () => {
  const decades = decadesFor(5000, 'Whole');
  expect(dartTicks(decades)).toEqual([1, 10, 100, 1000, 10_000]);
  expect(dartTicks(decades).map((darts) => xOf(darts, decades))).toEqual([0, 25, 50, 75, 100]);
});

test('the recent range is the last three powers of ten, from before the first dart', () => {
  expect(decadesFor(0, 'Recent')).toEqual({ first: 0, last: 3 });
  expect(decadesFor(1000, 'Recent')).toEqual({ first: 0, last: 3 });
  expect(decadesFor(1001, 'Recent')).toEqual({ first: 1, last: 4 });
});

test.each([1, 2e3, 2e4, 2e5, 2e6, 2e7, 2e8, 2e9, 2e10, 2e12])(
  'after %i darts the band can be seen, and the labels are true and on both sides of π',
  (darts) => {
    const decades = decadesFor(darts, 'Recent');
    expect(yOf(Math.PI, decades)).toBe(50);
    expect(yOf(Math.PI + margin(darts), decades)).toBeLessThan(48);

    const ticks = estimateTicks(decades);
    for (const { value, label } of ticks) expect(Number(label)).toBeCloseTo(value, 12);
    expect(new Set(ticks.map(({ value }) => value > Math.PI)).size).toBe(2);
    expect(ticks.length).toBeLessThanOrEqual(8);
    expect(dartTicks(decadesFor(darts, 'Whole')).length).toBeLessThanOrEqual(6);
  },
);
