import { Component, type ComponentChild, h, render } from 'preact';
import { node } from '../node.ts';
import { type Action, apply, BUTTONS, empty, type Row } from '../table.ts';

interface RowProps {
  readonly row: Row;
  readonly selected: boolean;
}

let state = empty;

function act(action: Action): void {
  state = apply(action, state);
  draw();
}

class RowView extends Component<RowProps> {
  readonly select = (): void => act({ type: 'select', id: this.props.row.id });
  readonly remove = (): void => act({ type: 'remove', id: this.props.row.id });

  override shouldComponentUpdate({ row, selected }: RowProps): boolean {
    return row !== this.props.row || selected !== this.props.selected;
  }

  render({ row, selected }: RowProps): ComponentChild {
    const icon = h('span', { class: 'icon', 'aria-hidden': 'true' });
    return h(
      'tr',
      { class: selected ? 'selected' : undefined },
      h('td', { class: 'id' }, row.id),
      h('td', { class: 'label' }, h('a', { onClick: this.select }, row.label)),
      h('td', { class: 'remove' }, h('a', { onClick: this.remove }, icon)),
      h('td', { class: 'rest' }),
    );
  }
}

const buttons = h(
  'div',
  null,
  BUTTONS.map((type) => h('button', { id: type, onClick: () => act({ type }) }, type)),
);

function draw(): void {
  const rows = state.rows.map((row) =>
    h(RowView, { key: row.id, row, selected: row.id === state.selected }),
  );
  render(h('div', null, buttons, h('table', null, h('tbody', null, rows))), node);
}

draw();
