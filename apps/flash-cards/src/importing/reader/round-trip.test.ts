import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readDeck } from './index.ts';

const runs = { seed: 20_240_611, numRuns: 500 };
const letters = [...'abcXYéßжあ語😀'];
const textOf = (extra) =>
  fc
    .string({ unit: fc.constantFrom(...letters, ...extra), minLength: 1, maxLength: 12 })
    .map((text) => text.trim())
    .filter((text) => text !== '');
const deckOf = (extra) =>
  fc.uniqueArray(
    fc.record({ front: textOf(extra), back: textOf(extra) }, { noNullPrototype: true }),
    {
      minLength: 2,
      selector: (card) => card.front,
    },
  );
const anyDeck = deckOf(' ,;:|"\t\n<&');
const rowsOf = (deck) => deck.map(({ front, back }) => [front, back]);

const encoders = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};
const saving = fc.record({
  encoding: fc.constantFrom(...Object.keys(encoders)),
  mark: fc.constantFrom('', '\ufeff'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  ending: fc.constantFrom('', '\n', '\n\n'),
  form: fc.constantFrom('NFC', 'NFD'),
});
const save = (text, { encoding, mark, lineEnd, ending, form }) =>
  encoders[encoding](mark + (text + ending).replaceAll('\n', lineEnd).normalize(form));
const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  quotes: fc.boolean(),
  newline: fc.constant('\n'),
});

test('a spreadsheet with a header reads back, however it is laid out', () => {
  const layout = fc.record({
    names: fc.constantFrom(['Front', 'Back'], ['TERM', 'DEFINITION'], ['question', 'answer']),
    above: fc.subarray([
      ['Week 3', ''],
      ['', ''],
    ]),
    margin: fc.constantFrom([], ['']),
    reversed: fc.boolean(),
  });
  const property = fc.property(anyDeck, layout, dialect, saving, (deck, sheet, csv, how) => {
    const rows = [...sheet.above, sheet.names, ...rowsOf(deck)].map((row) => [
      ...sheet.margin,
      ...(sheet.reversed ? row.toReversed() : row),
    ]);
    expect(readDeck(save(Papa.unparse(rows, csv), how)).cards).toEqual(deck);
  });
  fc.assert(property, runs);
});

test('a table with no header reads back, or raises a doubt that choices settle', () => {
  const property = fc.property(anyDeck, dialect, saving, (deck, csv, how) => {
    const bytes = save(Papa.unparse(rowsOf(deck), csv), how);
    const reading = readDeck(bytes);
    const chosen = readDeck(bytes, { separator: csv.delimiter, quoting: true });
    expect(chosen.cards).toEqual(deck);
    if (reading.doubts.length === 0) {
      expect(reading.cards).toEqual(deck);
    }
  });
  fc.assert(property, runs);
});

test('an Anki export reads back', () => {
  const entities = { '&': '&amp;', '<': '&lt;', '\n': '<br>' };
  const toHtml = (text) => text.replace(/[&<\n]/g, (character) => entities[character]);
  const property = fc.property(anyDeck, dialect, saving, (deck, csv, how) => {
    const rows = rowsOf(deck).map((row, index) => [`id${index}`, ...row.map(toHtml)]);
    const settings = `#separator:${csv.delimiter}\n#html:true\n#guid column:1\n`;
    expect(readDeck(save(settings + Papa.unparse(rows, csv), how)).cards).toEqual(deck);
  });
  fc.assert(property, runs);
});

test('a Quizlet export gives a card a line, wherever its quotes fall', () => {
  const property = fc.property(deckOf(' ,;:"""'), saving, (deck, how) => {
    const bytes = save(deck.map(({ front, back }) => `${front}\t${back}`).join('\n'), how);
    expect(readDeck(bytes).cards).toHaveLength(deck.length);
    expect(readDeck(bytes, { quoting: false }).cards).toEqual(deck);
  });
  fc.assert(property, runs);
});

test('JSON reads back', () => {
  const property = fc.property(anyDeck, fc.nat(2), saving, (deck, indent, how) => {
    expect(readDeck(save(JSON.stringify(deck, null, indent), how)).cards).toEqual(deck);
  });
  fc.assert(property, runs);
});

test('every line is a card or a skipped row', () => {
  const piece = fc.constantFrom('a', 'b', ',', '\t', ' ', '#', '"', 'front', 'back', '#html:true');
  const lines = fc.array(fc.string({ unit: piece, maxLength: 5 }), { maxLength: 70, size: 'max' });
  const property = fc.property(lines, (rest) => {
    const text = `${[...rest, 'x,y'].join('\n')}\n`;
    const { cards, skipped } = readDeck(Buffer.from(text), { quoting: false });
    expect(cards.length + skipped.length).toBe(rest.length + 1);
  });
  fc.assert(property, runs);
});

test('any bytes give plain data', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
    const outcome = readDeck(bytes);
    expect(JSON.parse(JSON.stringify(outcome))).toStrictEqual(outcome);
  });
  fc.assert(property, runs);
});
