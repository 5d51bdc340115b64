import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardId, merge } from '../deck.ts';
import { maximumBytes } from '../importing/reader/reading.ts';
import { apply, emptyLibrary, progressIn } from '../library.ts';
import { grades, review } from '../schedule.ts';
import { readBackup, restoration, writeBackup } from './file.ts';

const NOW = Date.UTC(2025, 0, 1, 11);
const sample = readFileSync(new URL('../fixtures/backup-v1.json', import.meta.url), 'utf8');
const bytes = (text) => new TextEncoder().encode(text);
const restored = (file) => apply(emptyLibrary, restoration(emptyLibrary, readBackup(file).value));

test('the saved sample of version 1 is read, and written again the same', () => {
  const written = writeBackup(restored(bytes(sample)), NOW).value;
  expect(JSON.parse(new TextDecoder().decode(written))).toEqual({
    ...JSON.parse(sample),
    version: 2,
  });
});

test('a backup restores every card and its progress', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.constant('__proto__'));
  const cards = fc.array(fc.record({ front: text, back: text, tags: fc.array(text) }));
  const answers = fc.infiniteStream(fc.option(fc.constantFrom(...grades)));
  fc.assert(
    fc.property(fc.array(cards, { maxLength: 3 }), answers, (files, answers) => {
      const decks = files.map((file, index) => ({
        name: `Deck ${index}`,
        address: null,
        cards: merge([], file).cards,
      }));
      const progress = decks.flatMap(({ name, cards }) =>
        cards.map((card) => {
          const grade = answers.next().value;
          return {
            deck: name,
            card: cardId(card),
            progress: grade && review(null, grade, NOW, 'UTC'),
          };
        }),
      );
      const library = apply(emptyLibrary, {
        decks: new Map(decks.map((deck) => [deck.name, deck])),
        progress,
      });

      const copy = restored(writeBackup(library, NOW).value);
      expect(copy.decks).toEqual(library.decks);
      for (const { name } of decks) {
        expect(progressIn(copy, name)).toEqual(progressIn(library, name));
      }
    }),
    { seed: 5 },
  );
});

test('a backup that would be too large to restore is not written', () => {
  const library = restored(bytes(sample));
  const size = writeBackup(library, NOW).value.length;
  expect(writeBackup(library, NOW, size).ok).toBe(true);
  expect(writeBackup(library, NOW, size - 1).error).toEqual({ type: 'TooMuchToWrite' });
});

test('a backup may be larger than any one deck', () => {
  const deck = {
    name: 'Long',
    address: null,
    cards: [{ front: 'a', back: 'b'.repeat(maximumBytes) }],
  };
  const library = apply(emptyLibrary, { decks: new Map([['Long', deck]]) });
  expect(restored(writeBackup(library, NOW).value).decks.get('Long')).toEqual(deck);
});

test.each([
  ['an empty file', '', { type: 'NotABackup' }],
  ['a CSV deck', 'Haus,house', { type: 'NotABackup' }],
  ['a JSON deck', '[{"front":"a","back":"b"}]', { type: 'NotABackup' }],
  ['null', 'null', { type: 'NotABackup' }],
  ['one cut short', sample.slice(0, 300), { type: 'Damaged', path: null }],
  ['a newer one', sample.replace('"version": 1', '"version": 3'), { type: 'Newer', version: 3 }],
  ['no version', sample.replace('"version": 1,', ''), { type: 'Damaged', path: 'version' }],
  ['no date', sample.replace('2025-01-01T', 'T'), { type: 'Damaged', path: 'savedAt' }],
  [
    'impossible progress',
    sample.replace('8.2956', '-1'),
    { type: 'Damaged', path: 'decks.0.cards.0.progress.stability' },
  ],
  [
    'two cards with one id',
    sample.replace('"sense": 2,', ''),
    { type: 'Damaged', path: 'decks.0.cards' },
  ],
])('%s is refused', (_, text, error) => {
  expect(readBackup(bytes(text))).toEqual({ ok: false, error });
});

test('one that was saved again in another encoding is refused, not garbled', () => {
  expect(readBackup(Buffer.from(sample, 'latin1')).error).toEqual({ type: 'Damaged', path: null });
});
