// A program with one of everything that the debugger has to show, for its tests to drive.
import { checkbox, field, Icons, page, panel, pushButton, readout } from '@tea-core/ui';
import {
  Cmd,
  Dom,
  Http,
  type HttpError,
  Port,
  RemoteData,
  type Result,
  Sub,
  Task,
  Time,
} from 'tea-core';
import { div, type Html, input, p, type ViewProgram } from 'tea-core/html';
import * as v from 'valibot';

export interface Model {
  readonly guest: string;
  readonly cups: number;
  readonly steeping: boolean;
  readonly seconds: number;
  readonly order: RemoteData<{ readonly tea: string }, HttpError>;
  readonly menu: string | null;
  readonly stirring: boolean;
  readonly stock: readonly { readonly id: number; readonly grams: number }[];
}

export type Msg =
  | { readonly type: 'Poured' }
  | { readonly type: 'SwitchedSteeping'; readonly on: boolean }
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'Ordered' }
  | { readonly type: 'GotOrder'; readonly result: Result<{ tea: string }, HttpError> }
  | { readonly type: 'ChoseMenu'; readonly file: File }
  | { readonly type: 'Stocked'; readonly tins: number }
  | { readonly type: 'SwitchedStirring'; readonly on: boolean }
  | { readonly type: 'Weighed'; readonly id: number };

export interface Flags {
  readonly guest: string;
}

export const sign = Port.outgoing<string>('sign');

const init = ({ guest }: Flags): [Model, Cmd<Msg>] => [
  {
    guest,
    cups: 0,
    steeping: false,
    seconds: 0,
    order: RemoteData.notAsked,
    menu: null,
    stirring: false,
    stock: [],
  },
  sign.send(`Welcome, ${guest}`),
];

const placeOrder: Cmd<Msg> = Cmd.latest(
  'order',
  Task.attempt(Http.get({ url: './order', schema: v.object({ tea: v.string() }) }), (result) => ({
    type: 'GotOrder',
    result,
  })),
);

function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Poured':
      return [{ ...model, cups: model.cups + 1 }, Cmd.none];
    case 'SwitchedSteeping':
      return [{ ...model, steeping: msg.on }, Cmd.none];
    case 'Ticked':
      return [{ ...model, seconds: model.seconds + 1 }, Cmd.none];
    case 'Ordered':
      return [{ ...model, order: RemoteData.loading }, placeOrder];
    case 'GotOrder':
      return [{ ...model, order: RemoteData.fromResult(msg.result) }, Cmd.none];
    case 'ChoseMenu':
      return [{ ...model, menu: msg.file.name }, Cmd.none];
    case 'Stocked': {
      const stock = Array.from({ length: msg.tins }, (_, id) => ({ id, grams: 100 }));
      return [{ ...model, stock }, Cmd.none];
    }
    case 'SwitchedStirring':
      return [{ ...model, stirring: msg.on }, Cmd.none];
    case 'Weighed': {
      const tin = model.stock[msg.id];
      const stock = tin ? model.stock.with(msg.id, { ...tin, grams: tin.grams - 1 }) : model.stock;
      return [{ ...model, stock }, Cmd.none];
    }
  }
}

const subscriptions = (model: Model): Sub<Msg> =>
  Sub.batch([
    Dom.keys({ p: { type: 'Poured' } }),
    model.steeping ? Time.every(1000, (now) => ({ type: 'Ticked', now })) : Sub.none,
    model.stirring ? Time.frames((now) => ({ type: 'Weighed', id: now % 50_000 })) : Sub.none,
  ]);

function describeOrder(order: Model['order']): string {
  switch (order.type) {
    case 'NotAsked':
      return 'None';
    case 'Loading':
      return 'Coming';
    case 'Failure':
      return 'Spilt';
    case 'Success':
      return order.value.tea;
  }
}

const view = (model: Model): Html<Msg> =>
  page({ name: 'Tea room', tagline: 'Something to debug', mark: Icons.plus, narrow: true }, [
    panel({}, [
      p({ id: 'sign', class: 'muted' }),
      div({ class: 'row spread' }, [
        readout('Cups', model.cups),
        readout('Seconds', model.seconds),
        readout('Your tea', describeOrder(model.order)),
      ]),
      div({ class: 'row' }, [
        pushButton('Pour', { type: 'Poured' }, { kind: 'primary' }),
        pushButton('Order', { type: 'Ordered' }),
        checkbox('Steep', model.steeping, (on) => ({ type: 'SwitchedSteeping', on })),
      ]),
      field({ id: 'menu', label: 'Menu' }, (tied) =>
        input({ ...tied, type: 'file', onFiles: ([file]) => ({ type: 'ChoseMenu', file }) }),
      ),
    ]),
  ]);

export const teaRoom: ViewProgram<Model, Msg, Flags> = { init, update, subscriptions, view };
