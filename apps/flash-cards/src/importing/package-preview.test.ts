import initSqlJs from 'sql.js';
import { expect, test } from 'vitest';
import { basic, buildPackage, picture } from '../fixtures/packages.ts';
import { alertIn, answer, begin, choose, counts, statusesIn, upload } from '../test-support.ts';
import { readPackage } from './anki/read.ts';

const sqlite = await initSqlJs();
const note = (front, back, deck) => ({ type: basic, fields: [front, back], deck });
const notes = [
  note('Hund', 'dog', 'A::Pets'),
  note('Lima', 'Peru', 'A::Places'),
  note('Oslo', 'Norway', 'A::Places'),
];
const birds = {
  notes: [note('Which?<img src="a.png">', 'robin', 'Birds')],
  media: { 'a.png': picture },
};

async function choosePackage(app, contents) {
  const bytes = await buildPackage(contents);
  upload(app, 'Import deck', 'Mine.apkg', bytes);
  app.emit('readPackage', {
    type: 'Finished',
    outcome: await readPackage(new Blob([bytes]), sqlite, () => {}),
  });
}

const deckNames = (app) => [...app.model.library.decks.keys()];

test('its decks are kept apart, and a later edition keeps their progress though fronts change', async () => {
  const app = begin();
  await choosePackage(app, { notes });
  app.click('Add cards');
  expect(statusesIn(app)).toContain('3 cards imported into 2 decks');
  answer(app, 'Easy');

  await choosePackage(app, { notes: notes.with(0, note('der Hund', 'dog', 'Renamed')) });
  app.click('Add cards');
  app.reload();
  expect(deckNames(app).toSorted()).toEqual(['A › Pets', 'A › Places', 'German']);
  app.click(/^A › Pets/);
  app.click('Study ahead');
  expect([app.text('Card'), counts(app)]).toEqual(['der Hund', [0, 0, 0, 1]]);
});

test('its decks can be put into one', async () => {
  const app = begin();
  await choosePackage(app, { notes });
  app.click('Put them all into one deck');
  app.click('Add cards');
  expect([deckNames(app), counts(app)]).toEqual([
    ['German', 'Mine'],
    [0, 3, 0, 0],
  ]);
});

test('if its media cannot be stored, nothing is', async () => {
  const app = begin();
  await choosePackage(app, birds);
  app.click('Add cards');
  app.emit('Media.save', { type: 'Crashed' });
  expect(alertIn(app)).toContain('Could not store the pictures and sounds');
  app.reload();
  expect(deckNames(app)).toEqual(['German']);
});

test('a picture outlasts an edit and a text import, and goes with the last card that uses it', async () => {
  const app = begin();
  await choosePackage(app, birds);
  app.click('Add cards');
  const [file] = app.effects('Media.save')[0].args;
  app.emit('Media.save', { type: 'Finished', outcome: [file] });
  app.click({ role: 'button', name: 'Edit' });
  app.type({ role: 'textbox', name: 'Front' }, 'Who?');
  app.click('Save');
  choose(app, 'Birds.txt', '#html:true\nWho?<img src="a.png">\trobin');
  expect(app.text({ role: 'listitem', within: 'Preview', nth: 0 })).toMatch(
    /^1 card lacks a picture/,
  );
  app.click('Add cards');
  expect(app.subscriptions('Media.read').map(({ args }) => args)).toEqual([[file]]);

  app.click('Remove deck');
  app.click('Yes, remove it');
  expect(app.effects('Media.remove').map(({ args }) => args)).toEqual([[file]]);
});

test('reading shows how far it has got, and can be stopped', () => {
  const app = begin();
  upload(app, 'Import deck', 'Mine.apkg', 'PK\x03\x04');
  app.emit('readPackage', { type: 'Advanced', fraction: 0.5 });
  expect(app.has({ role: 'progressbar' })).toBe(true);
  app.click('Stop');
  app.expectIdle();
});

test('a package over 500 MB is refused without being read', () => {
  const app = begin();
  const file = Object.defineProperty(new File([], 'Huge.apkg'), 'size', {
    value: 500 * 1024 * 1024 + 1,
  });
  app.upload('Import deck', file);
  expect(alertIn(app)).toContain('The limit for an Anki package is 500 MB');
  app.expectIdle();
});
