// For the tests: a very small PokéAPI, and the program started against it.
import { type Simulation, simulate } from 'tea-core/testing';
import type { Flags, Model, Msg } from './model.ts';
import { pokemonList } from './program.ts';

export type App = Simulation<Model, Msg>;

export const API = 'https://pokeapi.test';
export const SAMPLE_API = 'https://sample.test';

const link = (id: number, name: string): object => ({ name, url: `${API}/pokemon/${id}/` });

const namesOf = (names: readonly string[]): object[] => names.map((name) => ({ name }));

export const listJson = {
  results: [
    link(1, 'bulbasaur'),
    link(4, 'charmander'),
    link(6, 'charizard'),
    link(7, 'squirtle'),
    link(10034, 'charizard-mega-x'),
  ],
};

export const pokemonJson = (id: number, name: string, types: readonly string[]): object => ({
  id,
  name,
  height: 17,
  weight: 905,
  types: namesOf(types).map((type) => ({ type })),
  stats: [
    { base_stat: 78, stat: { name: 'hp' } },
    { base_stat: 109, stat: { name: 'special-attack' } },
  ],
  abilities: [{ ability: { name: 'solar-power' }, is_hidden: true }],
});

const typeJson = (name: string, ids: readonly number[], damage: readonly string[][]): object => ({
  name,
  pokemon: ids.map((id) => ({ pokemon: link(id, 'any') })),
  damage_relations: {
    double_damage_from: namesOf(damage[0] ?? []),
    half_damage_from: namesOf(damage[1] ?? []),
    no_damage_from: namesOf(damage[2] ?? []),
  },
});

export const charizardJson = pokemonJson(6, 'charizard', ['fire', 'flying']);
export const fireJson = typeJson(
  'fire',
  [4, 6, 10034],
  [
    ['ground', 'rock', 'water'],
    ['bug', 'ice'],
  ],
);
export const flyingJson = typeJson('flying', [6], [['ice', 'rock'], ['bug'], ['ground']]);
export const waterJson = typeJson('water', [7], [['grass']]);

export const LIST = /pokemon\?limit=/;

export const flagsAt = (href: string): Flags => ({
  href,
  real: { api: API, sprites: `${API}/sprites` },
  sample: { api: SAMPLE_API, sprites: `${SAMPLE_API}/sprites` },
});

export function start(query = '', storage: Record<string, string> = {}): App {
  const href = `https://example.test/pokedex/${query}`;
  return simulate(pokemonList, {
    url: href,
    storage,
    flags: flagsAt(href),
  });
}

export function startWithList(query = ''): App {
  const app = start(query);
  app.respond(LIST, { json: listJson });
  return app;
}

export const cardNames = (app: App): string[] =>
  app.findAll({ role: 'link', name: /#\d/ }).map(({ name }) => name.replace(/ #.*/, ''));

export const requests = (app: App): string[] =>
  app.pending('Http.request').map(({ args }) => Object(args).url);
