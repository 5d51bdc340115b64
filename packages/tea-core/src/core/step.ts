import { type Cmd, openAll, sealCmd } from './nodes.ts';

type Pair<Model, Msg> = readonly [Model, Cmd<Msg>];

const inOrder = <Msg>(cmds: readonly Cmd<Msg>[]): Cmd<Msg> =>
  sealCmd({ kind: 'Batch', nodes: openAll(cmds) });

/**
 * Passes the model of a step through more functions that return steps, and starts all their
 * commands in order.
 *
 * @example Step.andThen(closeEditor(model), save, (saved) => select(saved, id))
 */
export function andThen<Model, Msg>(
  step: Pair<Model, Msg>,
  ...further: readonly ((model: NoInfer<Model>) => Pair<Model, Msg>)[]
): Pair<Model, Msg> {
  return further.reduce(([model, earlier], next) => {
    const [changed, later] = next(model);
    return [changed, inOrder([earlier, later])];
  }, step);
}

/**
 * Adds commands to a step. They start after its own.
 *
 * @example Step.also(openDeck(model, name), Task.ignore(Dom.focus('card')))
 */
export const also = <Model, Msg>(
  [model, cmd]: Pair<Model, Msg>,
  ...cmds: readonly Cmd<Msg>[]
): Pair<Model, Msg> => [model, inOrder([cmd, ...cmds])];
