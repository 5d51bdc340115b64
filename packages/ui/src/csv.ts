export type Cell = string | number;

/**
 * A table as CSV that a spreadsheet opens faithfully: marked as UTF-8, and with an apostrophe
 * before any text that it would otherwise run as a formula.
 */
export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('')}`;

function toField(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
