// PokéAPI asks its users to cache. What is kept is the decoded value: 400 bytes, not 250 kB.
import { Cache, Storage } from 'tea-core';
import * as v from 'valibot';
import type { Listing, Pokemon, TypeFacts } from './pokeapi.ts';

const names = v.array(v.string());

export const listStore = Cache.store<readonly Listing[]>({
  key: 'pokemon-list:list',
  version: 1,
  area: Storage.atomicLocal,
  schema: v.array(v.object({ id: v.number(), slug: v.string() })),
});

export const typeStore = Cache.store<TypeFacts>({
  key: 'pokemon-list:types',
  version: 1,
  area: Storage.atomicLocal,
  schema: v.object({
    name: v.string(),
    members: v.array(v.number()),
    doubleFrom: names,
    halfFrom: names,
    noneFrom: names,
  }),
});

export const pokemonStore = Cache.store<Pokemon>({
  key: 'pokemon-list:pokemon',
  version: 1,
  area: Storage.atomicLocal,
  schema: v.object({
    id: v.number(),
    slug: v.string(),
    types: names,
    stats: v.array(v.object({ slug: v.string(), value: v.number() })),
    abilities: v.array(v.object({ slug: v.string(), hidden: v.boolean() })),
    decimetres: v.nullable(v.number()),
    hectograms: v.nullable(v.number()),
  }),
});
