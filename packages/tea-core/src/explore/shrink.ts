// Turns a failing story into shorter and plainer ones.
import type { Settings } from './moves.ts';
import { type Choice, choiceOf, Story, waitFor } from './story.ts';
import type { Subject } from './world.ts';

/** Trying every pair of steps is worth its cost only in a story that is short already. */
const SHORT = 16;

const ROUND_WAITS = [100, 500, 1000, 5000, 10_000, 60_000];

/** Stories like this one, but simpler, each played to its end. Some may no longer fail. */
export function* simplerStories(
  program: Subject,
  settings: Settings,
  story: Story,
  effort: { stepsLeft: number },
): Generator<Story> {
  function begin(choices: readonly Choice[], randomSeed = story.randomSeed): Story {
    const variant = new Story(program, settings, randomSeed);
    for (const choice of choices) variant.repeat(choice);
    return variant;
  }

  function play(choices: readonly Choice[], randomSeed?: number): Story {
    const variant = begin(choices, randomSeed);
    variant.rest((moves) => {
      const move = moves.find(({ kind }) => kind === 'answer') ?? moves[0];
      if (move) variant.make(move, 0, moves);
    });
    return variant;
  }

  /** Puts some other move in the place of one step, or of two. */
  function* substitutes(choices: readonly Choice[]): Generator<readonly Choice[]> {
    if (choices.length > SHORT) return;
    for (const [index, { kind }] of choices.entries()) {
      const offered = begin(choices.slice(0, index)).world?.moves() ?? [];
      for (const move of offered.slice(0, SHORT)) {
        const choice = choiceOf(move, 0, offered);
        yield choices.toSpliced(index, 2, choice);
        if (kind === 'key') yield choices.with(index, choice);
      }
    }
  }

  if (story.randomSeed !== 0) yield play(story.choices, 0);
  for (const variants of [variantsOf, substitutes]) {
    for (const choices of variants(story.choices)) {
      if (effort.stepsLeft <= 0) return;
      const variant = play(choices);
      effort.stepsLeft -= variant.choices.length + 1;
      if (isSimpler(variant.choices, story.choices)) yield variant;
    }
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

  // 'a' and then 'b' reads better than the reverse. Requests change with them, so go by place.
  const byPlace = choices.map((choice) =>
    /answer|fail/.test(choice.kind) ? { ...choice, target: '' } : choice,
  );
  for (const [first, one] of choices.entries()) {
    for (const [second, other] of choices.entries()) {
      if (
        first < second &&
        one.kind === 'edit' &&
        one.family === other.family &&
        one.way > other.way
      ) {
        yield byPlace
          .with(first, { ...one, way: other.way })
          .with(second, { ...other, way: one.way });
      }
    }
  }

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
    const unit = 10 ** Math.floor(Math.log10(choice.way - 1));
    const nextBelow = Math.floor((choice.way - 1) / unit) * unit;
    yield* [...ROUND_WAITS, nextBelow].filter((ms) => ms < choice.way).map(waitFor);
    return;
  }
  if (choice.kind === 'fail') yield { ...choice, kind: 'answer', way: 0 };
  if (choice.place > 0) yield { ...choice, target: '', place: 0 };
  for (let way = 0; way < Math.min(choice.way, 12); way++) yield { ...choice, way };
}

/** What makes a story hard to read, worst first. */
const COSTS: readonly ((choice: Choice, index: number) => number)[] = [
  () => 1,
  ({ kind }) => (kind === 'fail' || kind === 'key' ? 1 : 0),
  ({ tab }) => tab,
  ({ kind, way }) => (kind === 'wait' ? 0 : way),
  ({ kind, way }, index) => (kind === 'edit' ? -way * index : 0),
  ({ place }) => place,
  ({ kind, way }) => (kind === 'wait' ? way : 0),
];

function isSimpler(one: readonly Choice[], other: readonly Choice[]): boolean {
  for (const cost of COSTS) {
    const total = (choices: readonly Choice[]): number =>
      choices.reduce((sum, choice, index) => sum + cost(choice, index), 0);
    if (total(one) !== total(other)) return total(one) < total(other);
  }
  return false;
}
