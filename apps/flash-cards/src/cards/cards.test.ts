import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCard } from '../deck.ts';
import { readDeck } from '../importing/reader/index.ts';
import { answer, begin, choose, counts, GERMAN } from '../test-support.ts';
import { ankiText } from './export.ts';

const listed = (app) =>
  app.findAll({ role: 'button', name: /^Edit “/ }).map(({ name }) => name.slice(6, -1));

function write(app, fields) {
  for (const [name, text] of Object.entries(fields)) app.type({ role: 'textbox', name }, text);
  app.click('Save');
}

test('a card whose sides are both changed keeps its progress, and its file does not change it back', () => {
  const app = begin();
  answer(app, 'Easy');
  app.click('Browse');
  app.click('Edit “Haus”');
  write(app, { Front: 'das Haus', Back: 'the house' });
  app.reload();
  expect(counts(app)).toEqual([0, 2, 0, 1]);
  app.click('Browse');
  expect(listed(app)).toEqual(['das Haus', 'Baum', 'Hund']);

  choose(app, 'German.csv', GERMAN);
  app.click('Add cards');
  expect(counts(app)).toEqual([0, 2, 0, 1]);
  app.click('Browse');
  expect(listed(app)).toEqual(['das Haus', 'Baum', 'Hund']);
});

test('the card that shows is edited in place, and keys typed meanwhile grade nothing', () => {
  const app = begin();
  app.click('Flip');
  app.click({ role: 'button', name: 'Edit' });
  expect(app.subscriptions('Dom.keys')).toEqual([]);
  write(app, { Back: 'home' });
  expect(app.text('Card')).toBe('home');
});

test('cards are written one after another, and one with a known front is a card of its own', () => {
  const app = begin();
  answer(app, 'Easy');
  app.click('Write a card');
  write(app, { Front: 'Haus', Back: ' ' });
  expect(app.focusedId).toBe('edit-back');
  write(app, { Back: 'house' });
  expect(counts(app)).toEqual([0, 2, 0, 1]);
  write(app, { Back: 'dynasty' });
  write(app, { Front: 'Maus', Back: 'mouse' });
  app.reload();
  expect(counts(app)).toEqual([0, 4, 0, 1]);
});

test('a card for a deck that does not exist makes it', () => {
  const app = begin();
  app.click('Write a card');
  app.type('Deck', 'Mine');
  write(app, { Front: '<b>a</b>', Back: 'b' });
  app.reload();
  expect([app.text('Card'), counts(app)]).toEqual(['<b>a</b>', [0, 1, 0, 0]]);
});

test('deleting asks first, and takes the progress and the undo with it', () => {
  const app = begin();
  answer(app, 'Easy');
  app.click('Browse');
  app.click('Edit “Haus”');
  app.click('Delete');
  app.click('Yes, delete it');
  expect(listed(app)).toEqual(['Baum', 'Hund']);
  app.click({ role: 'button', name: 'Study' });
  expect(app.find('Undo').disabled).toBe(true);
  expect([...app.storage.entries.keys()].filter((key) => key.includes('progress'))).toEqual([]);
});

test('two tabs that edit different cards at the same moment lose neither edit', () => {
  const first = begin({}, { hold: ['Storage.changes'] });
  const second = first.openTab();
  for (const [tab, front] of [
    [first, 'Haus'],
    [second, 'Baum'],
  ]) {
    tab.click('Browse');
    tab.click(`Edit “${front}”`);
    write(tab, { Front: `${front}!` });
  }
  first.reload();
  first.click('Browse');
  expect(listed(first)).toEqual(['Haus!', 'Baum!', 'Hund']);
});

test.each([
  ['KASE', ['Käse']],
  ['road strasse', ['Straße']],
  ['food', ['Käse']],
  ['.*', []],
])('%j finds %j', (query, fronts) => {
  const app = begin();
  choose(app, 'more.csv', 'front,back,tags\nKäse,cheese,food\nStraße,road,');
  app.click('Add cards');
  app.click('Browse');
  app.type('Find', query);
  expect(listed(app)).toEqual(fronts);
});

test('an export has the settings that Anki needs, and nothing that a spreadsheet would run', () => {
  const app = begin();
  choose(app, 'Sums.csv', 'front,back,tags\n=1+1,"2\n<two>","easy sum,maths"');
  app.click('Add cards');
  app.click('Browse');
  app.click('Export');
  expect(app.effects('Files.download')[0].args).toMatchObject({
    name: 'Sums.txt',
    content:
      '#separator:tab\n#html:true\n#deck:Sums\n#tags column:3\n&#61;1+1\t2<br>&#60;two&#62;\teasy_sum maths\n',
  });
});

test('any text, with or without styles, reads back from an export', () => {
  const unit = fc.constantFrom(...'aé語 \t\n"\'#=<&,;', '{{c1::', '}}', '[sound:a]', '<b>', '&lt;');
  const text = fc.string({ unit, minLength: 1 }).map((words) => words.trim() || 'a');
  const bold = text.map((words) => ({ type: 'Styled', tag: 'b', content: [words] }));
  const card = fc
    .tuple(text, fc.oneof(text, bold))
    .map(([front, back]) => toCard([front], [back], ['tag']));
  fc.assert(
    fc.property(fc.uniqueArray(card, { minLength: 1, selector: ({ front }) => front }), (cards) => {
      expect(readDeck(Buffer.from(ankiText('Deck', cards))).cards).toEqual(cards);
    }),
    { seed: 6 },
  );
});
