import { hours } from 'tea-core/testing';
import { expect, test } from 'vitest';
import version1 from './fixtures/cache-v1.json';
import {
  cardNames,
  LIST,
  listJson,
  pokemonJson,
  requests,
  start,
  startWithList,
  waterJson,
} from './test-support.ts';

const WEEK = hours(7 * 24);

const storedKeys = (app, name) =>
  JSON.parse(app.storage.entries.get(`pokemon-list:${name}`)).data.map(({ key }) => key);

function open(app, id) {
  app.visit(`?pokemon=${id}`);
  app.respond(`/pokemon/${id}`, { json: pokemonJson(id, 'squirtle', ['water']) });
}

test('version 1 of the stored data is enough to show a page with no request', () => {
  const app = start('?type=water&pokemon=7', version1);
  expect(requests(app)).toEqual([]);
  expect(cardNames(app)).toEqual(['Squirtle']);
  expect(app.text('Details')).toMatch(/0\.5 m.*Torrent.*44.*Grass ×2.*Fire ×½/);
  expect(app.text('Details')).not.toContain('Weight');
});

test('a reply is used for a week, and then asked for again', () => {
  const app = startWithList();
  app.reload({ away: WEEK - 1 });
  expect([requests(app).length, cardNames(app).length]).toEqual([0, 5]);
  app.reload({ away: 1 });
  expect(requests(app)).toHaveLength(1);
});

test('an expired copy stays when the request fails, and says so until one works', () => {
  const app = startWithList();
  app.reload({ away: WEEK });
  app.respond(LIST, { type: 'NetworkError' });
  expect(app.text({ role: 'alert' })).toMatch(/Could not reach PokéAPI.*an older copy/);

  app.click('Try again');
  expect(cardNames(app)).toHaveLength(5);
  app.respond(LIST, { json: { results: listJson.results.slice(0, 2) } });
  expect(cardNames(app)).toHaveLength(2);
  expect(app.has({ role: 'alert' })).toBe(false);
});

test('only the newest 200 Pokémon are kept', () => {
  const app = startWithList();
  for (let id = 1; id <= 201; id++) open(app, id);
  const keys = storedKeys(app, 'pokemon');
  expect([keys.length, keys[0], keys.at(-1)]).toEqual([200, '201', '2']);
});

test('sample data is neither read from the cache nor written to it', () => {
  const app = start('?source=sample&type=water', version1);
  app.respond(LIST, { json: listJson });
  app.respond('/type/water', { json: waterJson });
  expect(Object.fromEntries(app.storage.entries)).toEqual(version1);
});

test('an empty reply is not kept', () => {
  const app = start();
  app.respond(LIST, { json: { results: [] } });
  expect(app.text({ role: 'alert' })).toContain('sent an empty list');
  expect(app.storage.entries.size).toBe(0);
});

test.each([
  ['{"version":1,"data":[{"key"', 'Could not read'],
  ['{"version":1,"data":[{"key":"all","savedAt":1,"value":[null]}]}', 'Could not read'],
  ['{"version":2,"data":"unheard of"}', 'A newer version'],
])('%s is kept aside and reported, and the list is fetched', (text, message) => {
  const app = start('', { 'pokemon-list:list': text });
  app.respond(LIST, { json: listJson });
  expect(cardNames(app)).toHaveLength(5);
  expect(app.text({ role: 'alert' })).toContain(message);
  expect([...app.storage.entries.values()]).toContain(text);
  expect(storedKeys(app, 'list')).toEqual(['all']);
});

test.each([
  ['Full', 'storage is full'],
  ['Blocked', 'storage is blocked'],
])('%s storage is reported once, and the app goes on', (fault, message) => {
  const app = start();
  app.storage.fault = fault;
  app.respond(LIST, { json: listJson });
  expect(app.text({ role: 'alert' })).toContain(message);

  app.click('Dismiss');
  open(app, 7);
  expect(app.title).toContain('Squirtle');
  expect(app.has({ role: 'alert' })).toBe(false);
});
