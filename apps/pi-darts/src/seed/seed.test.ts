import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressWithSeed, parseSeed, seedInAddress } from './seed.ts';

const PAGE = 'https://example.test/apps/pi/';

test.each([
  ['42', 42],
  [' 007 ', 7],
  ['+5', 5],
  ['-5', -5],
  ['-0', 0],
  ['999999999999999', 999_999_999_999_999],
])('“%s” is the seed %i', (text, value) => {
  expect(parseSeed(text)).toEqual({ ok: true, value });
});

test.each(['', 'abc', '4.2', '1e3', '0x10', '4 2', '42px', 'NaN', '-', '1234567890123456'])(
  '“%s” is not a seed',
  (text) => {
    expect(parseSeed(text)).toEqual({ ok: false, error: text });
  },
);

test('a long mistake is cut short', () => {
  expect(parseSeed('x'.repeat(5000)).error).toBe(`${'x'.repeat(30)}…`);
});

test('an address with no seed, or an empty one, asks for none', () => {
  expect(seedInAddress(PAGE)).toBeNull();
  expect(seedInAddress(`${PAGE}?seed=`)).toBeNull();
});

test('a seed survives the trip through an address, and so does the rest of the address', () => {
  const most = 10 ** 15 - 1;
  fc.assert(
    fc.property(fc.integer({ min: -most, max: most }), (value) => {
      const relative = addressWithSeed(`${PAGE}?a=1&seed=old&a=2#top`, value);
      expect(relative).toBe(`?a=1&seed=${value}&a=2#top`);
      expect(seedInAddress(PAGE + relative)).toEqual({ ok: true, value });
    }),
    { seed: 1 },
  );
});
