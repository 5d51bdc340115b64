// Cards as people keep them in notes: in a Markdown table, as "front::back" among other lines, as
// "Q:" and "A:" lines, or with a line of "?" between the sides.

import { hasCloze } from './cloze.ts';
import type { Choices, Encoding, Outcome, SkipReason } from './reading.ts';
import { type Row, rowOf } from './rows.ts';
import { readTable } from './table.ts';

type Found = {
  /** By the index of their first line, with how many lines each takes. */
  readonly cards: ReadonlyMap<
    number,
    { readonly cells: readonly string[]; readonly lines: number }
  >;
  /** The indexes of lines that name columns, or rule them off. */
  readonly headers?: ReadonlySet<number>;
  readonly names?: readonly string[];
};

/** Gives null when the text has none of these forms, or the learner has chosen a separator. */
export function readMarkdown(text: string, encoding: Encoding, choices: Choices): Outcome | null {
  if (choices.separator || /^"?#(separator|html):/im.test(text.slice(0, 2000))) {
    return null;
  }
  const lines = text.replace(/\n$/, '').split('\n');
  const found = findTables(lines) ?? findBlocks(lines) ?? findColons(lines);
  if (found === null) {
    return null;
  }

  const rows: Row[] = [];
  const asides = new Map<Row, SkipReason>();
  for (let index = 0; index < lines.length; ) {
    const card = found.cards.get(index);
    const source = lines.slice(index, index + (card?.lines ?? 1)).join('\n');
    const row = rowOf(index + 1, source, card?.cells.map(withoutEmphasis) ?? []);
    rows.push(row);
    if (!card) asides.set(row, found.headers?.has(index) ? 'header' : reasonFor(source));
    index += card?.lines ?? 1;
  }
  const names = found.names?.map(withoutEmphasis) ?? [];
  const table = { format: 'markdown', separator: null, quoting: false, doubts: [] } as const;
  return readTable({ ...table, rows, asides, names }, encoding, choices);
}

function reasonFor(line: string): SkipReason {
  if (/^[\s*_-]*$/.test(line)) return 'empty';
  return line.startsWith('#') ? 'title' : 'not-a-card';
}

/** Stars and backticks around words are styles. Within backticks, all is kept as written. */
const withoutEmphasis = (text: string): string =>
  text.replace(
    /`([^`\n]+)`|(?<![\w*])(\*{1,3})([^\s*](?:[^*\n]*[^\s*])?)\2(?![\w*])|<br ?\/?>/g,
    (_, code?: string, _stars?: string, words?: string) => code ?? words ?? '\n',
  );

const cellsOf = (line: string): readonly string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.replaceAll('\\|', '|').trim());

const isRule = (line: string): boolean =>
  line.includes('|') &&
  /--|:-|^\s*\|/.test(line) &&
  cellsOf(line).every((cell) => /^:?-+:?$/.test(cell));

function findTables(lines: readonly string[]): Found | null {
  const cards = new Map<number, { cells: readonly string[]; lines: number }>();
  const headers = new Set<number>();
  let names: readonly string[] | undefined;
  let isInTable = false;

  for (const [index, line] of lines.entries()) {
    if (!line.includes('|')) {
      isInTable = false;
    } else if (!isInTable && isRule(lines[index + 1] ?? '')) {
      isInTable = true;
      names ??= cellsOf(line);
      headers.add(index).add(index + 1);
    } else if (isInTable && !headers.has(index)) {
      if (isRule(line)) headers.add(index);
      else cards.set(index, { cells: cellsOf(line), lines: 1 });
    }
  }
  // A table within one quoted cell of a spreadsheet is not the deck.
  return names && !opensQuote(lines, headers) ? { cards, headers, names } : null;
}

function opensQuote(lines: readonly string[], starts: Iterable<number>): boolean {
  const [first] = starts;
  return lines.slice(0, first).join('').split('"').length % 2 === 0;
}

const looksLikeRow = (line: string): boolean => /\t|\S[,;]\S/.test(line);

const QUESTION = /^(?:\*\*)?(?:Q|Question|Front)\d*:(?:\*\*)?\s/i;
const ANSWER = /^(?:\*\*)?(?:A|Answer|Back)\d*:(?:\*\*)?\s/i;

function findBlocks(lines: readonly string[]): Found | null {
  const cards = new Map<number, { cells: readonly string[]; lines: number }>();
  const isBlank = (index: number): boolean => (lines[index] ?? '').trim() === '';
  const test = (pattern: RegExp, index: number): boolean => pattern.test(lines[index] ?? '');

  for (let start = 0, end = 1; start < lines.length; start = end, end += 1) {
    if (isBlank(start) || test(/^#+ /, start)) continue;
    const isAsked = test(QUESTION, start);
    const goesOn = (): boolean =>
      isBlank(end) ? isAsked && test(ANSWER, end + 1) : !test(QUESTION, end);
    while (goesOn()) end += 1;

    const block = lines.slice(start, end);
    const middle = block.findIndex((line) => (isAsked ? ANSWER : /^\?\??\s*$/).test(line));
    if (middle > 0) {
      const front = block.slice(0, middle).join('\n').replace(QUESTION, '');
      const back = block.slice(isAsked ? middle : middle + 1).join('\n');
      cards.set(start, { cells: [front, back.replace(ANSWER, '')], lines: block.length });
    }
  }
  // One line of "?" among the rows of a table does not make the table a card.
  const isTable = (): boolean => lines.filter(looksLikeRow).length * 2 > lines.length;
  if (cards.size === 0 || isTable() || opensQuote(lines, cards.keys())) return null;

  // Notes may mix these with cards of one line.
  for (const [index, card] of colonCards(lines)) if (!cards.has(index)) cards.set(index, card);
  return { cards };
}

function colonCards(lines: readonly string[]): Found['cards'] {
  return new Map(
    lines.flatMap((line, index) => {
      if (!line.includes('::') || hasCloze(line)) return [];
      const text = line.replace(/^\s*([-*+]|\d+\.) /, '').replace(/<!--SR:[^<>]*-->/, '');
      // With spaces around it, the separator is told from the "::" of "std::vector".
      const mark = / :::? /.exec(text) ?? /:::?/.exec(text);
      if (!mark) return [];
      const cells = [text.slice(0, mark.index), text.slice(mark.index + mark[0].length)];
      return [[index, { cells, lines: 1 }] as const];
    }),
  );
}

/** A file of nothing but "front::back" is a table like any other, and is left to that reader. */
function findColons(lines: readonly string[]): Found | null {
  const start = lines.slice(0, 200);
  const isNotes = start.some((line) => /^(#+ |#flashcards|---$|\s*[-*+] )|:::| :: /.test(line));
  const isTable = start.some(
    (line) => line.includes('::') && /\t|\S[,;]\S\S*[^\d\s]|^"/.test(line),
  );
  const cards = isNotes && !isTable ? colonCards(lines) : new Map();
  const others = lines.filter((line, index) => !cards.has(index) && looksLikeRow(line));
  return cards.size > others.length ? { cards } : null;
}
