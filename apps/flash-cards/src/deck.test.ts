import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardId, merge, tidyName } from './deck.ts';

const card = (front, back) => ({ front, back });

test('a corrected back takes the place of the old one, and nothing is removed', () => {
  const present = [card('Haus', 'hose'), card('Baum', 'tree'), card('Hund', 'dog')];
  expect(
    merge(present, [card('Maus', 'mouse'), card('Haus', 'house'), card('Hund', 'dog')]),
  ).toEqual({
    cards: [
      card('Haus', 'house'),
      card('Baum', 'tree'),
      card('Hund', 'dog'),
      card('Maus', 'mouse'),
    ],
    added: 1,
    changed: 1,
    known: 1,
  });
});

test('cards with one front keep their ids when the file is reordered and corrected', () => {
  const first = merge([], [card('Bank', 'bench'), card('Bank', 'bnak')]).cards;
  const second = merge(first, [card('Bank', 'bank'), card('Bank', 'bench')]).cards;
  expect(second.map(({ back }) => back)).toEqual(['bench', 'bank']);
  expect(second.map(cardId)).toEqual(first.map(cardId));
});

test('a merge has every incoming card, keeps every id, and does nothing a second time', () => {
  const side = fc.constantFrom('a', 'b', 'c', 'a 2', '__proto__');
  const file = fc.uniqueArray(fc.record({ front: side, back: side }), {
    selector: (card) => JSON.stringify(card),
  });
  fc.assert(
    fc.property(file, file, (first, second) => {
      const before = merge([], first).cards;
      const { cards, added } = merge(before, second);
      const ids = cards.map(cardId);
      expect(ids.slice(0, before.length)).toEqual(before.map(cardId));
      expect(new Set(ids).size).toBe(before.length + added);
      for (const { front, back } of second) {
        expect(cards).toContainEqual(expect.objectContaining({ front, back }));
      }
      expect(merge(cards, second)).toEqual({ cards, added: 0, changed: 0, known: second.length });
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('a name is one line of limited length, which tidying again leaves alone', () => {
  expect(tidyName(' Kapitel\t3\n')).toBe('Kapitel 3');
  expect(tidyName('x'.repeat(100))).toHaveLength(60);
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 90, size: 'max' }), (text) => {
      expect(tidyName(tidyName(text))).toBe(tidyName(text));
    }),
    { seed: 4 },
  );
});
