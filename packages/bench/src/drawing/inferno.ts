// What Inferno's JSX compiler gives with every hint: child flags, linkEvent and a should-update hook.
import { linkEvent, newComponentVNode, newVNode, render, type VNode } from 'inferno';
import { node } from '../node.ts';
import { type Action, apply, BUTTONS, empty, isMemoised, type Row } from '../table.ts';

// Inferno's VNodeFlags, which it publishes only as a const enum.
const WITH_TEXT = 1 | 2;
const WITH_LIST = 1 | 4;
const WITH_ONE = 1 | 8;
const EMPTY = 1 | 16;
const WITH_KEYED_LIST = 1 | 32;
const COMPONENT = 8192 | 16;

interface RowProps {
  readonly row: Row;
  readonly selected: boolean;
}

let state = empty;

function act(action: Action): void {
  state = apply(action, state);
  draw();
}

const select = (id: number): void => act({ type: 'select', id });
const remove = (id: number): void => act({ type: 'remove', id });

function RowView({ row: { id, label }, selected }: RowProps): VNode {
  const link = newVNode(WITH_TEXT, 'a', null, label, { onClick: linkEvent(id, select) });
  const icon = newVNode(EMPTY, 'span', 'icon', null, { 'aria-hidden': 'true' });
  const cross = newVNode(WITH_ONE, 'a', null, icon, { onClick: linkEvent(id, remove) });
  return newVNode(
    WITH_LIST,
    'tr',
    selected ? 'selected' : null,
    [
      newVNode(WITH_TEXT, 'td', 'id', id),
      newVNode(WITH_ONE, 'td', 'label', link),
      newVNode(WITH_ONE, 'td', 'remove', cross),
      newVNode(EMPTY, 'td', 'rest'),
    ],
    null,
    isMemoised ? null : id,
  );
}

const ROW_HOOKS = {
  onComponentShouldUpdate: (last: RowProps, next: RowProps): boolean =>
    last.row !== next.row || last.selected !== next.selected,
};

const buttons = newVNode(
  WITH_LIST,
  'div',
  null,
  BUTTONS.map((type) =>
    newVNode(WITH_TEXT, 'button', null, type, { id: type, onClick: () => act({ type }) }),
  ),
);

function draw(): void {
  const rows = isMemoised
    ? state.rows.map((row) =>
        newComponentVNode(
          COMPONENT,
          RowView,
          { row, selected: row.id === state.selected },
          row.id,
          ROW_HOOKS,
        ),
      )
    : state.rows.map((row) => RowView({ row, selected: row.id === state.selected }));
  const body = newVNode(rows.length > 0 ? WITH_KEYED_LIST : EMPTY, 'tbody', null, rows);
  render(
    newVNode(WITH_LIST, 'div', null, [buttons, newVNode(WITH_ONE, 'table', null, body)]),
    node,
  );
}

draw();
