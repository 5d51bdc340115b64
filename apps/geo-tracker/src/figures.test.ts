import { expect, test } from 'vitest';
import { count, degrees, duration, heading, height, length, pace, speed } from './figures.ts';

test.each([
  [degrees(-0.00000001), '0.000000°'],
  [degrees(-179.5), '-179.500000°'],
  [height(-0.2, 'Metric'), '0 m'],
  [length(999.4, 'Metric'), '999 m'],
  [length(999.6, 'Metric'), '1.00 km'],
  [heading(359.7), '0° N'],
  [heading(225), '225° SW'],
  [duration(59_999), '0:59'],
  [duration(3_661_000), '1:01:01'],
  [pace(359_700, 1000, 'Metric'), '6:00 /km'],
  [pace(0, 0, 'Metric'), '–'],
  [length(304, 'Imperial'), '997 ft'],
  [length(42_195, 'Imperial'), '26.22 mi'],
  [height(8849, 'Imperial'), '29032 ft'],
  [speed(26.8224, 'Imperial'), '60.0 mph'],
  [pace(360_000, 1000, 'Imperial'), '9:39 /mi'],
  [count(1, 'point'), '1 point'],
  [count(100_000, 'point'), '100,000 points'],
])('%s is %s', (actual, expected) => expect(actual).toBe(expected));
