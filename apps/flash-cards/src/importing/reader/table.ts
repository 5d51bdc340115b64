import { collectCards, type Entry, splitTags } from './cards.ts';
import { type Layout, layOut } from './columns.ts';
import {
  type Guess,
  guessQuoting,
  guessSeparator,
  separatorDoubt,
  splitSingleLine,
} from './dialect.ts';
import { findHeader } from './header.ts';
import type { Choices, Doubt, Encoding, Reading, SkipReason } from './reading.ts';
import { filledCount, type Row, splitRows } from './rows.ts';
import { columnNames, readSettings, type Settings } from './settings.ts';
import { htmlToText, looksLikeHtml } from './text.ts';

type Table = {
  readonly rows: readonly Row[];
  readonly separator: string;
  readonly quoting: boolean;
  readonly doubts: readonly Doubt[];
};

export function readTable(text: string, encoding: Encoding, choices: Choices): Reading {
  const settings = readSettings(text);
  const { rows, separator, quoting, doubts } = splitTable(settings, choices);

  const asides = findAsides(rows, settings);
  const content = rows.filter((row) => !asides.has(row));
  // Anki names its columns in a setting, so its first row is a note whatever it says.
  const header = findHeader(content, choices.header ?? (settings.anki ? false : undefined));
  const frame = findFrame(content, header.row);
  const body = content.filter((row) => !frame.has(row));

  const names = header.row?.cells.map((cell) => cell.text) ?? columnNames(settings, separator);
  const layout = layOut(body, names, settings, separator, choices);
  const html = choices.html ?? settings.html ?? false;

  const { cards, skipped } = collectCards(
    rows.map((row) => ({
      line: row.line,
      source: settings.lines.get(row.line) ?? row.source,
      content: asides.get(row) ?? frame.get(row) ?? sidesOf(row, layout, separator, html, settings),
    })),
  );

  const unsplit = cards.length === 0 && !body.some((row) => filledCount(row) > 1);
  const tableFormat = separator === '\t' ? 'tsv' : 'csv';
  return {
    kind: 'reading',
    cards,
    skipped,
    detected: {
      format: settings.anki ? 'anki' : tableFormat,
      encoding,
      separator,
      quoting,
      header: header.row !== undefined,
      html,
      columns: layout.columns,
      front: layout.front,
      back: layout.back,
    },
    doubts: [
      ...(unsplit
        ? [separatorDoubt('No row has both a front and a back. Choose what separates them.')]
        : doubts),
      ...header.doubts,
      ...layout.doubts,
      ...(settings.html === undefined ? doubtHtml(body) : []),
    ],
  };
}

function splitTable(settings: Settings, choices: Choices): Table {
  const { body } = settings;
  const chosen = choices.separator;

  for (const separator of chosen ? [chosen] : ['\t', ',']) {
    const rows = settings.lines.size === 0 ? splitSingleLine(body, separator) : null;
    if (rows !== null) {
      const why = 'The file is a single line. Its semicolons were read as ending the cards.';
      return { rows, separator, quoting: false, doubts: [separatorDoubt(why)] };
    }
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
    rows: same ? quotedRows : splitRows(ended, separator.value, false),
    separator: separator.value,
    quoting,
    doubts: [...separator.doubts, ...guess.doubts],
  };
}

/** The rows that are no part of the table: settings, comments and empty rows. */
function findAsides(rows: readonly Row[], settings: Settings): ReadonlyMap<Row, SkipReason> {
  const asides = new Map<Row, SkipReason>();
  for (const [index, row] of rows.entries()) {
    if (settings.lines.has(row.line)) {
      asides.set(row, 'setting');
    } else if (filledCount(row) === 0) {
      asides.set(row, 'empty');
    } else if (isComment(row, settings, asides.size === index)) {
      asides.set(row, 'comment');
    }
  }
  return asides;
}

function isComment(row: Row, settings: Settings, leading: boolean): boolean {
  if (!row.source.startsWith('#')) {
    return false;
  }
  if (settings.anki) {
    // A note's id can begin with "#", and a spreadsheet drops the quotes that Anki put around it.
    return !settings.reservedColumns.includes(0) || filledCount(row) < 3;
  }
  // Elsewhere "#include" and "#1" are fronts.
  return filledCount(row) === 1 || (leading && /^#+ \p{L}/u.test(row.source));
}

/** The titles and headers around the cards. */
function findFrame(rows: readonly Row[], header: Row | undefined): ReadonlyMap<Row, SkipReason> {
  const frame = new Map<Row, SkipReason>();
  const start = rows.findIndex((row) => (header ? row === header : filledCount(row) > 1));

  for (const [index, row] of rows.entries()) {
    if (index < start) {
      frame.set(row, 'title');
    } else if (row.source === header?.source) {
      frame.set(row, 'header');
    }
  }
  return frame;
}

function sidesOf(
  row: Row,
  layout: Layout,
  separator: string,
  html: boolean,
  settings: Settings,
): Entry['content'] {
  const texts = row.cells.map((cell) => cell.text);
  const front = texts[layout.front] ?? '';
  const back = layout.backRunsOn
    ? texts.slice(layout.back, texts.findLastIndex((text) => text !== '') + 1).join(separator)
    : (texts[layout.back] ?? '');
  const tags = layout.tags === undefined ? '' : (texts[layout.tags] ?? '');

  return {
    front: html ? htmlToText(front) : front,
    back: html ? htmlToText(back) : back,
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
        { label: 'Remove the markup', choices: { html: true } },
        { label: 'Keep it as written', choices: { html: false } },
      ],
    },
  ];
}
