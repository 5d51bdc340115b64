// From a route to the requests that it needs, and from their replies back into the model.
import { Cmd, RemoteData, type Result, Task } from 'tea-core';
import {
  type Cache,
  listCache,
  pokemonCache,
  type Reply,
  throughCache,
  typeCache,
  withoutCache,
} from './cache.ts';
import {
  addressesOf,
  lookUp,
  type Model,
  type Msg,
  type Pokedex,
  type Remote,
  type Shown,
} from './model.ts';
import { type Failure, getList, getPokemon, getType } from './pokeapi.ts';

export const nothingAsked: Pokedex = {
  list: RemoteData.notAsked,
  types: new Map(),
  pokemon: new Map(),
  refreshFailure: null,
};

/** Which of the things that the route needs to ask for, judging by the state that each is in. */
type Policy = (data: Remote<unknown>) => boolean;

export const ifNotAsked: Policy = ({ type }) => type === 'NotAsked';

export const ifNotThere: Policy = ({ type }) => type === 'NotAsked' || type === 'Failure';

export const unlessLoading: Policy = ({ type }) => type !== 'Loading';

/** Asks for what the route needs: the list, the filter's type, the open Pokémon and its types. */
export function fetchForRoute(model: Model, shouldAsk: Policy): [Model, Cmd<Msg>] {
  const { route, pokedex } = model;
  const addresses = addressesOf(model);

  const itsTypes = RemoteData.withDefault(lookUp(pokedex.pokemon, route.pokemon), null)?.types;
  const typeNames = [...new Set([route.type ?? [], itsTypes ?? []].flat())].filter((name) =>
    shouldAsk(lookUp(pokedex.types, name)),
  );
  const ids = [route.pokemon ?? []].flat().filter((id) => shouldAsk(lookUp(pokedex.pokemon, id)));
  const asksForList = shouldAsk(pokedex.list);

  const ask = <A>(
    cache: Cache<A>,
    key: string | number,
    request: Task<A, Failure>,
    toMsg: (reply: Reply<A>) => Msg,
  ): Cmd<Msg> => {
    const task =
      route.source === 'real' ? throughCache(cache, `${key}`, request) : withoutCache(request);
    return Cmd.latest(commandKey(cache, key), Task.perform(task, toMsg));
  };

  const asked: Pokedex = {
    ...pokedex,
    list: asksForList ? awaiting(pokedex.list) : pokedex.list,
    types: awaitingEach(pokedex.types, typeNames),
    pokemon: awaitingEach(pokedex.pokemon, ids),
  };
  return [
    { ...model, pokedex: asked },
    Cmd.batch([
      asksForList
        ? ask(listCache, WHOLE_LIST, getList(addresses), (reply) => ({ type: 'GotList', reply }))
        : Cmd.none,
      ...typeNames.map((name) =>
        ask(typeCache, name, getType(addresses, name), (reply) => ({
          type: 'GotType',
          name,
          reply,
        })),
      ),
      ...ids.map((id) =>
        ask(pokemonCache, id, getPokemon(addresses, id), (reply) => ({
          type: 'GotPokemon',
          id,
          reply,
        })),
      ),
    ]),
  ];
}

/** For a change of source: a late reply from one must not be filed as the other's. */
export const cancelRequests = ({ types, pokemon }: Pokedex): Cmd<never> =>
  Cmd.batch(
    [
      commandKey(listCache, WHOLE_LIST),
      ...[...types.keys()].map((name) => commandKey(typeCache, name)),
      ...[...pokemon.keys()].map((id) => commandKey(pokemonCache, id)),
    ].map(Cmd.cancel),
  );

const WHOLE_LIST = 'all';

const commandKey = <A>({ store }: Cache<A>, key: string | number): string => `${store.key}/${key}`;

/** A value that is being refreshed stays on screen meanwhile. */
const awaiting = <A>(data: Remote<A>): Remote<A> =>
  data.type === 'Success' ? data : RemoteData.loading;

const awaitingEach = <Key, A>(
  replies: ReadonlyMap<Key, Remote<A>>,
  keys: readonly Key[],
): ReadonlyMap<Key, Remote<A>> =>
  keys.reduce((map, key) => new Map(map).set(key, awaiting(lookUp(map, key))), replies);

/** Nor does a refresh that fails take it away. */
export const answered = <A>(data: Remote<A>, result: Result<A, Failure>): Remote<A> =>
  !result.ok && data.type === 'Success' ? data : RemoteData.fromResult(result);

/** Files a reply under the question that it answers. */
export const filed = <Key, A>(
  replies: ReadonlyMap<Key, Remote<A>>,
  key: Key,
  { result }: Reply<A>,
): ReadonlyMap<Key, Remote<A>> => new Map(replies).set(key, answered(lookUp(replies, key), result));

/** Shows as much of the route as has arrived. For the rest, what was shown before stays. */
export const catchUp = ({ route, pokedex, shown }: Model): Shown => ({
  type:
    route.type === null
      ? null
      : RemoteData.withDefault(lookUp(pokedex.types, route.type), shown.type),
  pokemon:
    route.pokemon === null
      ? null
      : RemoteData.withDefault(lookUp(pokedex.pokemon, route.pokemon), shown.pokemon),
});
