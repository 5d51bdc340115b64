import {
  a,
  button,
  div,
  type Html,
  lazy,
  sandbox,
  span,
  table,
  tbody,
  td,
  tr,
} from 'tea-core/html';
import { node } from '../node.ts';
import { type Action, apply, BUTTONS, empty, isMemoised, type Row, type Table } from '../table.ts';

const rowView = ({ id, label }: Row, selected: boolean): Html<Action> =>
  tr({ key: id, class: selected && 'selected' }, [
    td({ class: 'id' }, [id]),
    td({ class: 'label' }, [a({ onClick: { type: 'select', id } }, [label])]),
    td({ class: 'remove' }, [
      a({ onClick: { type: 'remove', id } }, [span({ class: 'icon', 'aria-hidden': 'true' })]),
    ]),
    td({ class: 'rest' }),
  ]);

const buttons = (): Html<Action> =>
  div(
    {},
    BUTTONS.map((type) => button({ id: type, onClick: { type } }, [type])),
  );

const view = ({ rows, selected }: Table): Html<Action> =>
  div({}, [
    lazy(buttons, []),
    table({}, [
      tbody(
        {},
        isMemoised
          ? rows.map((row) => lazy(rowView, [row, row.id === selected], row.id))
          : rows.map((row) => rowView(row, row.id === selected)),
      ),
    ]),
  ]);

sandbox({ init: empty, update: apply, view }, { node });
