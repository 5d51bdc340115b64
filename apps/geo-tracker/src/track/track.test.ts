import fc from 'fast-check';
import { expect, test } from 'vitest';
import { line } from '../fixtures/receiver.ts';
import { addPoint, mergeInto } from './live-track.ts';
import { toPoint } from './point.ts';
import { emptyTrack, pagesOf, pointsSince, totalsOf, trackFrom } from './track.ts';

const points = line({ seconds: 1200, every: 30 }).map((fix, index) =>
  toPoint(fix, index % 17 === 0 ? 'Bridge' : 'Line'),
);
const trackOf = (some) => some.reduce(addPoint, emptyTrack);

test('a new point leaves the earlier pages as they are, uncopied', () => {
  const before = trackOf(points.slice(0, 35));
  expect(pagesOf(before)).toHaveLength(4);
  expect(addPoint(before, points[35]).earlier).toBe(before.earlier);
});

test('points may come from other tabs in any order, and any number of times', () => {
  fc.assert(
    fc.property(fc.array(fc.shuffledSubarray(points), { maxLength: 5 }), (batches) => {
      const all = new Set(batches.flat());
      const expected = trackOf(points.filter((point) => all.has(point)));
      expect(batches.reduce(mergeInto, emptyTrack)).toEqual(expected);
    }),
    { seed: 1 },
  );
});

test('one fix that two tabs stamped a moment apart is one point', () => {
  const theirs = points.map((point) => ({ ...point, time: point.time + 3 }));
  expect(mergeInto(trackOf(points), theirs)).toEqual(trackOf(theirs));
});

test('what is new since an older track is found across a page break', () => {
  const [older, newer] = [trackOf(points.slice(0, 28)), trackOf(points.slice(0, 33))];
  expect(pointsSince(newer, older)).toEqual(points.slice(28, 33));
  expect(pointsSince(newer, newer)).toEqual([]);
});

test('a track that did more than grow at its end must be drawn afresh', () => {
  expect(pointsSince(emptyTrack, trackOf(points))).toBeNull();
  expect(pointsSince(trackOf(points), emptyTrack)).toBeNull();
  expect(pointsSince(trackOf(points), trackOf(points.slice(1)))).toBeNull();
});

test.each([
  ['a steady hill', [0, 1, 2, 3, 4, 5, 6, 7], 7],
  ['two hills', [10, 50, 20, 60, 0], 80],
  ['a hill with a small dip', [0, 20, 17, 40], 40],
  ['a descent with a small rise', [40, 20, 23, 0], 0],
  ['an altimeter that wavers', [10, 12, 8, 12, 9, 11, 8, 12], 0],
  ['heights that come and go', [null, 100, null, null, 130, null], 30],
  ['a valley below the sea', [0, -400, -380], 20],
])('the climb of %s', (_name, altitudes, climb) => {
  const hill = altitudes.map((altitude, at) => ({ ...points[at], accuracy: null, altitude }));
  expect(totalsOf(trackFrom(hill)).heights.climb).toBe(climb);
});

test('a lift that was taken while recording had stopped is not climbed', () => {
  const [foot, top] = [0, 500].map((altitude) => ({ ...points[0], altitude, join: 'None' }));
  expect(totalsOf(trackFrom([foot, top])).heights).toMatchObject({ climb: 0, highest: 500 });
});
