import { Navigation } from 'tea-core';
import { expect, test } from 'vitest';
import { linkTo, routeMistakes, router } from './route.ts';

function at(query) {
  const url = Navigation.parse(new URL(query, 'https://example.test/apps/dex/').href);
  return { url, route: router.parse(url) };
}

test('a link changes the route, and keeps the parameters of others', () => {
  const here = at('?ref=a%26b&q=mr+mime&type=ice&source=sample');
  expect(linkTo(here, { filter: null, pokemon: 9 })).toBe(
    '?ref=a%26b&q=mr+mime&source=sample&pokemon=9',
  );
});

test.each(['25', 'true', '#025'])('a search for %s stays text', (text) => {
  expect(at(linkTo(at(''), { search: text })).route.search).toBe(text);
});

test('a type may be in any case, and a number may have zeros before it', () => {
  expect(at('?type=Fire&pokemon=025').route).toMatchObject({
    filter: 'fire',
    pokemon: 25,
  });
});

test.each(['0', '-1', '1.5', '1e3', 'pikachu', '1/..', '9999999999'])('%s is no id', (text) => {
  const place = at(`?pokemon=${text}`);
  expect(place.route.pokemon).toBeNull();
  expect(routeMistakes(place)).toEqual([`“${text}” is not a Pokémon’s number.`]);
});

test('a search that is too long is cut, with a word about it', () => {
  const place = at(`?q=${'a'.repeat(5000)}`);
  expect(place.route.search).toHaveLength(60);
  expect(routeMistakes(place)).toEqual(['Only 60 characters can be looked for.']);
});
