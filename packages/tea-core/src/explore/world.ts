// One simulated browser, with the moves that can be made in it.
import type { SimulatedEffect } from '../testing/effect-log.ts';
import { type Insides, insides } from '../testing/insides.ts';
import type { Simulated } from '../testing/session.ts';
import { simulate } from '../testing/simulate.ts';
import { answers, emissions } from './answers.ts';
import { movesInView } from './controls.ts';
import {
  type Action,
  type App,
  call,
  isWritable,
  literal,
  type Move,
  oneOf,
  type Settings,
} from './moves.ts';

export type Subject = Simulated<unknown, unknown, unknown>;

/** A move, and the number of the tab in which it is made. */
export interface TabMove extends Move {
  readonly tab: number;
}

const HOUR = 3_600_000;

/** How long a tab may take to hear of another's write. */
const LAG = 50;

/** A wait ends early after this many timers, so that an hour costs little even to a busy program. */
const MOST_TIMERS = 10_000;

/** Of the options of `explore`, those that are for `simulate`. */
function worldOptions(settings: Settings, randomSeed: number): Record<string, unknown> {
  const {
    seed,
    runs,
    steps,
    texts,
    files,
    replies,
    failures,
    emits,
    mishaps,
    always,
    atRest,
    ...rest
  } = settings;
  return randomSeed === 0 ? rest : { ...rest, seed: randomSeed };
}

/** The first line of a story. An option that cannot be written out goes by its name. */
export function opening(settings: Settings, randomSeed: number): string {
  const options = Object.entries(worldOptions(settings, randomSeed))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (isWritable(value) ? `${name}: ${literal(value)}` : name));
  if (options.length === 0) return 'const app = simulate(program);';
  const flat = options.join(', ');
  const lines = options.map((option) => `\n  ${option.replaceAll('\n', '\n  ')},`).join('');
  return `const app = simulate(program, {${flat.includes('\n') ? `${lines}\n` : ` ${flat} `}});`;
}

// `simulate` lists every simulation that it makes.
const insidesOf = (app: App): Insides => insides.get(app) as Insides;

export class World {
  readonly tabs: [App, ...App[]];
  readonly #program: Subject;
  readonly #settings: Settings;

  constructor(program: Subject, settings: Settings, randomSeed: number) {
    this.#program = program;
    this.#settings = settings;
    this.tabs = [simulate(program, worldOptions(settings, randomSeed))];
  }

  /** Calls `view`, as a mounted program would after a message. */
  draw(app: App): void {
    if (this.#program.view) insidesOf(app).tree();
  }

  /** All that could happen next, apart from waiting. */
  moves(): TabMove[] {
    return this.#inEachTab((app) => {
      const { tree, isHeld } = insidesOf(app);
      const fromOutside = [
        ...answers(app, this.#settings),
        ...emissions(app, this.#settings, isHeld),
      ];
      if (isHidden(app))
        return [...fromOutside.filter(({ kind }) => kind !== 'key'), ...showAgain(app)];

      const inView = this.#program.view ? movesInView(app, tree(), this.#settings) : [];
      return [...inView, ...fromOutside, ...this.#browserMoves(app)];
    });
  }

  /** The moves that bring the program nearer to rest. */
  answers(): TabMove[] {
    return this.#inEachTab((app) => [...answers(app, this.#settings), ...showAgain(app)]);
  }

  #inEachTab(list: (app: App) => Move[]): TabMove[] {
    return this.tabs.flatMap((app, tab) => list(app).map((move) => Object.assign(move, { tab })));
  }

  #browserMoves(app: App): Move[] {
    // A program that listens to other tabs expects them, unless the test says what may happen.
    const expectsTabs = app.subscriptions('Storage.changes').length > 0;
    const { mishaps = expectsTabs ? ['secondTab'] : [] } = this.#settings;
    const moves: Move[] = [];
    const offer = <A>(
      kind: Move['kind'],
      values: readonly A[],
      prepare: (value: A) => Action,
    ): void => {
      if (kind === 'back' || mishaps.some((mishap) => mishap === kind)) {
        moves.push(...oneOf({ kind, family: kind, target: '' }, values, prepare));
      }
    };

    if (insidesOf(app).tab.canGoBack) offer('back', [null], () => call(app, 'back'));
    // While one tab is away another would run on, with no limit to how often it ticks.
    const absences = this.tabs.length === 1 ? [[], [{ away: HOUR }]] : [[]];
    offer('reload', absences, (args) => call(app, 'reload', ...args));
    offer('hiddenTab', [null], () => call(app, 'setVisible', false));
    if (app !== this.tabs[0]) return moves;

    offer('clockJump', [HOUR, -HOUR, 24 * HOUR], (ms) => call(app, 'jumpClock', ms));
    offer('fullStorage', [app.storage.fault ? null : 'Full'], (fault) =>
      setStorage(app, 'fault', fault),
    );
    if (this.tabs.length === 1) offer('secondTab', [0, LAG], (lag) => this.#openTab(app, lag));
    return moves;
  }

  #openTab(app: App, lag: number): Action {
    const slowDown = setStorage(app, 'lag', lag);
    return {
      run: () => {
        slowDown.run();
        this.tabs.push(app.openTab());
      },
      source: (name) =>
        `${lag > 0 ? `${slowDown.source(name)}\n` : ''}const other = ${name}.openTab();`,
    };
  }

  /** How long it is until the next timer rings, or `undefined` if none is set. */
  get untilNextTimer(): number | undefined {
    return insidesOf(this.tabs[0]).clock.untilNext;
  }

  /** The effects that wait for a timer that rings once: a sleep, a debounce, a `Time.at`. */
  oneOffTimers(): SimulatedEffect[] {
    return this.tabs.flatMap((app) => {
      const { isHeld } = insidesOf(app);
      return app
        .effects({ status: 'running' })
        .filter((effect) => (effect.kind === 'Sub' ? effect.name === 'Time.at' : !isHeld(effect)));
    });
  }

  /** Whether a tab has yet to hear of another's write. */
  get isLagging(): boolean {
    return insidesOf(this.tabs[0]).storage.unheard > 0;
  }

  get pendingCount(): number {
    return this.tabs.reduce((count, app) => count + app.pending().length, 0);
  }

  get messageCount(): number {
    return this.tabs.reduce((count, app) => count + app.messages.length, 0);
  }

  /**
   * Lets up to `ms` pass, a timer at a time, until `isEnough` says so. `passed` is told of each
   * stretch before it begins, since a timer may throw.
   */
  wait(ms: number, isEnough: () => boolean, passed: (ms: number) => void): void {
    let left = ms;
    for (let timers = 0; left > 0 && timers < MOST_TIMERS; timers++) {
      const stretch = Math.min(left, Math.max(1, Math.ceil(this.untilNextTimer ?? left)));
      left -= stretch;
      passed(stretch);
      this.tabs[0].advance(stretch);
      if (isEnough()) return;
    }
  }
}

const setStorage = (app: App, field: 'fault' | 'lag', value: unknown): Action => ({
  run: () => Object.assign(app.storage, { [field]: value }),
  source: (name) => `${name}.storage.${field} = ${literal(value)};`,
});

const isHidden = (app: App): boolean => !insidesOf(app).tab.visible$.value;

const showAgain = (app: App): Move[] =>
  oneOf({ kind: 'hiddenTab', family: 'show', target: '' }, isHidden(app) ? [null] : [], () =>
    call(app, 'setVisible', true),
  );
