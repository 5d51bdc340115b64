// Picks the names of failed tests out of what turbo prints.
import { stripVTControlCharacters } from 'node:util';

/** Turbo begins each line with its task, as in `stopwatch:test: `. */
const TASK_LINE = /^(\S+?):(test|e2e): (.*)$/;
const VITEST_FAILURE = /^\s*FAIL\s+(.+)$/;
const PLAYWRIGHT_FAILURE = /^\s*\d+\) (.+ › .+?)[\s─]*$/;
const FAILED_TASKS = /^\s*Failed:\s+(.+)$/;

/** One line for each failed task, then one for each failed test. */
export function failuresIn(output) {
  const tasks = new Set();
  const tests = new Set();
  for (const line of stripVTControlCharacters(output).split(/\r?\n/)) {
    const [, name, task, text = ''] = TASK_LINE.exec(line) ?? [];
    const test = (task === 'e2e' ? PLAYWRIGHT_FAILURE : VITEST_FAILURE).exec(text)?.[1];
    if (test) tests.add(`${name}: ${test}`);
    for (const failed of FAILED_TASKS.exec(line)?.[1].split(', ') ?? []) tasks.add(failed);
  }
  return [...tasks, ...tests];
}
