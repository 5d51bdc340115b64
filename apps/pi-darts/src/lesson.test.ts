import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

test('there is no estimate before the first dart, and a tick throws one', () => {
  const app = simulate(program);
  expect(app.text('Estimate')).toBe('None yet');

  app.advance(50);
  expect(app.text('Darts')).toBe('1');
});

test('the estimate nears π, with no effect but the timer', () => {
  const app = simulate(program);
  app.advance(seconds(200));
  expect(app.text('Darts')).toBe('4000');
  expect(Number(app.text('Estimate'))).toBeCloseTo(Math.PI, 1);
  expect(app.model.hits).toHaveLength(1000);
  expect(app.effects()).toMatchObject([{ name: 'Time.every' }]);
});
