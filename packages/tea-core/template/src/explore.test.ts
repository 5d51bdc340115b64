import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { program } from './program.ts';

// explore uses the app at random, and prints the shortest story that breaks the rule.
// To see one, take `disabled` off the "Take one" button.
test('whatever a user does, the count is never below zero', () => {
  explore(program, {
    runs: 20,
    always: (app) => expect(app.model.count).toBeGreaterThanOrEqual(0),
  });
});
