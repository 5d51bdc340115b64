// Plays one story: makes its moves, checks the invariants after each, and brings it to rest.
import { Unheard } from '../testing/user.ts';
import type { App, Kind, Settings } from './moves.ts';
import { opening, type Subject, type TabMove, World } from './world.ts';

/** A move that was made, described so that it can be found again in a story that differs. */
export interface Choice {
  readonly kind: Kind;
  readonly tab: number;
  readonly family: string;
  readonly target: string;
  /** Its number among the moves of its family that were on offer. */
  readonly place: number;
  /** Which of the move's ways was taken. For a wait, the milliseconds. */
  readonly way: number;
}

export interface Failure {
  readonly error: unknown;
  /** What threw, in words. */
  readonly culprit: string;
  /** The line that throws, if that is not the last step. */
  readonly line?: string;
}

export const waitFor = (ms: number): Choice => ({
  kind: 'wait',
  tab: 0,
  family: '',
  target: '',
  place: 0,
  way: ms,
});

export function choiceOf(move: TabMove, way: number, offered: readonly TabMove[]): Choice {
  const { kind, tab, family, target } = move;
  const place = offered.filter((other) => isAlike(other, move)).indexOf(move);
  return { kind, tab, family, target, place, way };
}

const TAB_NAMES = ['app', 'other'];

/** Limits on coming to rest. A timer that is further off, or keeps coming back, is not a one-off. */
const REST = { ms: 3_600_000, waits: 100, roundsOfAnswers: 10, answers: 200, messages: 4000 };

/** A wait ends once it has started this many effects, or an hour of polling would bury the story. */
const MOST_NEW_EFFECTS = 4;

export class Story {
  readonly choices: Choice[] = [];
  /** Decides what `Random.generate` gives. */
  readonly randomSeed: number;
  failure: Failure | undefined;
  /** Whether it got as far as `atRest`. */
  cameToRest = false;
  readonly #settings: Settings;
  /** For each choice, its line of a test. Few stories are printed, so it is written on demand. */
  readonly #lines: (() => string)[] = [];
  #world: World | undefined;

  constructor(program: Subject, settings: Settings, randomSeed: number) {
    this.randomSeed = randomSeed;
    this.#settings = settings;
    this.#attempt('the program', undefined, () => {
      this.#world = new World(program, settings, randomSeed);
    });
    this.#check();
  }

  /** The browser, for as long as nothing has failed. */
  get world(): World | undefined {
    return this.failure ? undefined : this.#world;
  }

  /** Makes one of the moves on offer, and says whether anything heard it. */
  make(move: TabMove, way: number, offered: readonly TabMove[]): boolean {
    const action = move.prepare(way);
    try {
      action.run();
    } catch (error) {
      if (error instanceof Unheard) return false;
      this.failure = { error, culprit: 'the program' };
    }
    this.choices.push(choiceOf(move, way, offered));
    this.#lines.push(() => action.source(TAB_NAMES[move.tab] ?? ''));
    this.#check();
    return true;
  }

  /** Lets time pass, but stops early after some number of messages or when `isEnough` says so. */
  wait(ms: number, mostMessages: number, isEnough = (): boolean => false): number {
    const { world } = this;
    if (!world) return 0;
    const limit = world.messageCount + mostMessages;
    const mostPending = world.pendingCount + MOST_NEW_EFFECTS;
    let passed = 0;
    this.#attempt('the program', undefined, () =>
      world.wait(
        ms,
        () => world.messageCount >= limit || world.pendingCount >= mostPending || isEnough(),
        (stretch) => {
          passed += stretch;
        },
      ),
    );
    this.#noteWait(passed);
    this.#check();
    return passed;
  }

  /** Two waits in a row are one line. */
  #noteWait(ms: number): void {
    const last = this.choices.at(-1);
    const total = last?.kind === 'wait' ? last.way + ms : ms;
    if (last?.kind === 'wait') {
      this.choices.pop();
      this.#lines.pop();
    }
    this.choices.push(waitFor(total));
    this.#lines.push(() => `app.advance(${total});`);
  }

  /** Makes a choice from another story, or the nearest to it, or none if there is nothing like it. */
  repeat(choice: Choice): void {
    if (choice.kind === 'wait') {
      this.wait(choice.way, REST.messages);
      return;
    }
    const alike = this.world?.moves().filter((move) => isAlike(move, choice)) ?? [];
    const inPlace = alike[choice.place];
    const move =
      inPlace?.target === choice.target
        ? inPlace
        : (alike.find(({ target }) => target === choice.target) ?? inPlace ?? alike.at(-1));
    if (move) this.make(move, Math.min(choice.way, move.ways - 1), alike);
  }

  /** Answers all that waits, with `answerOne`, runs the one-off timers, and then calls `atRest`. */
  rest(answerOne: (moves: readonly TabMove[]) => void): void {
    const { world } = this;
    if (!world) return;
    const left = { ...REST };
    const lastMessage = world.messageCount + REST.messages;
    const isPending = (): boolean => world.pendingCount > 0;

    while (!this.failure) {
      const timers = world.oneOffTimers();
      const mayWait = left.ms > 0 && left.roundsOfAnswers > 0 && left.waits > 0;
      const moves = world.answers();
      if (moves.length > 0) {
        if (left.answers-- === 0) return;
        answerOne(moves);
      } else if (mayWait && (timers.length > 0 || world.isLagging)) {
        if (world.messageCount >= lastMessage) return;
        left.waits--;
        const hasRung = (): boolean =>
          timers.length > 0 ? timers.some(({ status }) => status !== 'running') : !world.isLagging;
        left.ms -= this.wait(left.ms, lastMessage - world.messageCount, hasRung);
        if (isPending()) left.roundsOfAnswers--;
      } else {
        this.cameToRest = !isPending();
        if (this.cameToRest) this.#hold('atRest', [...world.tabs]);
        return;
      }
    }
  }

  /** The story as the lines of a test. */
  source(): string {
    const steps = this.#lines.map((line) => line());
    return [opening(this.#settings, this.randomSeed), ...steps, this.failure?.line ?? []]
      .flat()
      .join('\n');
  }

  #check(): void {
    const { world } = this;
    if (!world) return;
    world.tabs.forEach((app, tab) => {
      this.#attempt('the view', `${TAB_NAMES[tab]}.text();`, () => world.draw(app));
      this.#attempt('the title', `${TAB_NAMES[tab]}.title;`, () => app.title);
    });
    this.#hold('always', world.tabs);
  }

  #hold(name: 'always' | 'atRest', tabs: readonly App[]): void {
    const invariant = this.#settings[name];
    if (!invariant) return;
    const all = invariant.length > 1 ? `, [${TAB_NAMES.slice(0, tabs.length).join(', ')}]` : '';
    tabs.forEach((app, tab) => {
      let result: unknown;
      this.#attempt(name, `${name}(${TAB_NAMES[tab]}${all});`, () => {
        result = invariant(app, tabs);
      });
      if (result instanceof Promise) {
        result.catch(() => {});
        throw new TypeError(`${name} must not be async: explore would never see it fail.`);
      }
    });
  }

  #attempt(culprit: string, line: string | undefined, action: () => unknown): void {
    if (this.failure) return;
    try {
      action();
    } catch (error) {
      this.failure = { error, culprit, line };
    }
  }
}

type Likeness = Pick<Choice, 'kind' | 'tab' | 'family'>;

const isAlike = (one: Likeness, other: Likeness): boolean =>
  one.kind === other.kind && one.tab === other.tab && one.family === other.family;
