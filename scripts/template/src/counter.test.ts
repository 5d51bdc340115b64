import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { counter } from './counter.ts';

test('it counts by itself until it is told not to', () => {
  const app = simulate(counter);
  app.click('Add one a second');
  app.advance(seconds(3));
  app.click('Add one a second');
  app.advance(seconds(60));
  expect(app.text('Count')).toBe('3');
  app.expectIdle();
});
