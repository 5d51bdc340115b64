import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

test('the names load at the start', () => {
  const app = simulate(program);
  expect(app.text({ role: 'status' })).toBe('Loading…');

  app.respond(/pokeapi/, { json: { results: [{ name: 'bulbasaur' }, { name: 'ivysaur' }] } });
  const names = app.findAll({ role: 'listitem' }).map(({ text }) => text);
  expect(names).toEqual(['Bulbasaur', 'Ivysaur']);
});

test('each failure says which it is, and can be tried again', () => {
  const app = simulate(program);
  app.advance(seconds(10));
  expect(app.text({ role: 'alert' })).toContain('took too long');

  app.click('Try again');
  app.respond(/pokeapi/, { status: 500, text: '' });
  expect(app.text({ role: 'alert' })).toContain('status 500');

  app.click('Try again');
  app.respond(/pokeapi/, { json: { results: 'none' } });
  expect(app.text({ role: 'alert' })).toContain('unexpected');
});
