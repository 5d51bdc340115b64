import { Arbitrary, check, property, type Random, Stream, Value } from 'fast-check';
import type { OptionalWithoutFlags } from '../runtime/run.ts';
import type { Simulated } from '../testing/session.ts';
import { Author } from './author.ts';
import type { Settings } from './moves.ts';
import { simplerStories } from './shrink.ts';
import type { Failure, Story } from './story.ts';
import type { ExploreOptions, ExploreReport, Mishap } from './types.ts';
import type { Subject } from './world.ts';

/** Counted in steps and not in time, so that a seed gives the same story on any machine. */
const MOST_STEPS_TO_SHRINK = 100_000;

const MISHAPS: readonly Mishap[] = ['reload', 'secondTab', 'hiddenTab', 'clockJump', 'fullStorage'];

/**
 * Tests a program by using it: it works the view's controls at random, and answers effects late,
 * out of order or with failures. If the program or an invariant throws, `explore` throws the
 * shortest story that it can find for that, as `simulate` calls to paste into a test.
 *
 * @example
 * explore(search, {
 *   replies: () => [{ json: [] }, { json: ['Sencha'] }],
 *   atRest: (app) => expect(app.has({ role: 'progressbar' })).toBe(false),
 * });
 */
export function explore<Model, Msg, Flags = void>(
  program: Simulated<Model, Msg, Flags>,
  ...[options]: OptionalWithoutFlags<
    Flags,
    ExploreOptions<NoInfer<Model>, NoInfer<Msg>, NoInfer<Flags>>
  >
): ExploreReport {
  // From here on, models and messages are only passed between the program and its own invariants.
  const { author, story } = search(program as Subject, (options ?? {}) as Settings);
  if (story?.failure) throw toError(story, story.failure, options?.seed ?? 0);

  const unanswered = [...author.unanswered].sort();
  if (options?.atRest && author.rests === 0) {
    const advice =
      unanswered.length > 0
        ? `Give replies for ${unanswered.join(', ')}, or use always.`
        : 'Its timers never ran out: use always.';
    throw new Error(`atRest was never called, because the program never came to rest. ${advice}`);
  }
  return {
    runs: author.runs,
    steps: author.steps,
    messages: [...author.messages].sort(),
    controls: [...author.controls].sort(),
    unanswered,
  };
}

/** Tries stories until one fails, and gives the simplest form of that one. */
export function search(
  program: Subject,
  options: Settings,
  steers = true,
): { author: Author; story: Story | undefined } {
  const { seed = 0, runs = 700, steps = 40, always, atRest, mishaps = [] } = options;
  for (const [name, count] of Object.entries({ runs, steps })) {
    if (!Number.isInteger(count) || count < 1) {
      throw new RangeError(`${name} must be a whole number of 1 or more, not ${count}.`);
    }
  }
  if (!Number.isInteger(seed)) throw new RangeError(`seed must be a whole number, not ${seed}.`);
  const unknown = mishaps.find((mishap) => !MISHAPS.includes(mishap));
  if (unknown)
    throw new RangeError(`There is no mishap "${unknown}". There are: ${MISHAPS.join(', ')}.`);

  const wantsTabs = [always, atRest].some((invariant) => invariant && invariant.length > 1);
  const settings = {
    ...options,
    steps,
    mishaps: wantsTabs ? [...mishaps, 'secondTab' as const] : options.mishaps,
  };
  const author = new Author(program, settings, steers);
  const effort = { stepsLeft: MOST_STEPS_TO_SHRINK };

  // What can be done depends on what was done before, so a story is played as it is generated.
  class Stories extends Arbitrary<Story> {
    generate = (random: Random): Value<Story> => new Value(author.write(random), undefined);
    canShrinkWithoutContext = (_value: unknown): _value is Story => false;
    shrink = (story: Story): Stream<Value<Story>> =>
      new Stream(simplerStories(program, settings, story, effort)).map(
        (simpler) => new Value(simpler, undefined),
      );
  }

  const { counterexample } = check(
    property(new Stories(), (story) => !story.failure),
    { seed, numRuns: runs, endOnFailure: false },
  );
  return { author, story: counterexample?.[0] };
}

function toError(story: Story, { error, culprit }: Failure, seed: number): Error {
  const reason = error instanceof Error ? error.message : (JSON.stringify(error) ?? String(error));
  return new Error(
    `explore found a story in which ${culprit} throws (seed ${seed}):\n\n${story.source()}\n\n${reason}`,
    { cause: error },
  );
}
