import { Schema } from 'effect';
import { Runtime } from 'foldkit';
import { createKeyedLazy, createLazy, type Html, type HtmlBuilder } from 'foldkit/html';
import { node } from '../node.ts';
import { type Action, apply, BUTTONS, empty, type Row, type Table } from '../table.ts';

const Model = Schema.Struct({
  rows: Schema.Array(Schema.Struct({ id: Schema.Number, label: Schema.String })),
  selected: Schema.Number,
});

interface Message {
  readonly _tag: 'Acted';
  readonly action: Action;
}

type Builder = HtmlBuilder<Message>;

const acted = (action: Action): Message => ({ _tag: 'Acted', action });

const rowView = ({ id, label }: Row, selected: boolean, h: Builder): Html =>
  h.keyed('tr')(id, selected ? [h.Class('selected')] : [], [
    h.td([h.Class('id')], [String(id)]),
    h.td([h.Class('label')], [h.a([h.OnClick(acted({ type: 'select', id }))], [label])]),
    h.td(
      [h.Class('remove')],
      [
        h.a(
          [h.OnClick(acted({ type: 'remove', id }))],
          [h.span([h.Class('icon'), h.AriaHidden(true)], [])],
        ),
      ],
    ),
    h.td([h.Class('rest')], []),
  ]);

const buttons = (h: Builder): Html =>
  h.div(
    [],
    BUTTONS.map((type) => h.button([h.Id(type), h.OnClick(acted({ type }))], [type])),
  );

const lazyRow = createKeyedLazy();
const lazyButtons = createLazy();

Runtime.run(
  Runtime.makeApplication({
    Model,
    init: () => ({ model: empty }),
    update: (model: Table, { action }: Message) => ({ model: apply(action, model) }),
    view: ({ rows, selected }: Table, h: Builder) => ({
      title: 'Benchmark',
      body: h.div(
        [],
        [
          lazyButtons(buttons, [h]),
          h.table(
            [],
            [
              h.tbody(
                [],
                rows.map((row) => lazyRow(row.id, rowView, [row, row.id === selected, h])),
              ),
            ],
          ),
        ],
      ),
    }),
    container: node,
  }),
);
