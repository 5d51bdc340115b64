// The table that every entrant draws, and what its buttons do to it.
export interface Row {
  readonly id: number;
  readonly label: string;
}

export interface Table {
  readonly rows: readonly Row[];
  readonly selected: number;
}

export const BUTTONS = ['create', 'many', 'append', 'update', 'swap', 'clear'] as const;

export type Action =
  | { readonly type: (typeof BUTTONS)[number] }
  | { readonly type: 'select' | 'remove'; readonly id: number };

/** Without it, every row's view is called and compared at each change, as in most programs. */
export const isMemoised = !location.search.endsWith('&unmemoised');

export const empty: Table = { rows: [], selected: 0 };

const KINDS = ['green', 'black', 'white', 'smoked', 'iced', 'spiced', 'roasted'];
const PLACES = ['Assam', 'Uji', 'Yunnan', 'Kericho', 'Rize'];
let lastId = 0;

export const newRows = (length: number): Row[] =>
  Array.from({ length }, () => {
    const id = ++lastId;
    return { id, label: `${KINDS[id % KINDS.length]} tea from ${PLACES[id % PLACES.length]}` };
  });

export function apply(action: Action, { rows, selected }: Table): Table {
  switch (action.type) {
    case 'create':
      return { rows: newRows(1000), selected: 0 };
    case 'many':
      return { rows: newRows(10_000), selected: 0 };
    case 'append':
      return { rows: rows.concat(newRows(1000)), selected };
    case 'update':
      return {
        rows: rows.map((row, index) => (index % 10 ? row : { id: row.id, label: `${row.label}!` })),
        selected,
      };
    case 'swap': {
      const [early, late] = [rows[1], rows[998]];
      return { rows: early && late ? rows.with(1, late).with(998, early) : rows, selected };
    }
    case 'clear':
      return empty;
    case 'select':
      return { rows, selected: action.id };
    case 'remove':
      return { rows: rows.filter((row) => row.id !== action.id), selected };
  }
}
