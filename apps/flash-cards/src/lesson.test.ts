import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

const flags = { name: 'Ada', url: '/german.json' };
const card = { front: 'Wettervorhersage', back: 'Weather forecast' };

test.each([
  ['one card', card],
  ['a list', [card, { front: 'Handschuh', back: 'Glove' }]],
])('%s is loaded from where the flags say, bears the name, and flips', (_, json) => {
  const app = simulate(program, { flags });
  app.respond('/german.json', { json });
  expect(app.text('Card')).toBe('Wettervorhersage');
  expect(app.text({ role: 'figure' })).toContain('Ada');

  app.click('Flip');
  expect(app.text('Card')).toBe('Weather forecast');
  app.click('Flip');
  expect(app.text('Card')).toBe('Wettervorhersage');
});

test('an empty list is a failure that says so', () => {
  const app = simulate(program, { flags });
  app.respond('/german.json', { json: [] });
  expect(app.text({ role: 'alert' })).toContain('not what was expected');
});
