// Turns a failing story into shorter and plainer ones.
import type { Settings } from './moves.ts';
import { type Choice, Story, waitFor } from './story.ts';
import type { Subject } from './world.ts';

/** Trying every pair of steps is worth its cost only in a story that is short already. */
const SHORT = 16;

const ROUND_WAITS = [1, 100, 500, 1000, 5000, 10_000, 60_000];

/** Stories like this one, but simpler, each played to its end. Some may no longer fail. */
export function* simplerStories(
  program: Subject,
  settings: Settings,
  story: Story,
): Generator<Story> {
  function play(choices: readonly Choice[], randomSeed: number): Story {
    const variant = new Story(program, settings, randomSeed);
    for (const choice of choices) variant.repeat(choice);
    variant.rest((moves) => {
      const move = moves.find(({ kind }) => kind === 'answer') ?? moves[0];
      if (move) variant.make(move, 0, moves);
    });
    return variant;
  }

  if (story.randomSeed !== 0) yield play(story.choices, 0);
  for (const choices of variantsOf(story.choices)) {
    const variant = play(choices, story.randomSeed);
    if (isSimpler(variant.choices, story.choices)) yield variant;
  }
}

function* variantsOf(choices: readonly Choice[]): Generator<readonly Choice[]> {
  const without = (from: number, count: number): Choice[] => choices.toSpliced(from, count);

  for (let count = choices.length; count >= 1; count = count === 1 ? 0 : Math.ceil(count / 2)) {
    for (let from = 0; from < choices.length; from += count) yield without(from, count);
  }
  if (choices.some(({ tab }) => tab > 0)) yield choices.map((choice) => ({ ...choice, tab: 0 }));

  for (const [index, choice] of choices.entries()) {
    for (const plainer of plainerThan(choice)) yield choices.with(index, plainer);
  }

  for (let first = 0; first < choices.length; first++) {
    const reach = choices.length <= SHORT ? choices.length : Math.min(first + 4, choices.length);
    for (let second = first + 1; second < reach; second++) {
      yield without(second, 1).toSpliced(first, 1);
      if (second > first + 1) yield without(first, second - first + 1);
    }
  }
  if (choices.length > SHORT) return;

  // Once a row or a request is gone, a later step may have to aim at the one before.
  for (let gone = 0; gone < choices.length; gone++) {
    const rest = without(gone, 1);
    for (const [index, choice] of rest.entries()) {
      if (choice.place > 0)
        yield rest.with(index, { ...choice, target: '', place: choice.place - 1 });
      if (choice.kind === 'wait') yield rest.with(index, waitFor(choice.way * 2));
    }
  }
}

function* plainerThan(choice: Choice): Generator<Choice> {
  if (choice.kind === 'wait') {
    yield* ROUND_WAITS.filter((ms) => ms < choice.way).map(waitFor);
    return;
  }
  if (choice.kind === 'fail') yield { ...choice, kind: 'answer', way: 0 };
  if (choice.place > 0) yield { ...choice, target: '', place: 0 };
  for (let way = 0; way < Math.min(choice.way, 12); way++) yield { ...choice, way };
}

/** What makes a story hard to read, worst first. */
const COSTS: readonly ((choice: Choice) => number)[] = [
  () => 1,
  ({ kind }) => (kind === 'fail' ? 1 : 0),
  ({ tab }) => tab,
  ({ kind, way }) => (kind === 'wait' ? 0 : way),
  ({ place }) => place,
  ({ kind, way }) => (kind === 'wait' ? way : 0),
];

function isSimpler(one: readonly Choice[], other: readonly Choice[]): boolean {
  for (const cost of COSTS) {
    const total = (choices: readonly Choice[]): number =>
      choices.reduce((sum, choice) => sum + cost(choice), 0);
    if (total(one) !== total(other)) return total(one) < total(other);
  }
  return false;
}
