// What the address says, as in `?q=char&type=fire&pokemon=6`. A part that makes no sense falls back
// to its default, so the rest of a link still works.
import { Router, type Url } from 'tea-core';
import * as v from 'valibot';
import { TYPES } from './matchups.ts';

export const LONGEST_SEARCH = 60;

const searchText = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, LONGEST_SEARCH)),
);
const typeName = v.pipe(v.string(), v.toLowerCase(), v.values(TYPES));
const pokemonId = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999_999_999));

export const router = Router.define(
  {
    Pokedex: {
      pattern: '?q=:search&type=:filter',
      params: {
        search: v.optional(searchText, ''),
        filter: v.fallback(v.nullish(typeName, null), null),
        pokemon: v.fallback(v.nullish(pokemonId, null), null),
        source: v.fallback(v.optional(v.picklist(['real', 'sample']), 'real'), 'real'),
      },
    },
  },
  { otherwise: { type: 'Pokedex' } },
);

export type Route = Router.RouteOf<typeof router>;

/** Where the program is. */
export interface Place {
  readonly route: Route;
  readonly url: Url;
}

/** The address of the same route with some parts changed. Other programs' parameters are kept. */
export const linkTo = ({ route, url }: Place, change: Partial<Route>): string =>
  router.href({ ...route, ...change }, url);

/** A sentence for each part of the address that the route had to leave out. */
export function routeMistakes({ route, url }: Place): string[] {
  const { q, type, pokemon } = url.query;
  const quoted = (text: string): string => `“${text.slice(0, LONGEST_SEARCH)}”`;
  return [
    q && q !== route.search && `Only ${LONGEST_SEARCH} characters can be looked for.`,
    type && route.filter === null && `${quoted(type)} is not a type.`,
    pokemon && route.pokemon === null && `${quoted(pokemon)} is not a Pokémon’s number.`,
  ].flatMap((mistake) => mistake || []);
}
