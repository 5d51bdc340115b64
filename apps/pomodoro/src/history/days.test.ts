import fc from 'fast-check';
import { hours } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { addDays, splitByDay } from './days.ts';

test.each([
  ['America/New_York', '2025-03-09', 23],
  ['America/New_York', '2025-11-02', 25],
  ['Australia/Lord_Howe', '2025-10-05', 23.5],
  // Here the clocks change at midnight itself.
  ['America/Santiago', '2024-09-08', 23],
  ['America/Santiago', '2024-04-06', 25],
  ['Asia/Kathmandu', '2024-02-29', 24],
])('in %s, %s has %d hours', (timeZone, day, length) => {
  const shares = splitByDay(Date.parse(day) - hours(48), Date.parse(day) + hours(72), timeZone);
  expect(shares.get(day)).toBe(hours(length));
});

test('the shares of a stretch fall on days in a row, and add up to it', () => {
  const zone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const moment = fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2030, 0) });
  fc.assert(
    fc.property(zone, moment, fc.integer({ min: 1, max: hours(50) }), (timeZone, from, length) => {
      const shares = splitByDay(from, from + length, timeZone);
      const days = [...shares.keys()];
      expect(days).toEqual(days.map((_, index) => addDays(days[0], index)));
      expect([...shares.values()].reduce((sum, ms) => sum + ms)).toBe(length);
    }),
    { seed: 1 },
  );
});
