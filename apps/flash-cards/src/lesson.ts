// Flags bring in what is known before the program starts.
//
// A pure program cannot read the address bar or a setting. The code that starts it does, and hands
// the values to `init`: mount(program, { node, flags: { name: 'Ada', url: 'decks/german.json' } })
import { Cmd, Http, type HttpError, type Result, type Step, Task } from 'tea-core';
import { button, div, figcaption, figure, type Html, output, p } from 'tea-core/html';
import * as v from 'valibot';

type Flags = { name: string; url: string };

const Card = v.object({ front: v.string(), back: v.string() });
type Card = v.InferOutput<typeof Card>;

// A server may send one card or a list. Either way, this schema gives one card.
const FirstCard = v.union([
  Card,
  v.pipe(
    v.looseTuple([Card]),
    v.transform(([first]) => first),
  ),
]);

type Table =
  | { type: 'Loading' }
  | { type: 'Failed'; error: HttpError }
  | { type: 'Showing'; card: Card; side: 'front' | 'back' };

type Model = { name: string; table: Table };

type Msg = { type: 'GotCard'; result: Result<Card, HttpError> } | { type: 'ClickedFlip' };

// One flag goes into the model, and the other into the first command.
function init({ name, url }: Flags): Step<Model, Msg> {
  const request = Http.get({ url, schema: FirstCard, timeout: 10_000 });

  return [
    { name, table: { type: 'Loading' } },
    Task.attempt(request, (result) => ({ type: 'GotCard', result })),
  ];
}

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'GotCard':
      return [{ ...model, table: deal(msg.result) }, Cmd.none];

    case 'ClickedFlip':
      return [{ ...model, table: flip(model.table) }, Cmd.none];
  }
}

const deal = (result: Result<Card, HttpError>): Table =>
  result.ok
    ? { type: 'Showing', card: result.value, side: 'front' }
    : { type: 'Failed', error: result.error };

const flip = (table: Table): Table =>
  table.type === 'Showing' ? { ...table, side: table.side === 'front' ? 'back' : 'front' } : table;

function view({ name, table }: Model): Html<Msg> {
  switch (table.type) {
    case 'Loading':
      return p({ role: 'status' }, ['Loading…']);

    case 'Failed':
      return p({ role: 'alert' }, [Http.describe(table.error)]);

    case 'Showing':
      return div({}, [
        figure({ class: table.side }, [
          output({ 'aria-label': 'Card' }, [table.card[table.side]]),
          figcaption({}, [name]),
        ]),
        button({ onClick: { type: 'ClickedFlip' } }, ['Flip']),
      ]);
  }
}

export const program = { init, update, view };
