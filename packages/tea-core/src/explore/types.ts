import type { FlagsOption } from '../runtime/run.ts';
import type { SimulatedEffect } from '../testing/effect-log.ts';
import type { Simulation, WorldOptions } from '../testing/types.ts';

/** Something that the browser can do to a program, but does in a story only if asked. */
export type Mishap = 'reload' | 'secondTab' | 'hiddenTab' | 'clockJump' | 'fullStorage';

/** Throws if something is wrong. It is called for each open tab, and `tabs` lists them all. */
export type Invariant<Model, Msg> = (
  app: Simulation<Model, Msg>,
  tabs: readonly Simulation<Model, Msg>[],
) => void;

/** Lists the values that an effect may give. `app` is for reading the time, say. */
export type Outcomes<Model, Msg> = (
  effect: SimulatedEffect,
  app: Simulation<Model, Msg>,
) => readonly unknown[] | undefined;

export interface StoryOptions<Model, Msg> extends Omit<WorldOptions, 'seed' | 'onError'> {
  /** The same seed gives the same stories. 0 by default. */
  readonly seed?: number;
  /** How many stories to try. 700 by default. */
  readonly runs?: number;
  /** The most steps in a story, before it is brought to rest. 40 by default. */
  readonly steps?: number;
  /** What may be typed, beside a few plain and awkward texts. */
  readonly texts?: readonly string[];
  /** What may be chosen in a file field: each file's text, by its name. */
  readonly files?: Readonly<Record<string, string>>;
  /**
   * The good answers for a waiting Task or Cmd, as `respond`, `resolve` or `emit` takes them.
   *
   * @example replies: () => [{ json: [] }, { json: ['Sencha'] }]
   */
  readonly replies?: Outcomes<Model, Msg>;
  /** The errors with which a Task of your own may fail. Those of built-in effects are known. */
  readonly failures?: Outcomes<Model, Msg>;
  /** The values that a Sub may give, such as a port's, or that a Cmd may give before its last. */
  readonly emits?: Outcomes<Model, Msg>;
  /**
   * What else may happen. By default nothing, but a second tab is opened for a program that listens
   * to other tabs, and for an invariant that declares its `tabs` parameter.
   */
  readonly mishaps?: readonly Mishap[];
  /** Throws if something is wrong. It is called after each step, and must not change anything. */
  readonly always?: Invariant<Model, Msg>;
  /** Like `always`, but called when all effects have been answered and one-off timers have run. */
  readonly atRest?: Invariant<Model, Msg>;
}

export type ExploreOptions<Model, Msg, Flags = void> = StoryOptions<Model, Msg> &
  FlagsOption<Flags>;

/** What `explore` did, when it found nothing wrong. The lists are sorted. */
export interface ExploreReport {
  readonly runs: number;
  readonly steps: number;
  /** The types of the messages that `update` handled. A child's is like `'rows.Removed'`. */
  readonly messages: readonly string[];
  /** The names of the controls that were worked. */
  readonly controls: readonly string[];
  /** The names of the Tasks that were left waiting, for lack of `replies`. */
  readonly unanswered: readonly string[];
}
