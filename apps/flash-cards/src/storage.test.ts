import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  alertIn,
  answer,
  begin,
  choose,
  counts,
  GERMAN,
  serve,
  statusesIn,
  upload,
  visit,
} from './test-support.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');
const storageIn = (name) =>
  Object.fromEntries(
    Object.entries(JSON.parse(fixture(name))).map(([key, value]) => [key, JSON.stringify(value)]),
  );
const sample = storageIn('storage-v1.json');
const backupOf = (app, button = 'Back up') => {
  app.click(button);
  return app.effects('Files.download').at(-1).args.content;
};
const restore = (app, content) => {
  upload(app, 'Restore a backup', 'backup.json', content);
  app.click('Restore');
};

test('the saved sample of version 1 is read', () => {
  const app = visit({}, { storage: sample });
  expect(app.text('Your name')).toBe('Ada');
  expect(counts(app)).toEqual([1, 1, 0, 1]);
  app.click('Flip');
  expect(app.text('Card')).toBe('bank');
});

test('the saved sample with a deck of version 2 is read', () => {
  const app = visit({}, { storage: storageIn('storage-v2.json') });
  expect([counts(app), app.has('Keep going')]).toEqual([[0, 1, 0, 1], true]);
  app.click('Study ahead');
  expect(app.subscriptions('Media.read')[0].args).toEqual(['70-1-robin.png']);
});

test('a grade writes the progress of one card, and nothing else', () => {
  const app = begin();
  const earlier = app.effects('Storage.write').length;
  answer(app, 'Good');
  const writes = app
    .effects('Storage.write')
    .slice(earlier)
    .flatMap(({ args }) => args.writes);
  expect(writes.map(({ key }) => key)).toEqual(['flash-cards:progress/German\tHaus']);
});

test('two tabs study one deck together', () => {
  const first = begin();
  const second = first.openTab();
  second.click('Flip');
  answer(first, 'Easy');
  first.advance(1);
  expect(second.text('Card')).toBe('Baum');
  answer(second, 'Good');
  first.advance(1);
  expect(counts(first)).toEqual([0, 1, 1, 1]);

  first.click('Remove deck');
  first.click('Yes, remove it');
  first.advance(1);
  expect(second.text('Study')).toContain('No deck is open');
});

test('a card graded in two tabs at the same moment counts once, with the first grade', () => {
  const first = begin({}, { hold: ['Storage.changes'] });
  const second = first.openTab();
  answer(first, 'Easy');
  answer(second, 'Again');
  second.reload();
  expect(counts(second)).toEqual([0, 2, 0, 1]);
});

test('cards added to one deck in two tabs at the same moment are all kept', () => {
  const first = begin({}, { hold: ['Storage.changes'] });
  const second = first.openTab();
  for (const [tab, row] of [
    [first, 'Maus,mouse'],
    [second, 'Kuh,cow'],
  ]) {
    choose(tab, 'more.csv', GERMAN + row);
    tab.click('Add cards');
  }
  expect(second.text('New')).toBe('5');
  first.reload();
  expect(first.text('New')).toBe('5');
});

test('a grade cannot be undone once another tab has reviewed the card again', () => {
  const first = begin();
  answer(first, 'Again');
  first.advance(60_000);
  answer(first.openTab(), 'Easy');
  first.advance(1);
  expect(first.find('Undo').disabled).toBe(true);
});

test.each([
  ['damaged', '{"version":1,"da', 'Could not read one of your decks'],
  ['newer', '{"version":3,"data":{}}', 'A newer version of this app saved one of your decks'],
])('a %s deck is kept aside, and importing it again brings its progress back', (_, text, title) => {
  const app = visit({}, { storage: { ...sample, 'flash-cards:deck/Wörter': text } });
  serve(app, 'german.json', GERMAN);
  expect(alertIn(app)).toContain(title);
  expect([...app.storage.entries.values()]).toContain(text);
  choose(app, 'Wörter.csv', 'Käse,cheese\nBank,bench\nBank,bank');
  app.click('Add cards');
  expect(counts(app)).toEqual([1, 1, 0, 1]);
});

test('damaged progress costs only its own cards, and gets one notice', () => {
  const damaged = {
    'flash-cards:progress/Wörter\tBank': '?',
    'flash-cards:progress/Wörter\tKäse': '?',
  };
  const app = visit({}, { storage: { ...sample, ...damaged } });
  expect(alertIn(app)).toContain('The same goes for 1 other record.');
  expect(counts(app)).toEqual([1, 2, 0, 0]);
  app.click('Dismiss');
  expect(app.has({ role: 'alert' })).toBe(false);
});

test.each(['Full', 'Blocked'])(
  '%s storage is reported, and the work can still be saved',
  (fault) => {
    const app = begin({}, { storageFault: fault });
    answer(app, 'Easy', 'Good');
    expect(alertIn(app)).toContain(`storage is ${fault.toLowerCase()}`);

    const elsewhere = begin();
    restore(elsewhere, backupOf(app, 'Save a copy'));
    expect(counts(elsewhere)).toEqual([0, 1, 1, 1]);
  },
);

test('a restore warns of what it sets back, spares the rest, and reaches other tabs', () => {
  const app = begin();
  answer(app, 'Easy');
  const backup = backupOf(app);
  answer(app, 'Easy');
  choose(app, 'more.csv', `${GERMAN}Maus,mouse`);
  app.click('Add cards');
  const other = app.openTab();

  upload(app, 'Restore a backup', 'backup.json', backup);
  expect(statusesIn(app)).toContainEqual(
    expect.stringContaining('Later reviews of 1 card will be lost.'),
  );
  app.click('Restore');
  app.advance(1);
  expect(statusesIn(app)).toContain('The backup is restored');
  expect(app.text('Card')).toBe('Baum');
  expect(counts(other)).toEqual([0, 3, 0, 1]);
});

test('a restore that could not be stored changes nothing, and says so', () => {
  const app = begin();
  const { library } = app.model;
  app.storage.fault = 'Full';
  restore(app, fixture('backup-v1.json'));
  expect(app.findAll({ role: 'alert' }).map(({ text }) => text)).toEqual([
    expect.stringContaining('storage is full'),
    'The backup could not be stored Nothing has been changed.',
  ]);
  expect(app.model.library).toBe(library);
});

test.each([
  [GERMAN, 'not a backup from this app'],
  [fixture('backup-v1.json').slice(0, -20), 'cut short or garbled'],
  [
    fixture('backup-v1.json').replace('"cheese"', '7'),
    '“decks.0.cards.2.back” is missing or wrong',
  ],
  [fixture('backup-v1.json').replace('"version": 1', '"version": 9'), 'version 9'],
])('a wrong backup changes nothing (%#)', (content, message) => {
  const app = begin();
  const { library } = app.model;
  const stored = new Map(app.storage.entries);
  upload(app, 'Restore a backup', 'backup.json', content);
  expect(alertIn(app)).toContain(message);
  expect(app.model.library).toBe(library);
  expect(app.storage.entries).toEqual(stored);
});
