import { expect, test } from 'vitest';
import {
  alertIn,
  answer,
  begin,
  choose,
  counts,
  loadReader,
  serve,
  statusesIn,
  upload,
  visit,
} from '../test-support.ts';
import { maximumBytes } from './reader/reading.ts';

const WORDS = 'Übung,exercise\nStraße,street\nKäse,cheese\n';
const cells = (app) => app.findAll({ role: 'cell' }).map(({ text }) => text);

test('nothing is added before "Add cards"', () => {
  const app = begin();
  const stored = new Map(app.storage.entries);
  choose(app, 'words.csv', WORDS);
  expect(cells(app)).toEqual(['Übung', 'exercise', 'Straße', 'street', 'Käse', 'cheese']);
  app.press('Space');
  expect(app.text('Card')).toBe('Haus');
  app.click('Cancel');
  expect(app.storage.entries).toEqual(stored);

  choose(app, 'words.csv', WORDS);
  app.click('Add cards');
  expect(app.text('Card')).toBe('Übung');
  expect(statusesIn(app)).toContain('3 cards imported into “words”');
});

test('a deck shows only once storage has answered, even if with a failure', () => {
  const storage = Object.fromEntries(begin().storage.entries);
  const app = visit({}, { storage, hold: ['Storage.write'] });
  choose(app, 'words.csv', WORDS);
  app.click('Add cards');
  expect(statusesIn(app)).toContain('Saving the deck…');
  expect(app.text('Card')).toBe('Haus');
  app.reject('Storage.write', { type: 'Full' });
  expect(app.text({ role: 'alert' })).toContain('storage is full');
  expect(app.text('Card')).toBe('Übung');
});

test('importing again keeps progress, under another file name and with a corrected back', () => {
  const app = begin();
  choose(app, 'words.csv', WORDS);
  app.click('Add cards');
  answer(app, 'Easy', 'Good');
  choose(app, 'words (1).csv', WORDS.replace('street', 'road'));
  expect(app.text('Deck name')).toBe('words');
  expect(app.text('Preview')).toContain('0 new, 1 with a changed back, 2 already there');
  app.click('Add cards');
  app.reload({ away: 600_000 });
  expect(counts(app)).toEqual([1, 1, 0, 1]);
  app.click('Flip');
  expect(app.text('Card')).toBe('road');
});

test('another name makes a separate deck, and a blank one will not do', () => {
  const app = begin();
  answer(app, 'Easy');
  choose(app, 'copy.csv', 'Haus,house\nBaum,tree\n');
  expect(app.text('Deck name')).toBe('German');
  app.type('Deck name', '  ');
  expect(app.find('Add cards').disabled).toBe(true);
  app.type('Deck name', 'German/verbs');
  app.click('Add cards');
  expect(counts(app)).toEqual([0, 2, 0, 0]);
});

test('a doubt is put to the learner, and the columns can be swapped', () => {
  const app = begin();
  choose(app, 'nouns.csv', 'Haus,n,house\nBaum,m,tree\n');
  expect(app.text('Preview')).toContain('Which column is the back?');
  app.click('Column 3 is the back');
  loadReader(app);
  expect(app.text('Preview')).not.toContain('Which column is the back?');
  app.select('Front column', 'Column 3: house');
  loadReader(app);
  expect(cells(app)).toEqual(['house', 'Haus', 'tree', 'Baum']);
});

test('a file that gives no cards can be mended with a separator of its own', () => {
  const app = begin();
  choose(app, 'odd.txt', 'eins!one\nzwei!two\n');
  expect(app.find('Add cards').disabled).toBe(true);
  app.type('Or split at', '!');
  loadReader(app);
  expect(cells(app)).toEqual(['eins', 'one', 'zwei', 'two']);
  app.select('Separator', 'tab');
  loadReader(app);
  expect(app.text('Or split at')).toBe('');
  expect(app.text('Preview')).toContain('No cards were found');
});

test('the encoding can be corrected', () => {
  const app = begin();
  choose(app, 'mac.csv', Buffer.from('K\x8ase,cheese\nT\x9fr,door', 'latin1'));
  app.click('They do');
  loadReader(app);
  expect(app.text('Preview')).not.toContain('Do the letters look right?');
  app.select('Encoding', 'Greek');
  loadReader(app);
  expect(cells(app)).not.toContain('Käse');
  app.select('Encoding', 'Western (Mac)');
  loadReader(app);
  expect(cells(app)).toEqual(['Käse', 'cheese', 'Tür', 'door']);
});

test('a choice that makes the file unreadable can be taken back', () => {
  const app = begin();
  choose(app, 'wide.txt', Buffer.from(`\ufeff${WORDS}`, 'utf16le'));
  app.select('Encoding', 'Western (Windows)');
  loadReader(app);
  expect(alertIn(app)).toContain('not a text file');
  expect(app.find('Add cards').disabled).toBe(true);
  app.select('Encoding', 'UTF-16 LE');
  loadReader(app);
  app.click('Add cards');
  expect(app.text('Card')).toBe('Übung');
});

test('every skipped row can be seen, and stays text in a spreadsheet', () => {
  const app = begin();
  choose(app, 'gaps.csv', `${WORDS.replaceAll('\n', '\n\n\n')}=1+1,\n`);
  expect(app.text('Preview')).toMatch(/7 rows skipped\s*Line 10: The back has no text/);
  app.click('Save the list');
  const { content } = app.effects('Files.download')[0].args;
  expect(content.trim().split('\r\n')).toHaveLength(8);
  expect(content).toContain(`10,The back has no text.,"'=1+1,"`);
});

test('a file over 20 MB is refused without being read', () => {
  const app = begin();
  app.upload('Import deck', new File([new Uint8Array(maximumBytes + 1)], 'huge.csv'));
  expect(alertIn(app)).toContain('The limit is 20 MB');
  expect(app.effects('Files.read')).toEqual([]);
});

test('a backup chosen as a deck is pointed to its own field', () => {
  const app = begin();
  app.click('Back up');
  upload(app, 'Import deck', 'b.json', app.effects('Files.download')[0].args.content);
  expect(alertIn(app)).toContain('is a backup, not a deck');
});

test.each([
  [' cards.test/a.csv ', 'https://cards.test/a.csv'],
  ['http://cards.test/a.csv', 'http://cards.test/a.csv'],
  ['decks/a.csv', 'decks/a.csv'],
  ['a.csv', 'a.csv'],
])('"%s" is fetched from %s', (typed, url) => {
  const app = begin();
  app.type('Deck URL', typed);
  app.click('Load');
  expect(app.pending('Http.request')[0].args.url).toBe(url);
});

test('a typed address gets a preview, named for its file', () => {
  const app = begin();
  app.click('Load');
  expect(app.find('Deck URL').attributes['aria-invalid']).toBe(true);
  app.type('Deck URL', 'https://cards.test/W%C3%B6rter.csv?raw=1');
  app.click('Load');
  serve(app, 'raw=1', WORDS);
  expect(app.text('Deck name')).toBe('Wörter');
  expect(app.text('Card')).toBe('Haus');
});
