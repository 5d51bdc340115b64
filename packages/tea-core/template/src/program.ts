import { Cmd, type Step, Sub, Time } from 'tea-core';
import {
  button,
  div,
  type Html,
  h1,
  input,
  label,
  main,
  output,
  type ViewProgram,
} from 'tea-core/html';

/** All that the app knows. */
interface Model {
  readonly count: number;
  readonly automatic: boolean;
}

/** All that can happen. */
type Msg =
  | { readonly type: 'ClickedAdd' }
  | { readonly type: 'ClickedTake' }
  | { readonly type: 'SwitchedAutomatic'; readonly on: boolean }
  | { readonly type: 'Ticked' };

const init = (): Step<Model, Msg> => [{ count: 0, automatic: false }, Cmd.none];

/** Gives the next model, and a command for any work to start, such as a request. */
function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'ClickedAdd':
    case 'Ticked':
      return [{ ...model, count: model.count + 1 }, Cmd.none];
    case 'ClickedTake':
      return [{ ...model, count: model.count - 1 }, Cmd.none];
    case 'SwitchedAutomatic':
      return [{ ...model, automatic: msg.on }, Cmd.none];
  }
}

/** Says what to listen to. The timer runs for as long as this returns it. */
const subscriptions = (model: Model): Sub<Msg> =>
  model.automatic ? Time.every(1000, () => ({ type: 'Ticked' })) : Sub.none;

const view = (model: Model): Html<Msg> =>
  main({}, [
    h1({}, ['App title']),
    output({ 'aria-label': 'Count' }, [model.count]),
    div({ class: 'buttons' }, [
      button({ disabled: model.count === 0, onClick: { type: 'ClickedTake' } }, ['Take one']),
      button({ onClick: { type: 'ClickedAdd' } }, ['Add one']),
    ]),
    label({}, [
      input({
        type: 'checkbox',
        checked: model.automatic,
        onCheck: (on) => ({ type: 'SwitchedAutomatic', on }),
      }),
      'Add one a second',
    ]),
  ]);

export const program: ViewProgram<Model, Msg> = { init, update, subscriptions, view };
