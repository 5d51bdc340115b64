import { app, h, memo, text, type VNode } from 'hyperapp';
import { node } from '../node.ts';
import { type Action, apply, BUTTONS, empty, type Row, type Table } from '../table.ts';

type RowProps = { readonly row: Row; readonly selected: boolean };

const Act = (state: Table, action: Action): Table => apply(action, state);

const rowView = ({ row, selected }: RowProps): VNode<Table> =>
  // @ts-expect-error: its types want a string key, which would cost it a conversion for each row
  h<Table>('tr', { key: row.id, class: selected ? 'selected' : undefined }, [
    h('td', { class: 'id' }, text(row.id)),
    h(
      'td',
      { class: 'label' },
      h<Table>('a', { onclick: [Act, { type: 'select', id: row.id }] }, text(row.label)),
    ),
    h(
      'td',
      { class: 'remove' },
      h<Table>(
        'a',
        { onclick: [Act, { type: 'remove', id: row.id }] },
        h('span', { class: 'icon', 'aria-hidden': 'true' }),
      ),
    ),
    h('td', { class: 'rest' }),
  ]);

/** `memo` takes no key, and the list is matched by key before a memoised view is called. */
const keyedRow = (row: Row, selected: boolean): VNode<Table> =>
  Object.assign(memo<Table, RowProps>(rowView, { row, selected }), { key: row.id });

const buttons = h<Table>(
  'div',
  {},
  BUTTONS.map((type) => h<Table>('button', { id: type, onclick: [Act, { type }] }, text(type))),
);

app<Table>({
  init: empty,
  view: ({ rows, selected }) =>
    h('div', {}, [
      buttons,
      h(
        'table',
        {},
        h(
          'tbody',
          {},
          rows.map((row) => keyedRow(row, row.id === selected)),
        ),
      ),
    ]),
  node: node.appendChild(document.createElement('div')),
});
