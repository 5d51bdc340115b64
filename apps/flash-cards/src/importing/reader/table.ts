import { collectCards, type Entry, splitTags } from './cards.ts';
import { hasCloze } from './cloze.ts';
import { type Layout, layOut } from './columns.ts';
import { type Guess, guessSeparator, separatorDoubt, splitSingleLine } from './dialect.ts';
import { findHeader, type Header } from './header.ts';
import { guessQuoting } from './quoting.ts';
import type { Choices, Detected, Doubt, Encoding, Outcome, SkipReason } from './reading.ts';
import { filledCount, isFull, type Row, splitRows } from './rows.ts';
import { columnNames, readSettings, type Settings } from './settings.ts';
import { looksLikeHtml } from './text.ts';

/** Rows of cells, from whatever kind of file. */
export type Table = {
  readonly format: Detected['format'];
  readonly rows: readonly Row[];
  readonly separator: string | null;
  readonly quoting: boolean;
  readonly doubts: readonly Doubt[];
  /** The names of the columns, if the format itself tells them. No row is a header then. */
  readonly names?: readonly string[];
  /** Rows that the format itself tells are no cards. */
  readonly asides?: ReadonlyMap<Row, SkipReason>;
  readonly html?: boolean;
};

export function readDelimited(text: string, encoding: Encoding, choices: Choices): Outcome {
  const settings = readSettings(text);
  return readTable(splitTable(settings, choices), encoding, choices, settings);
}

const noHeader: Header = { row: undefined, doubts: [] };

export function readTable(
  table: Table,
  encoding: Encoding,
  choices: Choices,
  settings: Settings = readSettings(''),
): Outcome {
  const { format, rows, separator, quoting } = table;
  const asides = table.asides ?? findAsides(rows, settings);
  const content = rows.filter((row) => !asides.has(row));
  // Anki names its columns in a setting, so its first row is a note whatever it says.
  const header = table.names
    ? noHeader
    : findHeader(content, choices.header ?? (settings.anki ? false : undefined));
  const frame = findFrame(table.names ? [] : content, header.row);
  const body = content.filter((row) => !frame.has(row));

  const names =
    table.names ??
    header.row?.cells.map((cell) => cell.text) ??
    columnNames(settings, separator ?? ',');
  const layout = layOut(body, names, settings, separator, choices);
  const declaredHtml = table.html ?? settings.html;
  const html = choices.html ?? declaredHtml ?? false;

  const entries = rows.map((row) => ({
    line: row.line,
    source: settings.lines.get(row.line) ?? row.source,
    content: asides.get(row) ?? frame.get(row) ?? noteOf(row, layout, separator, settings),
  }));
  const collected = collectCards(entries, html);
  if ('kind' in collected) {
    return collected;
  }

  const unsplit = separator !== null && collected.cards.length === 0 && !body.some(isFull);
  const { columns, front, back } = layout;
  const hasHeader = header.row !== undefined;
  return {
    kind: 'reading',
    ...collected,
    detected: {
      format,
      encoding,
      separator,
      quoting,
      header: hasHeader,
      html,
      columns,
      front,
      back,
    },
    doubts: [
      ...(unsplit
        ? [separatorDoubt('No row has both a front and a back. Choose what separates them.')]
        : table.doubts),
      ...header.doubts,
      ...layout.doubts,
      ...(declaredHtml === undefined ? doubtHtml(body) : []),
    ],
  };
}

function splitTable(settings: Settings, choices: Choices): Table {
  const { body } = settings;
  const chosen = choices.separator;
  const formatOf = (separator: string): Detected['format'] => {
    if (settings.anki) return 'anki';
    return separator === '\t' ? 'tsv' : 'csv';
  };

  const single = settings.lines.size === 0 ? splitSingleLine(body, chosen) : null;
  if (single !== null) {
    const { rows, separator, ending } = single;
    const why = `The file is a single line. Each “${ending.trim()}” was read as ending a card.`;
    const doubts = [separatorDoubt(why)];
    return { format: formatOf(separator), rows, separator, quoting: false, doubts };
  }

  const separator: Guess<string> = chosen
    ? { value: chosen, doubts: [] }
    : guessSeparator(body, settings.separator);
  // The last line may be a setting, which is empty in the body and must still be a row.
  const ended = settings.lines.has(body.split('\n', 51).length) ? `${body}\n` : body;
  const quotedRows = splitRows(ended, separator.value, true);
  const guess = settings.anki
    ? { value: true, doubts: [] }
    : guessQuoting(quotedRows, separator.value);
  const quoting = choices.quoting ?? guess.value;
  const same = quoting || !body.includes('"');

  return {
    format: formatOf(separator.value),
    rows: same ? quotedRows : splitRows(ended, separator.value, false),
    separator: separator.value,
    quoting,
    doubts: [...separator.doubts, ...guess.doubts],
  };
}

/** The rows that are no part of the table: settings, comments and empty rows. */
function findAsides(rows: readonly Row[], settings: Settings): ReadonlyMap<Row, SkipReason> {
  const asides = new Map<Row, SkipReason>();
  const usual = rows.find((row) => isFull(row) && !row.source.startsWith('#'));
  const usualCut = usual ? cutOf(usual) : '2 false';
  for (const [index, row] of rows.entries()) {
    if (settings.lines.has(row.line)) {
      asides.set(row, 'setting');
    } else if (filledCount(row) === 0) {
      asides.set(row, 'empty');
    } else if (
      isComment(row, settings, (one) => asides.size === index && cutOf(one) !== usualCut)
    ) {
      asides.set(row, 'comment');
    }
  }
  return asides;
}

/** How many cells a row has, and whether its first separator reads as part of a sentence. */
const cutOf = ({ cells }: Row): string => `${cells.length} ${cells[1]?.text.startsWith(' ')}`;

function isComment(row: Row, settings: Settings, isOddAbove: (row: Row) => boolean): boolean {
  if (!row.source.startsWith('#')) {
    return false;
  }
  if (settings.anki) {
    // A note's id can begin with "#", and a spreadsheet drops the quotes that Anki put around it.
    return !settings.reservedColumns.includes(0) || filledCount(row) < 3;
  }
  // Elsewhere "#include" and "# of legs" are fronts, unless the row is not cut like the others.
  return !isFull(row) || (/^#+ /.test(row.source) && isOddAbove(row));
}

/** The titles and headers around the cards. */
function findFrame(rows: readonly Row[], header: Row | undefined): ReadonlyMap<Row, SkipReason> {
  const frame = new Map<Row, SkipReason>();
  const start = header ? rows.indexOf(header) : rows.findIndex(isFull);

  for (const [index, row] of rows.entries()) {
    if (index < start) {
      frame.set(row, 'title');
    } else if (row.source === header?.source) {
      frame.set(row, 'header');
    }
  }
  return frame;
}

function noteOf(
  row: Row,
  layout: Layout,
  separator: string | null,
  settings: Settings,
): Entry['content'] {
  const texts = row.cells.map((cell) => cell.text);
  const front = texts[layout.front] ?? '';
  const back = layout.backRunsOn
    ? texts.slice(layout.back, texts.findLastIndex((text) => text !== '') + 1).join(separator ?? '')
    : (texts[layout.back] ?? '');
  const tags = layout.tags === undefined ? '' : (texts[layout.tags] ?? '');

  const noteType = texts[settings.noteTypeColumn ?? -1] ?? '';

  return {
    front,
    back,
    hasReverse: /and reversed/i.test(noteType) && !hasCloze(front),
    tags: [...splitTags(settings.tags), ...splitTags(tags)],
  };
}

function doubtHtml(rows: readonly Row[]): readonly Doubt[] {
  const row = rows.find(({ source }) => looksLikeHtml(source));
  if (row === undefined) {
    return [];
  }
  return [
    {
      about: 'html',
      message: `Line ${row.line} seems to hold HTML, but the file does not say so. It was kept as written.`,
      options: [
        { label: 'Read it as HTML', choices: { html: true } },
        { label: 'Keep it as written', choices: { html: false } },
      ],
    },
  ];
}
