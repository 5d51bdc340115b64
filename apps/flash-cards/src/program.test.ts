import { readFileSync } from 'node:fs';
import { seconds } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { bundledDecks } from './bundled.ts';
import { alertIn, answer, begin, choose, counts, GERMAN, serve, visit } from './test-support.ts';

const bundledText = (address) =>
  readFileSync(new URL(`../public/${address}`, import.meta.url), 'utf8');

test('a first visit fetches the German deck, and Flip turns its first card', () => {
  const app = visit({ name: 'Ada' });
  expect(app.text('Study')).toBe('Fetching the deck…');
  serve(app, 'decks/german.json', bundledText('decks/german.json'));
  expect(app.text('Card')).toBe('Wettervorhersage');
  expect(app.text('Study')).toContain('Ada');
  app.click('Flip');
  expect(app.text('Card')).toBe('Weather forecast');
  app.click('Flip');
  expect(app.text('Card')).toBe('Wettervorhersage');
  app.expectIdle();
});

test.each(bundledDecks.slice(1))('$name opens with one click, and again after a reload', (deck) => {
  const app = begin();
  app.click(`${deck.name} ${deck.about}`);
  serve(app, deck.address, bundledText(deck.address));
  const front = app.text('Card');
  expect(app.has({ role: 'heading', name: deck.name })).toBe(true);
  app.reload();
  expect(app.text('Card')).toBe(front);
  app.expectIdle();
});

test('the address may answer with a single card', () => {
  const app = visit({ deck: 'https://cards.test/card' });
  serve(app, 'https://cards.test/card', '{"front":"eins","back":"one","face":"Back"}');
  expect(app.text('Card')).toBe('eins');
});

test('a linked deck shows from storage at once, and stays when its request fails', () => {
  const app = begin({ deck: 'https://cards.test/words.csv' });
  answer(app, 'Easy');
  app.reload();
  expect(app.text('Card')).toBe('Baum');
  app.advance(seconds(10));
  expect(alertIn(app)).toMatch(/took too long.*“https:\/\/cards.test\/words.csv”/);
  expect(app.text('Card')).toBe('Baum');

  app.click('Flip');
  app.click('Try again');
  serve(app, 'words.csv', `${GERMAN}Maus,mouse\n`);
  expect(app.text('Card')).toBe('tree');
  expect(counts(app)).toEqual([0, 3, 0, 1]);
});

test('a link cannot alter a deck that came from elsewhere', () => {
  const { entries } = begin().storage;
  const app = visit(
    { deck: 'https://cards.test/German.csv' },
    { storage: Object.fromEntries(entries) },
  );
  serve(app, 'German.csv', 'front,back\nHaus,wrong\n');
  expect(app.has({ role: 'heading', name: 'German 2' })).toBe(true);
  app.click('German 3 cards, 3 new');
  app.click('Flip');
  expect(app.text('Card')).toBe('house');
});

test('a linked deck with a row that is not a card gets a preview, once', () => {
  const app = visit({ deck: 'words.csv' });
  serve(app, 'words.csv', `${GERMAN}Maus,\n`);
  expect(app.text('Preview')).toContain('Line 5: The back has no text.');
  expect(app.has('Card')).toBe(false);
  app.click('Add cards');
  app.reload();
  serve(app, 'words.csv', `${GERMAN}Maus,\n`);
  expect(app.has('Preview')).toBe(false);
});

test('a file chosen while the first deck is on its way does not cancel it', () => {
  const app = visit();
  choose(app, 'more.csv', 'Maus,mouse\nKuh,cow');
  serve(app, 'german.json', GERMAN);
  expect(app.text('Card')).toBe('Haus');
  expect(app.text('Preview')).toContain('Maus');
});

test('choosing a deck cancels one that is on its way', () => {
  const app = begin();
  app.click(/^Spanish/);
  app.click(/^German/);
  expect(app.cancelled('Http.request')).toHaveLength(1);
  app.expectIdle();
});

test('a name typed in the app is kept', () => {
  const app = begin();
  app.type('Your name', 'Grace');
  app.reload();
  expect(app.text('Study')).toContain('Grace');
});

test('a flag leaves the address once the learner chooses otherwise, and the rest stays', () => {
  const app = begin({ name: 'Ada', deck: 'a.csv' }, { url: '/?name=Ada&deck=a.csv&theme=x#top' });
  expect(app.url).toBe('https://example.test/?name=Ada&deck=a.csv&theme=x#top');
  app.type('Your name', 'Grace');
  expect(app.url).toBe('https://example.test/?deck=a.csv&theme=x#top');
  app.click(/^Spanish/);
  serve(app, 'spanish.tsv', 'uno\tone\ndos\ttwo');
  expect(app.url).toBe('https://example.test/?theme=x#top');
});
