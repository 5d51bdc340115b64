import { separators } from './reading.ts';
import { splitRows } from './rows.ts';

/** What a file says of itself before its rows: Anki's `#key:value` lines and Excel's `sep=`. */
export type Settings = {
  readonly anki: boolean;
  /** The lines that hold settings, by number. */
  readonly lines: ReadonlyMap<number, string>;
  /** The text with those lines left empty, so that the others keep their numbers. */
  readonly body: string;
  readonly separator: string | undefined;
  readonly html: boolean | undefined;
  readonly columnNames: string | undefined;
  readonly tags: string;
  readonly tagsColumn: number | undefined;
  readonly noteTypeColumn: number | undefined;
  /** Columns that hold something other than a note's fields. */
  readonly reservedColumns: readonly number[];
};

const ankiLine =
  /^[\s,;]*"?#\s*(separator|html|columns|tags|deck|notetype|if matches|(?:guid|notetype|deck|tags) column)\s*:/i;
const excelLine = /^"?sep=(.)"?[\s,;]*$/i;

export function readSettings(text: string): Settings {
  const start = text.split('\n', 50);
  const lines = new Map<number, string>();
  const values = new Map<string, string>();
  let excelSeparator: string | undefined;

  // Only a line as unmistakable as "#separator:" is believed below a title.
  const anchor = start.slice(0, 6).findIndex((line) => /^"?#separator:/i.test(line));

  for (const [index, line] of start.entries()) {
    const key = ankiLine.exec(line)?.[1]?.toLowerCase();
    const excel = excelLine.exec(line)?.[1];

    if (key !== undefined) {
      values.set(key, rawValue(line));
      lines.set(index + 1, line);
    } else if (excel !== undefined) {
      excelSeparator = excel;
      lines.set(index + 1, line);
    } else if (index > anchor && !/^[\s,;"]*(#|$)/.test(line)) {
      break;
    }
  }

  const value = (key: string): string => unpad(values.get(key) ?? '');
  const column = (key: string): readonly number[] =>
    /^[1-9]\d*$/.test(value(key)) ? [Number(value(key)) - 1] : [];
  const emptied = start.map((line, index) => (lines.has(index + 1) ? '' : line));

  return {
    anki: values.size > 0,
    lines,
    body: emptied.join('\n') + text.slice(start.join('\n').length),
    separator: excelSeparator ?? declaredSeparator(values.get('separator') ?? ''),
    html: values.has('html') ? value('html').toLowerCase() === 'true' : undefined,
    columnNames: values.get('columns'),
    tags: value('tags'),
    tagsColumn: column('tags column')[0],
    noteTypeColumn: column('notetype column')[0],
    reservedColumns: ['guid', 'notetype', 'deck', 'tags'].flatMap((key) => column(`${key} column`)),
  };
}

/** The names on a `#columns:` line, which a spreadsheet may have left with the old separator. */
export function columnNames(settings: Settings, separator: string): readonly string[] {
  const names = settings.columnNames ?? '';
  const declared = settings.separator;
  const between = declared !== undefined && names.includes(declared) ? declared : separator;
  return splitRows(names, between, true)[0]?.cells.map((cell) => cell.text.trim()) ?? [];
}

/** What follows the colon, less the quote with which a spreadsheet closed the first cell. */
function rawValue(line: string): string {
  const value = line.slice(line.indexOf(':') + 1);
  return /^[^#]*"/.test(line) ? value.replace('"', '') : value;
}

function unpad(value: string): string {
  return (value.split(/[\t,;|]/, 1)[0] ?? '').trim();
}

function declaredSeparator(value: string): string | undefined {
  const name = unpad(value).toLowerCase();
  const named = separators.find((separator) => separator.name === name);
  return named?.value ?? (name.length > 1 ? undefined : (name[0] ?? value[0]));
}
