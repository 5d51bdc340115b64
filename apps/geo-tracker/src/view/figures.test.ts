import { expect, test } from 'vitest';
import { count, degrees, duration, heading, length, metres, pace } from './figures.ts';

test.each([
  [degrees(-0.00000001), '0.000000°'],
  [degrees(-179.5), '-179.500000°'],
  [metres(-0.2), '0 m'],
  [length(999.4), '999 m'],
  [length(999.6), '1.00 km'],
  [heading(359.7), '0° N'],
  [heading(225), '225° SW'],
  [duration(59_999), '0:59'],
  [duration(3_661_000), '1:01:01'],
  [pace({ time: 359_700, distance: 1000 }), '6:00 /km'],
  [pace({ time: 0, distance: 0 }), '–'],
  [count(1, 'point'), '1 point'],
  [count(100_000, 'point'), '100,000 points'],
])('%s is %s', (actual, expected) => expect(actual).toBe(expected));
