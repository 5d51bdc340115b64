// JSON decks have no standard. Whatever holds the cards is found, and read as a table whose columns
// are the keys.
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { roleOf } from './column-names.ts';
import { findItems, type Item, MOST_KEYS, passedOver } from './json-items.ts';
import type { Choices, Doubt, Encoding, Outcome, Refusal, SkipReason } from './reading.ts';
import { refuse } from './refusals.ts';
import { isFull, type Row, rowOf } from './rows.ts';
import { readTable } from './table.ts';
import { countLineEnds } from './text.ts';

// A table can begin with a bracket too, as in "[adj.] quick" or "{{c1::cloze}}".
const jsonStart = /^(\{\s*(["'“}]|\w+\s*:|\/[/*]|$)|\[\s*([{"\]]|\[\s*["\d[{]|\/[/*]|$))/;

/** Gives null when the text is not meant as JSON. */
export function readJson(file: string, encoding: Encoding, choices: Choices): Outcome | null {
  const start = file.slice(0, 8192).replace(/^(\s|\/\/.*\n|\/\*[\s\S]*?\*\/)+/, '');
  if (!jsonStart.test(start)) {
    return null;
  }

  // JSON Lines has a value on each line, and nothing around them.
  const isLines = /^[{[].*[}\]] *\n\s*[{[]/.test(start) && !/^\[.*,\s*\n/.test(start);
  const text = isLines ? `[${file.replace(/(?<=[}\]]) *\n/g, ',\n')}]` : file;
  const root = parse(text);
  if ('kind' in root) {
    return root;
  }
  if (root.type === 'array' && root.children?.length === 0) {
    return refuse('empty', 'This JSON is an empty list: it holds no cards.');
  }

  const found = findItems(root);
  const items = [...found, ...passedOver(root, found)].toSorted(
    (one, other) => one.node.offset - other.node.offset,
  );
  const keys = [...new Set(items.flatMap(({ fields }) => [...fields.keys()]))].slice(0, MOST_KEYS);
  const rows = rowsOf(items, keys, text);
  if (!rows.some(isFull) && !namesASide(keys)) {
    return refuse(
      'not-a-deck',
      'This JSON holds no cards. A deck is a list of objects such as {"front": "…", "back": "…"}.',
    );
  }

  const asides = new Map<Row, SkipReason>(
    rows
      .filter(({ cells }) => cells.every(({ text }) => text === ''))
      .map((row) => [row, 'not-a-card']),
  );
  const isPositional = found.every(({ node }) => node.type === 'array');
  const names = isPositional ? undefined : keys;
  const doubts = isPositional ? [] : doubtKeys(keys);
  const table = { format: 'json', separator: null, quoting: false } as const;
  return readTable({ ...table, rows, names, asides, doubts }, encoding, choices);
}

function parse(text: string): Node | Refusal {
  const broken = (detail: string): Refusal =>
    refuse(
      'broken-json',
      `This JSON is broken or cut short (${detail}). Correct it, or export it again.`,
    );
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (first === undefined) return root ?? broken('it has no value');
    const what = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return broken(`${what} on line ${countLineEnds(text.slice(0, first.offset)) + 1}`);
  } catch {
    return broken('it is nested too deeply');
  }
}

function rowsOf(items: readonly Item[], keys: readonly string[], text: string): readonly Row[] {
  let line = 1;
  let at = 0;
  return items.map(({ node: { offset, length }, fields }) => {
    line += countLineEnds(text.slice(at, offset));
    at = offset;
    const cells = keys.map((key) => fields.get(key) ?? '');
    return rowOf(line, text.slice(offset, offset + length), cells);
  });
}

const namesASide = (keys: readonly string[]): boolean =>
  keys.some((key) => ['front', 'back'].includes(roleOf(key) ?? ''));

/** With more keys than two, it is the choice of columns that asks. */
function doubtKeys(keys: readonly string[]): readonly Doubt[] {
  if (keys.length !== 2 || namesASide(keys)) {
    return [];
  }
  const options = keys.map((key, front) => ({
    label: `“${key}” is the front`,
    choices: { front },
  }));
  const message = `The file does not say which side is which. “${keys[0]}” was taken as the front.`;
  return [{ about: 'front', message, options }];
}
