import { type Call, wholeNumber } from '../reply.ts';
import { type Pokedex, type Pokemon, TYPES, type TypeName } from './pokedex.ts';

type Link = { readonly name: string; readonly url: string };

const DEFAULT_LIMIT = 20;
const HIDDEN_SLOT = 3;

function link(base: string, kind: string, id: number, name: string): Link {
  return { name, url: `${base}/pokeapi/api/v2/${kind}/${id}/` };
}

function typeLink(base: string, type: TypeName): Link {
  return link(base, 'type', TYPES.indexOf(type) + 1, type);
}

export function listResource(call: Call, all: readonly Pokemon[]): object {
  const limit = wholeNumber(call, 'limit') || DEFAULT_LIMIT;
  const offset = wholeNumber(call, 'offset') ?? 0;
  const pageAt = (start: number): string =>
    `${call.base}/pokeapi/api/v2/pokemon?offset=${start}&limit=${limit}`;

  return {
    count: all.length,
    next: offset + limit < all.length ? pageAt(offset + limit) : null,
    previous: offset > 0 ? pageAt(Math.max(0, offset - limit)) : null,
    results: all
      .slice(offset, offset + limit)
      .map(({ id, name }) => link(call.base, 'pokemon', id, name)),
  };
}

export function pokemonResource(base: string, pokemon: Pokemon): object {
  const sprite = (folder: string): string | null =>
    pokemon.picture === 'none' ? null : `${base}/sprites/${folder}/${pokemon.id}.png`;

  return {
    id: pokemon.id,
    name: pokemon.name,
    is_default: pokemon.id === pokemon.speciesId,
    base_experience: null,
    weight: pokemon.hectograms,
    species: link(base, 'pokemon-species', pokemon.speciesId, pokemon.speciesName),
    abilities: pokemon.abilities.map(({ name, slot }) => ({
      ability: { name },
      is_hidden: slot === HIDDEN_SLOT,
      slot,
    })),
    types: pokemon.types.map((type, index) => ({ slot: index + 1, type: typeLink(base, type) })),
    stats: Object.entries(pokemon.stats).map(([name, value], index) => ({
      base_stat: value,
      stat: link(base, 'stat', index + 1, name),
    })),
    sprites: {
      front_default: sprite('pokemon'),
      front_shiny: null,
      back_default: null,
      back_shiny: null,
      other: {
        'official-artwork': {
          front_default: sprite('pokemon/other/official-artwork'),
          front_shiny: null,
        },
      },
    },
  };
}

export function typeResource(base: string, type: TypeName, { all, effect }: Pokedex): object {
  const typesWhere = (holds: (other: TypeName) => boolean): readonly Link[] =>
    TYPES.filter(holds).map((other) => typeLink(base, other));

  return {
    id: TYPES.indexOf(type) + 1,
    name: type,
    damage_relations: Object.fromEntries(
      ['double', 'half', 'no'].flatMap((amount) => [
        [`${amount}_damage_from`, typesWhere((other) => effect(other, type) === amount)],
        [`${amount}_damage_to`, typesWhere((other) => effect(type, other) === amount)],
      ]),
    ),
    pokemon: all
      .filter(({ types }) => types.includes(type))
      .map(({ id, name, types }) => ({
        slot: types.indexOf(type) + 1,
        pokemon: link(base, 'pokemon', id, name),
      })),
  };
}
