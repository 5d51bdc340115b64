import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './program.ts';

// simulate runs the program with no browser, on a clock that the test moves.
test('it counts by itself until it is told not to', () => {
  const app = simulate(program);
  app.click('Add one a second');
  app.advance(seconds(3));
  app.click('Add one a second');
  app.advance(seconds(60));

  expect(app.text('Count')).toBe('3');
  app.expectIdle();
});
