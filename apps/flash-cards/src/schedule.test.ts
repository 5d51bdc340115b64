import fc from 'fast-check';
import { hours, minutes } from 'tea-core/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { dayOf } from './day.ts';
import { describeInterval, grades, progressSchema, review as reviewIn } from './schedule.ts';

const DAY = hours(24);
const START = Date.UTC(2022, 11, 29, 12, 30);

const review = (progress, grade, now) => reviewIn(progress, grade, now, 'UTC');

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

test.each(['15:00', '15:55', '23:55', '03:00'])(
  'a card begun at %s local time gets 2, 11 and 46 days',
  (time) => {
    let progress = null;
    const days = Array.from({ length: 4 }, () => {
      const now = progress?.dueAt ?? Date.parse(`2025-01-06T${time}-08:00`);
      progress = reviewIn(progress, 'Good', now, 'America/Los_Angeles');
      return Math.floor((progress.dueAt - now) / DAY);
    });
    expect(days).toEqual([0, 2, 11, 46]);
  },
);

test('an evening and the next morning are two days, though the UTC date is one', () => {
  const first = reviewIn(null, 'Good', Date.parse('2025-01-06T21:00-08:00'), 'America/Los_Angeles');
  const waitFrom = (time) =>
    reviewIn(first, 'Good', Date.parse(time), 'America/Los_Angeles').dueAt - Date.parse(time);
  expect(waitFrom('2025-01-07T03:59-08:00')).toBe(2 * DAY);
  expect(waitFrom('2025-01-07T04:00-08:00')).toBe(7 * DAY);
});

test('every moment lies in a day that begins at 04:00, also when the clocks change', () => {
  const zones = [
    'America/Los_Angeles',
    'Europe/Helsinki',
    'Asia/Kathmandu',
    'Pacific/Chatham',
    'Pacific/Auckland',
  ];
  const changes = [
    '2025-03-08',
    '2025-03-29',
    '2025-04-04',
    '2025-09-26',
    '2025-10-25',
    '2025-11-01',
  ];
  for (const timeZone of zones) {
    const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
    for (const date of changes) {
      for (let hour = 0; hour < 60; hour += 1) {
        const moment = Date.parse(date) + hours(hour);
        const { start, end } = dayOf(moment, timeZone);
        expect([clock.format(start), start <= moment, moment < end]).toEqual(['04:00', true, true]);
      }
    }
  }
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
