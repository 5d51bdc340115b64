import { isLabel, languageCodes, roleOf } from './column-names.ts';
import type { Doubt } from './reading.ts';
import { filledCount, isFilled, isFull, type Row } from './rows.ts';
import { excerpt } from './text.ts';

export type Header = { readonly row: Row | undefined; readonly doubts: readonly Doubt[] };

export function isCertainHeader(row: Row): boolean {
  const found = rolesIn(row);
  return found.has('front') && found.has('back');
}

/** Looks for the row that names the columns, among the first rows that could be cards. */
export function findHeader(rows: readonly Row[], chosen: boolean | undefined): Header {
  const start = rows.filter((row) => filledCount(row) > 1).slice(0, 4);
  const [first] = start;
  if (first === undefined || chosen === false) {
    return { row: undefined, doubts: [] };
  }
  if (isCertainHeader(first)) {
    return { row: first, doubts: [] };
  }

  const lower = start.find(isCertainHeader);
  if (lower !== undefined) {
    // Among opposites, "front, back" is a card like those above it.
    const likeACard = lower.cells.length === first.cells.length && !/\p{Lu}/u.test(lower.source);
    return doubtHeader(lower, chosen ?? !likeACard);
  }

  const below = rows.slice(rows.indexOf(first) + 1, 200).filter(isFull);
  const names = first.cells.filter(isFilled).map((cell) => cell.text.trim());
  const signs =
    rolesIn(first).size +
    names.filter(isLabel).length +
    (standsApart(first, below) ? 1 : 0) +
    (new Set(names).size > 1 && names.every((name) => languageCodes.has(name.toLowerCase()))
      ? 1
      : 0);

  // A card above the first row that has two sides rules out a header.
  if (chosen === undefined && (signs === 0 || rows.find(isFull) !== first)) {
    return { row: undefined, doubts: [] };
  }
  return doubtHeader(first, chosen ?? (signs > 1 && below.length > 0));
}

const shapes: readonly RegExp[] = [
  /^[^\p{L}]*\d/u,
  /^\p{Ll}/u,
  /[^\P{L}\p{sc=Latin}]/u,
  /[?.!]$/,
  /(\S+\s+){4}/,
];

/** Whether a row is short names, and nearly all of some column below it is another kind of text. */
function standsApart(row: Row, below: readonly Row[]): boolean {
  const texts = row.cells.slice(0, 100).map((cell) => cell.text.trim());
  const areNames = texts.every((text) => /^(\p{L}[\p{L}\p{M}\d _()/-]{0,29})?$/u.test(text));
  const differs = (text: string, index: number, shape: RegExp): boolean => {
    const alike = below.filter(({ cells }) =>
      shape.test(cells[index]?.text.trim().slice(0, 200) ?? ''),
    );
    return text !== '' && !shape.test(text) && alike.length >= below.length * 0.9;
  };
  // In "Hund,dog" above "laufen,run", only a language's spelling makes the difference.
  const isUniform = new Set(texts.filter(Boolean).map((text) => /^\p{Lu}/u.test(text))).size === 1;
  return (
    areNames &&
    isUniform &&
    below.length > 1 &&
    texts.some((text, index) => shapes.some((shape) => differs(text, index, shape)))
  );
}

function rolesIn(row: Row): ReadonlySet<string> {
  return new Set(row.cells.slice(0, 100).flatMap((cell) => roleOf(cell.text) ?? []));
}

function doubtHeader(row: Row, taken: boolean): Header {
  const doubt: Doubt = {
    about: 'header',
    message: `Line ${row.line}, “${excerpt(row.source)}”, could name the columns or be a card. It was read as ${taken ? 'the header' : 'a card'}.`,
    options: [
      { label: 'It names the columns', choices: { header: true } },
      { label: 'It is a card', choices: { header: false } },
    ],
  };
  return { row: taken ? row : undefined, doubts: [doubt] };
}
