import { minutes, seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

const readouts = (app) => ['Phase', 'Timer', 'Completed'].map((name) => app.text(name));

test('the timer runs only between Start and Pause', () => {
  const app = simulate(program);
  app.expectIdle();

  app.click('Start');
  app.advance(seconds(90));
  app.click('Pause');
  app.expectIdle();
  expect(app.text('Timer')).toBe('23:30');

  app.click('Elapsed');
  expect(app.text('Timer')).toBe('01:30');
});

test('phases follow on, the fourth break is long, and Clear starts over', () => {
  const app = simulate(program);
  app.click('Start');
  app.advance(minutes(25));
  expect(readouts(app)).toEqual(['Relax', '05:00', '0']);

  app.advance(minutes(90));
  expect(readouts(app)).toEqual(['Chillout', '20:00', '3']);

  app.click('Clear');
  expect(readouts(app)).toEqual(['Focus', '25:00', '0']);
  app.expectIdle();
});
