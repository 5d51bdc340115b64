import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { pokemonList } from './program.ts';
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
  expect(app.text({ role: 'status' })).toBe('Loading the Pokédex…');
  expect(requests(app)).toEqual([`${API}/pokemon?limit=100000`]);

  app.respond(LIST, { json: listJson });
  expect(cardNames(app)).toEqual([
    'Bulbasaur',
    'Charmander',
    'Charizard',
    'Squirtle',
    'Mega Charizard X',
  ]);
  app.expectIdle();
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
  expect([app.text('Search'), app.model.route.filter]).toEqual(['chari', null]);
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

test.each([
  ['charizard-gmax', 10_000, 'Unknown'],
  ['eternatus-eternamax', 0, 'Unknown'],
  ['cosmoem', 9999, '999.9 kg'],
])('the weight of %s, given as %i, is %s', (name, weight, shown) => {
  const app = start('?pokemon=10196');
  app.respond('/pokemon/10196', { json: { ...pokemonJson(10196, name, ['fire']), weight } });
  expect(app.text('Details')).toContain(`Weight ${shown}`);
});

test('sample data cannot be asked for where it is not served', () => {
  const href = 'https://example.test/?source=sample';
  const flags = { href, real: { api: API, sprites: API }, sample: null };
  const app = simulate(pokemonList, { url: href, flags });
  expect([requests(app), app.has('Use real data')]).toEqual([
    [`${API}/pokemon?limit=100000`],
    false,
  ]);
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
  expect(app.text('Pokédex')).toContain('No Water Pokémon matches “char”');
  app.click('Look in every type');
  expect(cardNames(app)).toHaveLength(3);
  expect(app.focusedId).toBe('finder');
});

test('a change of source shows nothing that the other one sent, or sends later', () => {
  const app = startWithList('?source=sample&pokemon=6');
  expect(requests(app)).toEqual([`${SAMPLE_API}/pokemon/6`]);

  app.click('Use real data');
  app.respond(`${SAMPLE_API}/pokemon/6`, { json: charizardJson });
  expect([cardNames(app), app.title]).toEqual([[], 'Pokémon list']);
  expect(requests(app)).toEqual([`${API}/pokemon?limit=100000`, `${API}/pokemon/6`]);
  expect(app.url).toBe('https://example.test/pokedex/?pokemon=6');
});

test('a link with mistakes says what they are, and shows the rest', () => {
  const app = startWithList('?q=bulb&type=cheese&pokemon=../1');
  expect(app.findAll({ role: 'status' })[0].text).toContain(
    '“cheese” is not a type. “../1” is not a Pokémon’s number.',
  );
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
