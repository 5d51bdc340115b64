import { roleOf } from './column-names.ts';
import type { Choices, Column, Doubt } from './reading.ts';
import { isFilled, isFull, type Row } from './rows.ts';
import type { Settings } from './settings.ts';
import { excerpt, tidy } from './text.ts';

export type Layout = {
  readonly columns: readonly Column[];
  readonly front: number;
  readonly back: number;
  readonly tags: number | undefined;
  /** Whether the back runs on to the end of the row, over separators that were not quoted. */
  readonly backRunsOn: boolean;
  readonly doubts: readonly Doubt[];
};

const maximumColumns = 100;

export function layOut(
  rows: readonly Row[],
  names: readonly string[],
  settings: Settings,
  separator: string | null,
  choices: Choices,
): Layout {
  // A lone title or footnote must not make a column of its own.
  const full = rows.filter(isFull);
  const columns = listColumns(full.length > 0 ? full : rows, names);
  const named = (role: string): number | undefined => {
    const index = names.findIndex(
      (name, at) => roleOf(name) === role && !settings.reservedColumns.includes(at),
    );
    return index === -1 ? undefined : index;
  };

  const tags = settings.tagsColumn ?? named('tags');
  const fields = columns
    .map((column) => column.index)
    .filter((index) => index !== tags && !settings.reservedColumns.includes(index));
  const telling = fields.filter(
    (index) => roleOf(names[index] ?? '') !== 'other' && !isNumbering(full, index),
  );
  const free = telling.length > 1 ? telling : fields;

  const frontOrder = [named('front'), ...free.filter((index) => index !== named('back')), ...free];
  const front = choices.front ?? firstExcept(frontOrder, choices.back) ?? 0;
  const back = choices.back ?? firstExcept([named('back'), ...free], front) ?? front + 1;

  const canRunOn = separator !== null && separator !== '\t' && front < back;
  const runOn = canRunOn ? findRunOn(full, names, back) : undefined;
  const backRunsOn = runOn !== undefined && choices.back === undefined;
  const unused = columns.filter(
    ({ index }) => fields.includes(index) && index !== front && index !== back,
  );
  const explained =
    named('front') !== undefined &&
    named('back') !== undefined &&
    unused.every(({ index }) => (names[index] ?? '') !== '');

  const doubts: Doubt[] = [];
  if (backRunsOn) {
    const why = `Line ${runOn.line} has more separators than other rows. All that follows the front was kept as the back; choose a column to keep only that.`;
    doubts.push(backDoubt(why, columns, front));
  } else if (unused.length > 0 && !explained) {
    const left = unused.map((column) => `${column.name} (“${column.sample}”)`).join(', ');
    const why = `There are more than two columns. Left out: ${left}. Choose other columns if the cards look wrong.`;
    doubts.push(backDoubt(why, columns, front));
  }
  return { columns, front, back, tags, backRunsOn, doubts };
}

function firstExcept(
  indexes: readonly (number | undefined)[],
  taken: number | undefined,
): number | undefined {
  return indexes.find((index) => index !== undefined && index !== taken);
}

function listColumns(rows: readonly Row[], names: readonly string[]): readonly Column[] {
  const samples = new Map<number, string>();
  for (const row of rows) {
    for (const [index, cell] of row.cells.entries()) {
      if (samples.size < maximumColumns && !samples.has(index) && isFilled(cell)) {
        samples.set(index, excerpt(tidy(cell.text)));
      }
    }
  }
  return [...samples]
    .map(([index, sample]) => {
      const name = excerpt(tidy(names[index] ?? '')) || `Column ${index + 1}`;
      return { index, name, sample };
    })
    .toSorted((one, other) => one.index - other.index);
}

function isNumbering(rows: readonly Row[], index: number): boolean {
  const first = Number.parseInt(rows[0]?.cells[index]?.text ?? '', 10);
  return (
    first <= 1 && rows.every((row, offset) => Number(row.cells[index]?.text) === first + offset)
  );
}

/** Spreadsheets give all rows one width, so a longer row that reads as prose was not quoted. */
function findRunOn(rows: readonly Row[], names: readonly string[], back: number): Row | undefined {
  const backIsLast = names.length <= back + 1 && rows.some((row) => row.cells.length === back + 1);
  const longer = rows.filter((row) => row.cells.slice(back + 1).some(isFilled));
  const prose = longer.some((row) => row.cells[back + 1]?.text.startsWith(' '));
  return backIsLast && prose ? longer[0] : undefined;
}

function backDoubt(message: string, columns: readonly Column[], front: number): Doubt {
  const options = columns
    .filter((column) => column.index !== front)
    .map((column) => ({ label: `${column.name} is the back`, choices: { back: column.index } }));
  return { about: 'back', message, options };
}
