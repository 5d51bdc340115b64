import fc from 'fast-check';
import { Navigation } from 'tea-core';
import { expect, test } from 'vitest';
import { TYPES } from './matchups.ts';
import { LONGEST_SEARCH, parseRoute, routeHref, routeMistakes } from './route.ts';

const at = (query) => Navigation.parse(new URL(query, 'https://example.test/apps/dex/').href);

test('any route survives its link, which keeps the path and the parameters of others', () => {
  const routes = fc.record({
    search: fc.string({ unit: 'binary', maxLength: LONGEST_SEARCH / 2 }),
    type: fc.constantFrom(null, ...TYPES),
    pokemon: fc.option(fc.integer({ min: 1, max: 20_000 })),
    source: fc.constantFrom('real', 'sample'),
  });
  fc.assert(
    fc.property(routes, (route) => {
      const url = at(routeHref(at('?ref=a%26b&q=old&type=ice&pokemon=9&source=sample'), route));
      expect(parseRoute(url, true)).toEqual(route);
      expect([url.path, url.query.ref, routeMistakes(url)]).toEqual(['/apps/dex/', 'a&b', []]);
    }),
    { seed: 1 },
  );
});

test('a type may be in any case, and a number may have zeros before it', () => {
  expect(parseRoute(at('?type=Fire&pokemon=025'), true)).toMatchObject({
    type: 'fire',
    pokemon: 25,
  });
});

test.each(['0', '-1', '1.5', '1e3', 'pikachu', '1/..', '9999999999'])('%s is no id', (text) => {
  const url = at(`?pokemon=${text}`);
  expect(parseRoute(url, true).pokemon).toBeNull();
  expect(routeMistakes(url)).toEqual([`“${text}” is not a Pokémon’s number.`]);
});

test('a search that is too long is cut, with a word about it', () => {
  const url = at(`?q=${'a'.repeat(5000)}`);
  expect(parseRoute(url, true).search).toHaveLength(60);
  expect(routeMistakes(url)).toEqual(['Only 60 characters can be looked for.']);
});

test('sample data cannot be asked for where it is not served', () => {
  expect(parseRoute(at('?source=sample'), false).source).toBe('real');
});
