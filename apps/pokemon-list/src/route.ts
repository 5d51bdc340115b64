// What the address says, as in `?q=char&type=fire&pokemon=6`.
import type { Source } from '@tea-core/ui';
import { Navigation, type Url } from 'tea-core';
import { TYPES } from './matchups.ts';

export interface Route {
  readonly search: string;
  readonly type: string | null;
  /** PokéAPI's id of the one that is open. */
  readonly pokemon: number | null;
  readonly source: Source;
}

export const LONGEST_SEARCH = 60;

const parseType = (text: string): string | null =>
  TYPES.find((name) => name === text.toLowerCase()) ?? null;

const parseId = (text: string): number | null =>
  /^0*[1-9]\d{0,8}$/.test(text) ? Number(text) : null;

export function parseRoute({ query }: Url, hasSample: boolean): Route {
  return {
    search: (query.q ?? '').slice(0, LONGEST_SEARCH),
    type: parseType(query.type ?? ''),
    pokemon: parseId(query.pokemon ?? ''),
    source: hasSample && query.source === 'sample' ? 'sample' : 'real',
  };
}

/** A relative link to a route. Whatever else the current address holds is kept. */
export const routeHref = (here: Url, route: Route): string =>
  Navigation.href({
    query: {
      ...here.query,
      source: route.source === 'sample' ? 'sample' : null,
      q: route.search,
      type: route.type,
      pokemon: route.pokemon,
    },
    hash: here.hash,
  });

/** A sentence for each part of an address that `parseRoute` had to leave out. */
export function routeMistakes({ query: { q, type, pokemon } }: Url): string[] {
  const quoted = (text: string): string => `“${text.slice(0, LONGEST_SEARCH)}”`;
  return [
    q && q.length > LONGEST_SEARCH && `Only ${LONGEST_SEARCH} characters can be looked for.`,
    type && parseType(type) === null && `${quoted(type)} is not a type.`,
    pokemon && parseId(pokemon) === null && `${quoted(pokemon)} is not a Pokémon’s number.`,
  ].flatMap((mistake) => mistake || []);
}
