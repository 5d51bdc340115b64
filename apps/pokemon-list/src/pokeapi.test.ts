import * as v from 'valibot';
import { expect, test } from 'vitest';
import { listReply, pokemonReply } from './pokeapi.ts';
import { charizardJson } from './test-support.ts';

test('an id comes from the address, whole or relative, and never from the place', () => {
  const results = [
    { name: 'rotom-heat', url: 'https://pokeapi.co/api/v2/pokemon/10008/' },
    { name: 'mew', url: '/api/v2/pokemon/151', addedLater: true },
  ];
  expect(v.parse(listReply, { results })).toEqual([
    { id: 10008, slug: 'rotom-heat' },
    { id: 151, slug: 'mew' },
  ]);
});

test('an entry with no id in its address is the wrong shape', () => {
  const results = [{ name: 'mew', url: 'https://pokeapi.co/api/v2/pokemon/mew/' }];
  expect(v.getDotPath(v.safeParse(listReply, { results }).issues[0])).toBe('results.0.url');
});

test('height, weight and abilities may be absent', () => {
  const reply = { ...charizardJson, height: undefined, weight: null, abilities: undefined };
  expect(v.parse(pokemonReply, reply)).toMatchObject({
    decimetres: null,
    hectograms: null,
    abilities: [],
  });
});

test('an ability that is listed twice is one, and an empty slot is none', () => {
  const abilities = [
    { ability: { name: 'levitate' }, is_hidden: false },
    { ability: null, is_hidden: false },
    { ability: { name: 'levitate' }, is_hidden: true },
  ];
  expect(v.parse(pokemonReply, { ...charizardJson, abilities }).abilities).toEqual([
    { slug: 'levitate', hidden: false },
  ]);
});
