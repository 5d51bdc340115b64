import fc from 'fast-check';
import { hours, minutes } from 'tea-core/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { describeInterval, grades, progressSchema, review } from './schedule.ts';

const DAY = hours(24);
const START = Date.UTC(2022, 11, 29, 12, 30);

test('a new card is due in 1 minute, 6 minutes, 10 minutes or 8 days', () => {
  const waits = grades.map((grade) => review(null, grade, START).dueAt - START);
  expect(waits).toEqual([minutes(1), minutes(6), minutes(10), 8 * DAY]);
});

test('reviews made when due give the intervals of the FSRS reference', () => {
  const answers = [...Array(6).fill('Good'), 'Again', 'Again', ...Array(5).fill('Good')];
  let progress = null;
  const days = answers.map((grade) => {
    const now = progress?.dueAt ?? START;
    // Through JSON, as between two visits.
    progress = JSON.parse(JSON.stringify(review(progress, grade, now)));
    return Math.floor((progress.dueAt - now) / DAY);
  });
  expect(days).toEqual([0, 2, 11, 46, 163, 498, 0, 0, 2, 4, 7, 12, 21]);
});

test('with the clock set back, a review counts as following the last at once', () => {
  const learned = review(null, 'Easy', START);
  const earlier = START - 400 * DAY;
  const wait = review(learned, 'Good', earlier).dueAt - earlier;
  expect(wait).toBe(review(learned, 'Good', START).dueAt - START);
});

test('the time 0 is not taken for the present', () => {
  expect(review(null, 'Good', 0).dueAt).toBe(minutes(10));
});

test('any grades at any times, in any order, give progress that can be stored', () => {
  const answer = fc.tuple(fc.constantFrom(...grades), fc.integer({ min: 0, max: 3 * START }));
  fc.assert(
    fc.property(fc.array(answer, { maxLength: 40, size: 'max' }), (answers) => {
      let progress = null;
      for (const [grade, now] of answers) {
        progress = review(progress, grade, now);
        expect(v.is(progressSchema, progress)).toBe(true);
        expect(progress.dueAt).toBeGreaterThan(now);
      }
    }),
    { seed: 1 },
  );
});

test('any progress that can be read can be reviewed', () => {
  const stored = fc.record({
    stage: fc.constantFrom('Learning', 'Review', 'Relearning'),
    step: fc.nat(),
    stability: fc.double({ min: 0.001, max: 36_500, noNaN: true }),
    difficulty: fc.double({ min: 1, max: 10, noNaN: true }),
    reviews: fc.nat(),
    lapses: fc.nat(),
    reviewedAt: fc.integer({ min: 0, max: Date.UTC(9999, 0) }),
    dueAt: fc.integer({ min: 0, max: Date.UTC(9999, 0) }),
  });
  fc.assert(
    fc.property(stored, fc.constantFrom(...grades), (progress, grade) =>
      v.is(progressSchema, review(progress, grade, START)),
    ),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  [minutes(6), '6 min'],
  [DAY, '1 day'],
  [46 * DAY, '46 days'],
  [163 * DAY, '5.4 mo'],
  [498 * DAY, '1.4 yr'],
])('%d ms reads as %s', (ms, text) => {
  expect(describeInterval(ms)).toBe(text);
});
