import { isCertainHeader } from './header.ts';
import { type Doubt, separators } from './reading.ts';
import { filledCount, isFilled, type Row, splitRows } from './rows.ts';

export type Guess<Value> = { readonly value: Value; readonly doubts: readonly Doubt[] };

// The rarer in ordinary text, the earlier: that settles a tie. A colon or a space is far too
// common, and separates only when the file or the user says so.
const candidates: readonly string[] = ['\t', ';', '|', ','];
const dashes: readonly string[] = [' - ', ' – ', ' = '];

// Nobody types a tab into a card, so tabs in most rows outweigh commas in all of them.
const tabBonus = 0.75;

export function separatorDoubt(message: string): Doubt {
  const options = separators.map(({ name, value }) => ({
    label: name,
    choices: { separator: value },
  }));
  return { about: 'separator', message, options };
}

export function guessSeparator(text: string, declared: string | undefined): Guess<string> {
  const sample = text.trimStart().slice(0, 65_536);
  const [best, second] = [...candidates, ...dashes]
    .map((value) => ({ value, score: score(sample, value) }))
    .filter((candidate) => candidate.score > 0)
    .toSorted((one, other) => other.score - one.score);

  if (best === undefined) {
    return { value: declared ?? ',', doubts: [] };
  }
  if (declared !== undefined) {
    if (score(sample, declared) >= Math.min(0.3, best.score)) {
      return { value: declared, doubts: [] };
    }
    const why = `The file names ${nameOf(declared)} as its separator, but its rows use ${nameOf(best.value)}, so that was taken.`;
    return { value: best.value, doubts: [separatorDoubt(why)] };
  }
  const close = best.value === '\t' ? best.score - tabBonus : best.score * 0.8;
  if (second !== undefined && second.score >= close) {
    const why = `Both ${nameOf(best.value)} and ${nameOf(second.value)} could separate the sides; the first was taken. Choose the other if the cards look wrong.`;
    return { value: best.value, doubts: [separatorDoubt(why)] };
  }
  if (best.score < 0.5) {
    const why = `Few rows are separated by ${nameOf(best.value)}. Choose another separator if the cards look wrong.`;
    return { value: best.value, doubts: [separatorDoubt(why)] };
  }
  return { value: best.value, doubts: [] };
}

function nameOf(separator: string): string {
  return separators.find(({ value }) => value === separator)?.name ?? `“${separator.trim()}”`;
}

/** How much like a table of cards the text is when split this way: about 1 for a perfect one. */
function score(sample: string, separator: string): number {
  const quoted = scoreRows(splitRows(sample, separator, true), separator);
  // Quizlet's stray quotes can hide its tabs, but then every line has one.
  const tabbed = separator === '\t' && tabInEveryLine(sample);
  return tabbed
    ? Math.max(quoted, scoreRows(splitRows(sample, separator, false), separator))
    : quoted;
}

function tabInEveryLine(text: string): boolean {
  return text.split('\n').every((line) => line === '' || line.includes('\t'));
}

function scoreRows(all: readonly Row[], separator: string): number {
  const rows = all.filter(
    (row) => filledCount(row) > 0 && !(row.source.startsWith('#') && filledCount(row) === 1),
  );
  const full = rows.filter((row) => filledCount(row) > 1);
  if (full.length === 0) {
    return 0;
  }

  const width = full.map((row) => row.cells.length).toSorted((a, b) => a - b)[full.length >> 1];
  const total = rows.reduce((sum, row) => sum + rowScore(row, width), 0);
  const tabbed = separator === '\t' && full.length * 2 > rows.length;
  const headed = full.slice(0, 3).some(isCertainHeader);
  const weight = dashes.includes(separator) ? 0.9 : 1;
  return (weight * total) / rows.length + (tabbed ? tabBonus : 0) + (headed ? 1 : 0);
}

function rowScore(row: Row, width: number | undefined): number {
  if (row.cells.length < 2) {
    return 0;
  }
  // The wrong separator cuts quoted cells apart, and leaves their quotes in the pieces.
  const cut = row.cells.some((cell) => cell.form !== 'quoted' && cell.text.includes('"'));
  return (row.cells.length === width ? 1 : 0.7) * (cut ? 0.5 : 1);
}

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

/** Quizlet can put a semicolon between cards, and then the whole deck is one line. */
export function splitSingleLine(text: string, separator: string): readonly Row[] | null {
  const line = text.trimEnd().replace(/;$/, '');
  if (line.includes('\n') || line.startsWith('"') || !line.includes(';') || separator === ';') {
    return null;
  }
  const rows = splitRows(line.replaceAll(';', '\n'), separator, false);
  const paired = rows.every((row) => row.cells.length === 2);
  return paired ? rows.map((row) => ({ ...row, line: 1 })) : null;
}
