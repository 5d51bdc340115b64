import { hasCloze } from './cloze.ts';
import { isCertainHeader } from './header.ts';
import { type Doubt, separators } from './reading.ts';
import { type Cell, filledCount, type Row, rowOf, splitRows } from './rows.ts';

export type Guess<Value> = { readonly value: Value; readonly doubts: readonly Doubt[] };

// The rarer in ordinary text, the earlier: that settles a tie. A colon or a space is far too
// common, and separates only when the file or the user says so.
const candidates: readonly string[] = ['\t', ';', '|', ','];
const dashes: readonly string[] = [' - ', ' – ', ' — ', ' = ', ' : '];

// Quizlet lets people choose any text to go between the sides, and they choose signs like "---".
const invented =
  /[ ]?[-–—=<>:|~#/;*@^%$&+\\]{2,6}[ ]?|[ ]?[→⇒↔•][ ]?| [~/>*@#] |(?<=\S)[=~@](?=\S)/g;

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
  if ((declared ?? '\t') === '\t' && isClozeList(sample)) {
    return { value: '\t', doubts: [] };
  }
  const [best, second] = [...candidates, ...dashes, ': ', ...inventedSeparators(sample)]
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

/** Sentences with gaps, one to a line. Their commas and colons separate nothing. */
function isClozeList(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const isTable = candidates.some((separator) => score(sample, separator) >= 0.9);
  return !isTable && lines.filter(hasCloze).length * 2 > lines.length;
}

/** The signs that stand exactly once in many lines, with text on both sides. */
function inventedSeparators(sample: string): readonly string[] {
  const lines = sample.split('\n', 200).filter((line) => line.trim() !== '' && line[0] !== '#');
  const signs = new Set(
    lines.slice(0, 10).flatMap((line) => line.match(invented)?.slice(0, 5) ?? []),
  );
  const separates = (sign: string, line: string): boolean => {
    const sides = line.split(sign);
    // In "a;b;;c" the sign is an empty cell, and in "https://a" it is part of an address.
    const isPart = candidates.some((one) => sign.includes(one) && sides.join('').includes(one));
    const isMarkup = sign.includes('://') || hasCloze(line) || /<\/?[a-z]|\t/i.test(line);
    return sides.length === 2 && !isPart && !isMarkup;
  };
  return [...signs].filter(
    (sign) => lines.filter((line) => separates(sign, line)).length > lines.length / 3,
  );
}

/** How likely a separator is to be meant as one, when it does split the rows. */
function weightOf(separator: string, rows: readonly Row[]): number {
  if (separator === ',' || separator === ';') {
    // Programs write "a,b" and people write "large, huge".
    const isProse = rows.every(({ cells }) => cells.slice(1).every(followsSpace));
    return isProse ? 0.75 : 1;
  }
  if (separator === ': ') return 0.78;
  // These are also found in code, formulas and mail addresses.
  if (dashes.includes(separator) || /^(::|->|.)$|^ . $/.test(separator)) {
    return candidates.includes(separator) ? 1 : 0.9;
  }
  return 1.1;
}

const followsSpace = (cell: Cell): boolean => cell.form === 'bare' && cell.text.startsWith(' ');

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
  const weight = weightOf(separator, full);
  return (weight * total) / rows.length + (tabbed ? tabBonus : 0) + (headed ? 1 : 0);
}

const cutsCloze = ({ source, cells }: Row): boolean =>
  hasCloze(source) && cells.some(({ text }) => text.lastIndexOf('{{c') > text.lastIndexOf('}}'));

function rowScore(row: Row, width: number | undefined): number {
  if (row.cells.length < 2 || cutsCloze(row)) {
    return 0;
  }
  // The wrong separator cuts quoted cells apart, and leaves their quotes in the pieces.
  const cut = row.cells.some((cell) => cell.form !== 'quoted' && cell.text.includes('"'));
  return (row.cells.length === width ? 1 : 0.7) * (cut ? 0.5 : 1);
}

export type SingleLine = {
  readonly rows: readonly Row[];
  readonly separator: string;
  readonly ending: string;
};

/** Quizlet can put any sign between cards in place of a line end, and then a deck is one line. */
export function splitSingleLine(text: string, chosen: string | undefined): SingleLine | null {
  const line = text.trimEnd();
  if (line.includes('\n') || line.startsWith('"') || hasCloze(line)) {
    return null;
  }
  const own = [...new Set(line.slice(0, 2000).match(invented))].slice(0, 5);

  for (const separator of chosen ? [chosen] : ['\t', ...own, ' - ', ',']) {
    for (const ending of [...own, ';', '|'].filter((sign) => !separator.includes(sign))) {
      const cards = (line.endsWith(ending) ? line.slice(0, -ending.length) : line).split(ending);
      if (cards.length > 1 && cards.every((card) => card.split(separator).length === 2)) {
        const rows = cards.map((card) => rowOf(1, card, card.split(separator)));
        return { rows, separator, ending };
      }
    }
  }
  return null;
}
