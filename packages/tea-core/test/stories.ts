import { simulate } from '../src/testing/index.ts';

/** The story in the error that `explore` throws, and what was thrown in that story. */
export function storyOf(exploring: () => unknown): { story: string; cause: Error } {
  try {
    exploring();
  } catch (error) {
    if (!error.message.startsWith('explore found a story')) throw error;
    return { story: error.message.split('\n\n')[1], cause: error.cause };
  }
  throw new Error('Expected explore to find something, but it did not.');
}

/** Runs a story's text, as if it had been pasted into a test. */
export function paste(story: string, program: unknown, options: object = {}): void {
  const scope = { simulate, program, ...options };
  new Function(...Object.keys(scope), story)(...Object.values(scope));
}
