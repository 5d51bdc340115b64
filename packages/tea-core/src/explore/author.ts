// Makes up stories, at random, but leaning towards what earlier stories have not reached.
import type { Random } from 'fast-check';
import { featureOfMoves, featuresOfModel } from './features.ts';
import { type Kind, type Settings, typeOf } from './moves.ts';
import { type Choice, Story } from './story.ts';
import type { Subject, TabMove, World } from './world.ts';

/** How often each kind of move is made, compared with the others. */
const WEIGHTS: Readonly<Record<Kind, number>> = {
  click: 4,
  edit: 4,
  key: 2,
  pointer: 1,
  answer: 4,
  fail: 1.5,
  emit: 3,
  wait: 4,
  back: 2,
  reload: 1,
  secondTab: 4,
  hiddenTab: 1.5,
  clockJump: 1,
  fullStorage: 0.5,
};

/** Each story scales each kind by one of these, so that in some, replies are slow, or never fail. */
const MOODS = [0.1, 1, 1, 3];

const WAITS = [100, 1000, 10_000, 60_000, 3_600_000];

/** A wait ends after this many messages, or a ticking program would spend all its time there. */
const MOST_TICKS = 60;

/** Any further, and a story has usually wandered back to familiar ground. */
const STEPS_FROM_LANDMARK = 12;

/** A situation that some story has been in, with the shortest known way there. */
interface Landmark {
  /** How many stories have been there. */
  visits: number;
  /** The number of the last one. */
  lastRun: number;
  choices: readonly Choice[];
  randomSeed: number;
}

export class Author {
  runs = 0;
  steps = 0;
  rests = 0;
  readonly messages = new Set<string>();
  readonly controls = new Set<string>();
  readonly unanswered = new Set<string>();

  readonly #program: Subject;
  readonly #settings: Settings & { readonly steps: number };
  readonly #steers: boolean;
  readonly #landmarks = new Map<string, Landmark>();
  /** The moves that have been tried, each with the situation in which it was. */
  readonly #tried = new Set<string>();

  /** With `steers` off, it leaves all to chance: the benchmark compares the two. */
  constructor(program: Subject, settings: Settings & { readonly steps: number }, steers = true) {
    this.#program = program;
    this.#settings = settings;
    this.#steers = steers;
  }

  write(random: Random): Story {
    const { steps } = this.#settings;
    const start = this.#steers && random.nextInt(0, 2) > 0 ? this.#rareLandmark(random) : undefined;
    const story = new Story(
      this.#program,
      this.#settings,
      start?.randomSeed ?? random.nextInt(0, 999),
    );
    for (const choice of start?.choices ?? []) story.repeat(choice);

    const weights = { ...WEIGHTS };
    // `Object.keys` forgets which keys there are.
    for (const kind of Object.keys(weights) as Kind[])
      weights[kind] *= pick(random, MOODS, () => 1) ?? 1;

    const heard = new Map<unknown, number>();
    let news = this.#noteMessages(story, heard);
    const room = Math.max(1, steps - story.choices.length);
    const length = random.nextInt(1, start ? Math.min(room, STEPS_FROM_LANDMARK) : room);
    for (let step = 0; step < length && story.world; step++) {
      const moves = story.world.moves();
      if (this.#steers) this.#noteLandmarks(story, story.world, moves, news);
      this.#step(story, story.world, moves, weights, random);
      news = this.#noteMessages(story, heard);
    }

    story.rest((moves) => {
      const move = pick(random, moves, ({ kind }) => (kind === 'fail' ? 1 : 4));
      if (move) story.make(move, random.nextInt(0, move.ways - 1), moves);
    });
    this.#noteMessages(story, heard);
    this.#noteEnd(story);
    return story;
  }

  #step(
    story: Story,
    world: World,
    moves: readonly TabMove[],
    weights: typeof WEIGHTS,
    random: Random,
  ): void {
    const situation = featureOfMoves(moves);
    const sizes = new Map<string, number>();
    for (const { family } of moves) sizes.set(family, (sizes.get(family) ?? 0) + 1);

    const move = pick(random, [...moves, undefined], (move) => {
      if (!move) return weights.wait * (world.untilNextTimer === undefined ? 0.1 : 1);
      // A list of a hundred rows should not crowd out the one button beside it.
      const share = (sizes.get(move.family) ?? 1) ** -0.7;
      const isNew = this.#steers && !this.#tried.has(situation + move.family + move.target);
      return weights[move.kind] * share * (isNew ? 4 : 1);
    });

    if (!move) {
      story.wait(someWait(random, world.untilNextTimer), MOST_TICKS);
      return;
    }
    const wasHeard = story.make(move, random.nextInt(0, move.ways - 1), moves);
    if (wasHeard && move.control !== undefined) this.controls.add(move.control);
    this.#tried.add(situation + move.family + move.target);
  }

  /** Gives the types of the messages that have come since the last look. */
  #noteMessages(story: Story, heard: Map<unknown, number>): string {
    const types = new Set<string>();
    for (const { messages } of story.world?.tabs ?? []) {
      for (const message of messages.slice(heard.get(messages))) types.add(typeOf(message));
      heard.set(messages, messages.length);
    }
    for (const type of types) this.messages.add(type);
    return [...types].join();
  }

  #noteLandmarks(story: Story, world: World, moves: readonly TabMove[], news: string): void {
    const features = [`${news} ${featureOfMoves(moves)}`, ...featuresOfModel(world.tabs[0].model)];
    for (const feature of features) {
      const landmark = this.#landmarks.get(feature);
      if (landmark && landmark.lastRun < this.runs) {
        landmark.visits++;
        landmark.lastRun = this.runs;
      }
      if (landmark && landmark.choices.length <= story.choices.length) continue;
      this.#landmarks.set(feature, {
        visits: landmark?.visits ?? 1,
        lastRun: this.runs,
        choices: [...story.choices],
        randomSeed: story.randomSeed,
      });
    }
  }

  #rareLandmark(random: Random): Landmark | undefined {
    return pick(random, [...this.#landmarks.values()], ({ visits }) => visits ** -2);
  }

  #noteEnd(story: Story): void {
    this.runs++;
    this.steps += story.choices.length;
    if (story.cameToRest) {
      this.rests++;
    } else {
      for (const app of story.world?.tabs ?? []) {
        for (const { name } of app.pending()) this.unanswered.add(name);
      }
    }
  }
}

/** Mostly up to the next timer or a part of the way, since races lie on either side of it. */
function someWait(random: Random, untilNextTimer: number | undefined): number {
  const round = WAITS[random.nextInt(0, WAITS.length - 1)] ?? 0;
  if (untilNextTimer === undefined) return round;
  const waits = [untilNextTimer, untilNextTimer, untilNextTimer / 2, round];
  return Math.max(1, Math.ceil(waits[random.nextInt(0, waits.length - 1)] ?? 0));
}

function pick<A>(random: Random, items: readonly A[], weigh: (item: A) => number): A | undefined {
  const weights = items.map(weigh);
  let left = random.nextDouble() * weights.reduce((sum, weight) => sum + weight, 0);
  const index = weights.findIndex((weight) => {
    left -= weight;
    return left < 0;
  });
  return items.at(index);
}
