import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Laps from './laps.ts';

const recorded = (totals) => totals.reduce(Laps.record, Laps.none);
const marks = (laps) => Laps.rows(laps).map((row) => Laps.markOf(laps, row));
const totals = fc
  .array(fc.nat(20_000), { maxLength: 350, size: 'max' })
  .map((list) => list.toSorted((a, b) => a - b));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 11, numRuns: 60 });

test('the times add up to the total, to the hundredth, and the extremes are the extremes', () => {
  check(totals, (list) => {
    fc.pre(list.length > 0);
    const laps = recorded(list);
    const times = Laps.rows(laps).map(({ time }) => time);
    expect(times).toHaveLength(list.length);
    expect(times.reduce((sum, time) => sum + time)).toBe(list.at(-1) - (list.at(-1) % 10));
    expect(laps.extremes.fastest.time).toBe(Math.min(...times));
    expect(laps.extremes.slowest.time).toBe(Math.max(...times));
  });
});

test('any range of rows is that slice of all the rows', () => {
  check(totals, fc.integer({ min: 1, max: 360 }), fc.nat(150), (list, from, length) => {
    const laps = recorded(list);
    const expected = Laps.rows(laps).slice(from - 1, from + length);
    expect(Laps.rows(laps, from, from + length)).toEqual(expected);
  });
});

test('a union of overlapping parts is the whole, with nothing doubled', () => {
  check(totals, fc.nat(350), fc.nat(350), (list, one, other) => {
    const laps = recorded(list);
    const early = Laps.from(Laps.rows(laps).slice(0, Math.max(one, other)));
    const late = Laps.from(Laps.rows(laps).slice(Math.min(one, other)).reverse());
    expect(Laps.union(early, late)).toEqual(laps);
    expect(Laps.union(late, early)).toEqual(laps);
  });
});

test('one lap, or laps that look the same, get no mark; of a tie, the first does', () => {
  expect(marks(recorded([1000]))).toEqual([null]);
  expect(marks(recorded([1001, 2009]))).toEqual([null, null]);
  expect(marks(recorded([1000, 3000, 4000, 6000]))).toEqual(['Fastest', 'Slowest', null, null]);
});

test('one more lap shares the long list that came before it', () => {
  const laps = recorded(Array.from({ length: 10_001 }, (_, index) => index * 10));
  const longer = Laps.record(laps, 200_000);
  expect(longer.blocks).toBe(laps.blocks);
  expect(longer.recent).toHaveLength(2);
});
