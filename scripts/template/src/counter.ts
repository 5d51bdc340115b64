import { checkbox, Icons, page, panel, pushButton, readout } from '@tea-core/ui';
import { Cmd, Sub, Time } from 'tea-core';
import type { Html, ViewProgram } from 'tea-core/html';

interface Model {
  readonly count: number;
  readonly automatic: boolean;
}

type Msg =
  | { readonly type: 'ClickedAdd' }
  | { readonly type: 'Ticked' }
  | { readonly type: 'SwitchedAutomatic'; readonly on: boolean };

const init = (): [Model, Cmd<Msg>] => [{ count: 0, automatic: false }, Cmd.none];

function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'ClickedAdd':
    case 'Ticked':
      return [{ ...model, count: model.count + 1 }, Cmd.none];
    case 'SwitchedAutomatic':
      return [{ ...model, automatic: msg.on }, Cmd.none];
  }
}

const subscriptions = (model: Model): Sub<Msg> =>
  model.automatic ? Time.every(1000, () => ({ type: 'Ticked' })) : Sub.none;

const NAME = 'App title';

const view = (model: Model): Html<Msg> =>
  page({ name: NAME, tagline: 'A new tea-core app', mark: Icons.plus, narrow: true }, [
    panel({ class: 'centred' }, [
      readout('Count', model.count, { size: 'display' }),
      pushButton('Add one', { type: 'ClickedAdd' }, { kind: 'primary', icon: Icons.plus }),
      checkbox('Add one a second', model.automatic, (on) => ({ type: 'SwitchedAutomatic', on })),
    ]),
  ]);

export const counter: ViewProgram<Model, Msg> = { init, update, subscriptions, view };
