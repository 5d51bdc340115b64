import { hours, seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

test('the time is unknown until the clock answers', () => {
  const app = simulate(program, { hold: ['Time.now'] });
  expect(app.text('Current time')).toBe('Unknown');

  app.resolve('Time.now', new Date(2025, 0, 1, 9, 30).getTime());
  expect(app.text('Current time')).toBe('09:30:00');
});

test('the clock ticks on the second', () => {
  const app = simulate(program, { now: new Date(2025, 0, 1, 9, 30, 0, 900).getTime() });
  app.advance(100);
  expect(app.text('Current time')).toBe('09:30:01');
});

test('only running time counts, with hours when they are needed', () => {
  const app = simulate(program);
  app.click('Start');
  app.advance(1230);
  app.click('Pause');
  app.advance(seconds(5));
  expect(app.text('Elapsed')).toBe('00:01.23');

  app.click('Start');
  app.jumpClock(hours(1));
  app.click('Pause');
  expect(app.text('Elapsed')).toBe('1:00:01.23');

  app.click('Reset');
  expect(app.text('Elapsed')).toBe('00:00.00');
});
