import { expect, test } from 'vitest';
import { formatDuration } from './duration.ts';

test.each([
  [0, '00:00.00'],
  [9, '00:00.00'],
  [999, '00:00.99'],
  [59_999, '00:59.99'],
  [60_000, '01:00.00'],
  [3_599_999, '59:59.99'],
  [3_600_000, '1:00:00.00'],
  [360_061_050, '100:01:01.05'],
])('%i ms is %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});
