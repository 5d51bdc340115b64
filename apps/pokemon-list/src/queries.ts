// What can be asked of PokéAPI, and which of that the page needs. The cache does the fetching.
import { Cache } from 'tea-core';
import { addressesOf, type Model, sourceOf } from './model.ts';
import {
  type Failure,
  getList,
  getPokemon,
  getType,
  type Listing,
  type Pokemon,
  type TypeFacts,
} from './pokeapi.ts';
import { listStore, pokemonStore, typeStore } from './storage.ts';

const WEEK = 7 * 24 * 60 * 60 * 1000;

interface Queries {
  readonly list: Cache.Queries<[], readonly Listing[], Failure>;
  readonly type: Cache.Queries<[name: string], TypeFacts, Failure>;
  readonly pokemon: Cache.Queries<[id: number], Pokemon, Failure>;
}

/** Sample data has names of its own and no stores, so it is never taken for the real thing. */
export function queriesOf(model: Model): Queries {
  const source = sourceOf(model);
  const addresses = addressesOf(model);
  return {
    list: Cache.define({
      name: `${source} list`,
      fetch: () => getList(addresses),
      freshFor: WEEK,
      store: source === 'real' ? listStore : null,
    }),
    type: Cache.define({
      name: `${source} type`,
      fetch: (name: string) => getType(addresses, name),
      freshFor: WEEK,
      limit: 24,
      store: source === 'real' ? typeStore : null,
    }),
    pokemon: Cache.define({
      name: `${source} pokemon`,
      fetch: (id: number) => getPokemon(addresses, id),
      freshFor: WEEK,
      limit: 200,
      store: source === 'real' ? pokemonStore : null,
    }),
  };
}

export const filterQuery = (model: Model): Cache.Query<TypeFacts, Failure> | null =>
  model.route.filter === null ? null : queriesOf(model).type(model.route.filter);

export const detailQuery = (model: Model): Cache.Query<Pokemon, Failure> | null =>
  model.route.pokemon === null ? null : queriesOf(model).pokemon(model.route.pokemon);

/** Only a Pokémon's own reply says which types it has, so those are needed once it is shown. */
export function needs(model: Model): (Cache.Query<unknown, Failure> | null)[] {
  const { list, type } = queriesOf(model);
  const itsTypes = model.shown.pokemon?.types ?? [];
  return [list(), filterQuery(model), detailQuery(model), ...itsTypes.map((name) => type(name))];
}
