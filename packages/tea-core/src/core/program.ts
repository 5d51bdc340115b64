import type { Cmd, Sub } from './nodes.ts';

/** A program with no view. Its message type is the one that `update` takes. */
export interface Program<Model, Msg, Flags = void> {
  readonly init: (flags: Flags) => readonly [Model, Cmd<NoInfer<Msg>>];
  readonly update: (msg: Msg, model: Model) => readonly [Model, Cmd<NoInfer<Msg>>];
  readonly subscriptions?: (model: Model) => Sub<NoInfer<Msg>>;
}
