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
 * Makes a program with no effects, whose `update` returns just the next model. Pass the result to
 * `mount` or `simulate`.
 *
 * @example
 * const counter = sandbox({ init: 0, update, view });
 * mount(counter, { node: document.querySelector('#app') });
 */
export function sandbox<Model, Msg>(program: Sandbox<Model, Msg>): ViewProgram<Model, Msg>;
/**
 * Makes a program with no effects, and mounts it at once.
 *
 * @example sandbox({ init: 0, update, view }, { node: document.querySelector('#app') });
 */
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
