import { seconds } from 'tea-core/testing';
import { expect, test } from 'vitest';
import {
  API,
  cardNames,
  charizardJson,
  fireJson,
  flyingJson,
  LIST,
  listJson,
  pokemonJson,
  requests,
  SAMPLE_API,
  start,
  startWithList,
  waterJson,
} from './test-support.ts';

const heading = (app) => app.text({ role: 'heading', name: /^(Bulba|Char|Squir|Mega)/ });
const alert = (app) => app.text({ role: 'alert' });

test('one request brings the whole list, and the rows ask for nothing more', () => {
  const app = start();
  expect(app.model.pokedex.list.type).toBe('Loading');
  expect(requests(app)).toEqual([`${API}/pokemon?limit=100000`]);

  app.respond(LIST, { json: listJson });
  expect(cardNames(app)).toEqual([
    'Bulbasaur',
    'Charmander',
    'Charizard',
    'Squirtle',
    'Mega Charizard X',
  ]);
  app.expectIdle({ except: ['Navigation.changes', 'Navigation.links', 'Dom.media'] });
});

test('a list that does not come in ten seconds is a failure, which typing does not retry', () => {
  const app = start();
  app.advance(seconds(10));
  expect(alert(app)).toContain('took too long');

  app.type('Search', 'squ');
  expect(requests(app)).toEqual([]);
  app.click('Try again');
  app.respond(LIST, { json: listJson });
  expect(cardNames(app)).toEqual(['Squirtle']);
  expect(app.focusedId).toBe('finder');
});

test('Back undoes the choice, the filter and the whole search, in turn', () => {
  const app = startWithList('?ref=friend');
  app.type('Search', 'c');
  app.type('Search', 'chari');
  app.select('Type', 'Fire');
  app.respond('/type/fire', { json: fireJson });
  app.click('Charizard #0006');
  expect(app.url).toBe('https://example.test/pokedex/?ref=friend&q=chari&type=fire&pokemon=6');
  expect(app.focusedId).toBe('detail');

  app.back();
  expect(app.focusedId).toBe('card-6');
  app.back();
  expect([app.text('Search'), app.model.route.type]).toEqual(['chari', null]);
  app.back();
  expect(app.url).toBe('https://example.test/pokedex/?ref=friend');
  expect(cardNames(app)).toHaveLength(5);
});

test('a link to a Pokémon shows it without waiting for the list', () => {
  const app = start('?pokemon=6');
  app.respond('/pokemon/6', { json: charizardJson });
  expect(app.title).toBe('Charizard · Pokémon list');
  for (const fact of ['1.7 m (5′07″)', '90.5 kg (199.5 lb)', 'Solar Power (hidden)', 'Total 187']) {
    expect(app.text('Details')).toContain(fact);
  }
});

test('weaknesses wait for both types, and multiply', () => {
  const app = startWithList('?pokemon=6');
  app.respond('/pokemon/6', { json: charizardJson });
  app.respond('/type/fire', { json: fireJson });
  expect(app.has({ role: 'list', name: 'Weak to' })).toBe(false);

  app.respond('/type/flying', { json: flyingJson });
  const chips = (name) =>
    app.findAll({ role: 'listitem', within: { role: 'list', name } }).map(({ text }) => text);
  expect(chips('Weak to')).toEqual(['Rock ×4', 'Water ×2']);
  expect(chips('Resists')).toEqual(['Bug ×¼']);
  expect(chips('Immune to')).toEqual(['Ground ×0']);
});

test('the filter and the weaknesses share one request for a type', () => {
  const app = startWithList('?type=fire&pokemon=6');
  app.respond('/pokemon/6', { json: charizardJson });
  expect(requests(app)).toEqual([`${API}/type/fire`, `${API}/type/flying`]);
});

test('a late reply is filed for later, and does not replace what was chosen since', () => {
  const app = startWithList();
  app.click('Charizard #0006');
  app.click('Squirtle #0007');
  app.respond('/pokemon/7', { json: pokemonJson(7, 'squirtle', ['water']) });
  app.respond('/pokemon/6', { json: charizardJson });
  expect(heading(app)).toBe('Squirtle');

  app.back();
  expect(heading(app)).toBe('Charizard');
});

test('a filter that failed is asked for again when it is chosen again', () => {
  const app = startWithList('?type=water');
  app.respond('/type/water', { status: 500 });
  expect(alert(app)).toContain('the list still shows every type');

  app.select('Type', 'Any');
  expect(app.has({ role: 'alert' })).toBe(false);
  app.select('Type', 'Water');
  app.respond('/type/water', { json: waterJson });
  expect(cardNames(app)).toEqual(['Squirtle']);
});

test('Enter opens the best match, Next goes round the matches, and Escape closes', () => {
  const app = startWithList();
  app.type('Search', 'charizard');
  app.press('Enter', 'Search');
  expect(app.model.route.pokemon).toBe(6);
  app.click('Next');
  expect(app.model.route.pokemon).toBe(10034);
  app.click('Next');
  expect(app.model.route.pokemon).toBe(6);
  app.press('Escape');
  expect([app.model.route.pokemon, app.focusedId]).toEqual([null, 'card-6']);
});

test('a search that finds nothing offers a wider one', () => {
  const app = startWithList('?type=water&q=char');
  app.respond('/type/water', { json: waterJson });
  expect(app.text()).toContain('No Water Pokémon matches “char”');
  app.click('Look in every type');
  expect(cardNames(app)).toHaveLength(3);
  expect(app.focusedId).toBe('finder');
});

test('a change of source drops what the other one sent, and what it was about to', () => {
  const app = startWithList('?source=sample&pokemon=6');
  expect(requests(app)).toEqual([`${SAMPLE_API}/pokemon/6`]);
  app.select('Type', 'Water');
  app.select('Type', 'Any');

  app.click('Use real data');
  expect(cardNames(app)).toEqual([]);
  expect(requests(app)).toEqual([`${API}/pokemon?limit=100000`, `${API}/pokemon/6`]);
  expect(app.url).toBe('https://example.test/pokedex/?pokemon=6');
});

test('a link with mistakes says what they are, and shows the rest', () => {
  const app = startWithList('?q=bulb&type=cheese&pokemon=../1');
  expect(app.text()).toContain('“cheese” is not a type. “../1” is not a Pokémon’s number.');
  expect(cardNames(app)).toEqual(['Bulbasaur']);
  expect(requests(app)).toEqual([]);
});

test('artwork falls back to the sprite, and that to a drawing', () => {
  const app = start('?pokemon=6');
  app.respond('/pokemon/6', { json: charizardJson });
  const picture = { role: 'img', name: 'Charizard' };
  app.trigger(picture, 'onError');
  expect(app.find(picture).attributes.src).toBe(`${API}/sprites/pokemon/6.png`);
  app.trigger(picture, 'onError');
  expect(app.has({ role: 'img', name: 'No picture of Charizard' })).toBe(true);
});
