import { describe, expect, test } from 'vitest';
import { faults } from '../../test/faults/index.ts';
import { paste, storyOf } from '../../test/stories.ts';
import { explore } from './index.ts';

describe.each(faults)('$name', ({ program, options, shortest }) => {
  test('is found, in a short story that fails again when pasted', () => {
    const { story, cause } = storyOf(() => explore(program(true), options));

    const steps = story
      .split('\n')
      .filter((line) => /^(app|other)\.(?!text\(|storage\.lag)|openTab/.test(line));
    expect(steps.length, story).toBeLessThanOrEqual(shortest);
    expect(() => paste(story, program(true), options)).toThrow(cause.message);
  });

  test('is not found in the correct twin', () => {
    expect(explore(program(false), { ...options, runs: 50 }).runs).toBe(50);
  });
});
