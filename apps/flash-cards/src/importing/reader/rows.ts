import { hasCloze } from './cloze.ts';
import { countLineEnds } from './text.ts';

export type Cell = {
  readonly text: string;
  /** `stray` opens a quote that is not closed at the end of a cell, and is kept as written. */
  readonly form: 'bare' | 'quoted' | 'stray';
};

export type Row = {
  readonly line: number;
  readonly cells: readonly Cell[];
  readonly source: string;
};

type Scanned = { readonly cell: Cell; readonly end: number };

/**
 * Splits text into rows of cells. CSV libraries read on from a stray quote to the next one that
 * fits, which swallows the rows between; here a stray quote affects only its own cell.
 */
export function splitRows(text: string, separator: string, quoting: boolean): readonly Row[] {
  const rows: Row[] = [];
  let line = 1;
  let at = 0;

  while (at < text.length) {
    const start = at;
    const cells: Cell[] = [];

    for (;;) {
      const { cell, end } = scanCell(text, at, separator, quoting);
      cells.push(cell);
      at = end;
      if (at >= text.length || text[at] === '\n') {
        break;
      }
      at += separator.length;
    }

    const source = text.slice(start, at);
    rows.push({ line, cells, source });
    line += 1 + countLineEnds(source);
    at += 1;
  }
  return rows;
}

export function isFilled(cell: Cell): boolean {
  return cell.text.trim() !== '';
}

/** Whether a row has the makings of a card: two sides, or a sentence with a gap. */
export function isFull(row: Row): boolean {
  return filledCount(row) > 1 || hasCloze(row.source);
}

export const rowOf = (line: number, source: string, texts: readonly string[]): Row => ({
  line,
  source,
  cells: texts.map((text) => ({ text, form: 'bare' })),
});

export function filledCount(row: Row): number {
  return row.cells.filter(isFilled).length;
}

function scanCell(text: string, start: number, separator: string, quoting: boolean): Scanned {
  const opening = skipPadding(text, start, separator);
  const opens = quoting && text[opening] === '"';
  const quoted = opens ? scanQuoted(text, opening, separator) : null;
  if (quoted !== null) {
    return quoted;
  }

  let end = start;
  while (!endsCell(text, end, separator)) {
    end += 1;
  }
  return { cell: { text: text.slice(start, end), form: opens ? 'stray' : 'bare' }, end };
}

function scanQuoted(text: string, opening: number, separator: string): Scanned | null {
  let closing = text.indexOf('"', opening + 1);
  while (closing !== -1 && text[closing + 1] === '"') {
    closing = text.indexOf('"', closing + 2);
  }
  if (closing === -1) {
    return null;
  }

  const end = skipPadding(text, closing + 1, separator);
  if (!endsCell(text, end, separator)) {
    return null;
  }
  const content = text.slice(opening + 1, closing).replaceAll('""', '"');
  return { cell: { text: content, form: 'quoted' }, end };
}

function skipPadding(text: string, start: number, separator: string): number {
  let at = start;
  while (!endsCell(text, at, separator) && ' \t\u00a0'.includes(text.charAt(at))) {
    at += 1;
  }
  return at;
}

function endsCell(text: string, at: number, separator: string): boolean {
  return (
    at >= text.length ||
    text[at] === '\n' ||
    (text[at] === separator[0] && text.startsWith(separator, at))
  );
}
