import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { cardId } from './deck.ts';
import * as reader from './importing/reader/index.ts';
import { progressIn } from './library.ts';
import { isBusy } from './model.ts';
import { flashCards } from './program.ts';
import { FLAGS, GERMAN } from './test-support.ts';

function replies({ name }) {
  if (name === 'Http.request') return [{ text: GERMAN }];
  return name === 'loadReader' ? [reader] : [];
}

/** What all tabs should agree on, and a reload should bring back. */
const libraryOf = ({ model: { library } }) => ({
  decks: library.decks,
  progress: new Map([...library.decks.keys()].map((deck) => [deck, progressIn(library, deck)])),
});

const options = {
  flags: FLAGS,
  runs: Number(process.env.EXPLORE_RUNS ?? 8),
  texts: ['Katze', 'https://example.test/words.csv'],
  files: { 'animals.csv': 'Hund,dog\nKatze,cat\n' },
  replies,
  always({ model }) {
    expect(model.preview && model.packagePreview).toBeNull();
    for (const { cards } of model.library.decks.values()) {
      expect(new Set(cards.map(cardId)).size).toBe(cards.length);
    }
  },
};

test('two tabs end up with the same decks and progress, which a reload keeps', () => {
  explore(flashCards, {
    ...options,
    mishaps: ['reload'],
    atRest(app, [first]) {
      const before = libraryOf(app);
      expect(before).toEqual(libraryOf(first));
      app.reload();
      expect(libraryOf(app)).toEqual(before);
    },
  });
});

test('nothing stays busy, whatever the clock and storage do', () => {
  explore(flashCards, {
    ...options,
    mishaps: ['reload', 'clockJump', 'fullStorage'],
    atRest({ model }) {
      const withoutDialogs = { ...model, preview: null, packagePreview: null, editor: null };
      expect(isBusy(withoutDialogs)).toBe(false);
      expect(model.linked?.problem).not.toBeNull();
    },
  });
});
