// Drawing 1,351 cards takes many frames, so only those in view are drawn. All rows are one height,
// which gives the scroll bar its true length and each card its place.

export interface Grid {
  readonly columns: number;
  /** The style sheet keeps the list from growing taller than this. */
  readonly mostRows: number;
  /** The first row in view, counted from 0. */
  readonly topRow: number;
  /** The id on the card that was last focused or opened. It stays drawn, so the focus is not lost. */
  readonly cursor: number | null;
}

export const COLUMNS = { narrow: 3, wide: 4 };
export const MOST_ROWS = { short: 4, tall: 7 };

export const initialGrid: Grid = {
  columns: COLUMNS.wide,
  mostRows: MOST_ROWS.short,
  topRow: 0,
  cursor: null,
};

const SPARE_ROWS = 1;
const ROWS_IN_A_PAGE = 4;

export const rowCount = ({ columns }: Grid, cards: number): number => Math.ceil(cards / columns);

/** The places to draw, in order: the rows in view, and the cursor with Tab's next stop each way. */
export function placesToDraw(grid: Grid, cards: number, cursorPlace: number | null): number[] {
  // After a resize, the browser reports its shorter scroll position only a frame later.
  const topRow = Math.min(grid.topRow, rowCount(grid, cards) - 1);
  const first = Math.max(0, topRow - SPARE_ROWS) * grid.columns;
  // Between two rows, a part of one more shows.
  const length = (grid.mostRows + 1 + 2 * SPARE_ROWS) * grid.columns;
  const inView = Array.from({ length }, (_, offset) => first + offset);
  const atCursor = cursorPlace === null ? [] : [cursorPlace - 1, cursorPlace, cursorPlace + 1];

  return [...new Set([...inView, ...atCursor])]
    .filter((place) => place >= 0 && place < cards)
    .sort((a, b) => a - b);
}

/** Where a key leads from a place, or `null` if it is not one of the grid's keys. */
export function placeAfterKey(
  { columns }: Grid,
  cards: number,
  place: number,
  key: string,
): number | null {
  const distance = new Map([
    ['ArrowLeft', -1],
    ['ArrowRight', 1],
    ['ArrowUp', -columns],
    ['ArrowDown', columns],
    ['PageUp', -columns * ROWS_IN_A_PAGE],
    ['PageDown', columns * ROWS_IN_A_PAGE],
    ['Home', -cards],
    ['End', cards],
  ]).get(key);
  return distance === undefined ? null : Math.max(0, Math.min(cards - 1, place + distance));
}
