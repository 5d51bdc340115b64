import type { Cmd, Sub } from './nodes.ts';

export type Step<Model, Msg, News = never> = [News] extends [never]
  ? readonly [model: Model, cmd: Cmd<Msg>]
  : readonly [model: Model, cmd: Cmd<Msg>, news?: News];

/** What a program's `update` returns. `ReturnType` would give `any` if its `Msg` is `never`. */
export type StepOf<P> = P extends {
  readonly update: (...given: never) => infer Returned extends readonly unknown[];
}
  ? Returned
  : never;

/**
 * The third argument of `update`: the time at which the message is handled.
 *
 * @example function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg>
 */
export interface Now {
  /** Milliseconds since 1970, by the program's clock. */
  readonly now: number;
}

/**
 * A program with no view: how it starts, how each message changes its model, and what it listens
 * to.
 *
 * @example const program: Program<Model, Msg> = { init, update, subscriptions };
 */
export interface Program<Model, Msg, Flags = void> {
  readonly init: (flags: Flags) => readonly [Model, Cmd<NoInfer<Msg>>];
  /** Is given the time as well, if it declares a third parameter. */
  readonly update: (msg: Msg, model: Model, ...time: Now[]) => readonly [Model, Cmd<NoInfer<Msg>>];
  readonly subscriptions?: (model: Model) => Sub<NoInfer<Msg>>;
}
