import type { Guess } from './dialect.ts';
import { isCertainHeader } from './header.ts';
import type { Doubt } from './reading.ts';
import { isFilled, type Row } from './rows.ts';

/** Decides whether quotes wrap cells, given the rows as they are if so. */
export function guessQuoting(rows: readonly Row[], separator: string): Guess<boolean> {
  const stray = rows.find((row) => row.cells.some((cell) => cell.form === 'stray'));
  const quoted = rows.find((row) => row.cells.some((cell) => cell.form === 'quoted'));

  if (quoted === undefined) {
    const doubted = stray !== undefined && separator !== '\t';
    return doubted ? doubtQuoting(false, stray, 'is never closed') : { value: false, doubts: [] };
  }

  const everyCell = rows.every((row) =>
    row.cells.every((cell) => cell.form === 'quoted' || !isFilled(cell)),
  );
  const swallowing = rows.find((row) => swallowsRows(row, separator));
  const written =
    (everyCell && swallowing === undefined) || rows.slice(0, 10).some(isCertainHeader);

  // Quizlet separates with tabs and never quotes, so there a quote has to earn its meaning.
  if (separator === '\t' && !written) {
    if (swallowing !== undefined) {
      return doubtQuoting(false, swallowing, 'would join several cards or sides into one');
    }
    const holds = (pattern: RegExp): boolean =>
      rows.some((row) =>
        row.cells.some((cell) => cell.form === 'quoted' && pattern.test(cell.text)),
      );
    // A spreadsheet that quotes only where it must leaves no quote open, and none around nothing.
    const typed = stray !== undefined || holds(/^\s*$/);
    if (typed || !holds(/["\n\t]/)) {
      const wraps = !typed && holds(/[,;]/);
      return doubtQuoting(wraps, quoted, 'may wrap the cell or belong to its text');
    }
  }
  if (stray !== undefined) {
    return doubtQuoting(true, stray, 'is never closed, and was kept as text');
  }
  if (swallowing !== undefined && !written) {
    return doubtQuoting(true, swallowing, 'joins what could be separate cards or sides');
  }
  return { value: true, doubts: [] };
}

function swallowsRows(row: Row, separator: string): boolean {
  const lines = row.source.split('\n');
  const joined = lines.length > 1 || row.cells.length === 1;
  return (
    joined && row.source !== '' && lines.every((line) => line === '' || line.includes(separator))
  );
}

function doubtQuoting(value: boolean, row: Row, why: string): Guess<boolean> {
  const taken = value ? 'Pairs of quotes were read as wrapping cells' : 'Quotes were kept as text';
  const doubt: Doubt = {
    about: 'quoting',
    message: `A quote on line ${row.line} ${why}. ${taken}.`,
    options: [
      { label: 'Quotes wrap cells', choices: { quoting: true } },
      { label: 'Quotes are text', choices: { quoting: false } },
    ],
  };
  return { value, doubts: [doubt] };
}
