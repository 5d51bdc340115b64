import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, emptyLibrary, progressIn, progressOf } from './library.ts';
import { review } from './schedule.ts';
import { survey, todayAt } from './survey.ts';

const NOW = Date.UTC(2025, 0, 1, 12);
const cards = Array.from({ length: 1200 }, (_, place) => ({ front: `${place}`, back: 'b' }));
const deck = { name: 'Deck', address: null, cards };
const learned = review(null, 'Easy', NOW, 'UTC');

test('after changes of any size, a library and its remembered survey agree with a plain map', () => {
  const change = fc.tuple(
    fc.nat(1199),
    fc.constantFrom(1, 600, 1200),
    fc.constantFrom(learned, null),
  );
  const property = fc.property(fc.array(change), (changes) => {
    let library = apply(emptyLibrary, { decks: new Map([['Deck', deck]]) });
    const plain = new Map();
    for (const [from, count, progress] of changes) {
      const ids = cards.slice(from, from + count).map(({ front }) => front);
      library = apply(library, { progress: ids.map((card) => ({ deck: 'Deck', card, progress })) });
      for (const id of ids) progress ? plain.set(id, progress) : plain.delete(id);

      const { counts, first } = survey(library, deck, todayAt(NOW, 'UTC'));
      expect([counts.Learned, first.New]).toEqual([
        plain.size,
        cards.find(({ front }) => !plain.has(front)),
      ]);
      expect(progressOf(library, 'Deck', cards[from])).toBe(progress);
      expect(progressIn(library, 'Deck').size).toBe(plain.size);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});
