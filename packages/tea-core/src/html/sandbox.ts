import { none } from '../core/cmd.ts';
import type { App } from '../runtime/run.ts';
import { type MountOptions, mount, type ViewProgram } from './mount.ts';
import type { Html } from './nodes.ts';

/** A program with no effects. `init` is its first model, or a function that gives it. */
export interface Sandbox<Model, Msg> {
  readonly init: Model | (() => Model);
  readonly update: (msg: Msg, model: Model) => Model;
  readonly view: (model: Model) => Html<NoInfer<Msg>>;
}

/**
 * Mounts a program that has no effects. With no options it starts nothing, and returns the full
 * program, for `simulate` and the like.
 */
export function sandbox<Model, Msg>(program: Sandbox<Model, Msg>): ViewProgram<Model, Msg>;
export function sandbox<Model, Msg>(
  program: Sandbox<Model, Msg>,
  options: MountOptions<void>,
): App<Model, Msg>;
export function sandbox<Model, Msg>(
  { init, update, view }: Sandbox<Model, Msg>,
  options?: MountOptions<void>,
): ViewProgram<Model, Msg> | App<Model, Msg> {
  const program: ViewProgram<Model, Msg> = {
    // A model is data, so a function here can only be the kind that gives one.
    init: () => [typeof init === 'function' ? (init as () => Model)() : init, none],
    update: (msg, model) => [update(msg, model), none],
    view,
  };
  return options ? mount(program, options) : program;
}
