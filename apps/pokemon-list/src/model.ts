// The address says what the user wants to see: that is the route. The route says which data is
// needed, and the cache fetches what it lacks. Each reply is filed under its query, so a late one
// cannot land in the wrong place. Links, Back and a reload then all work in the same way.
import type { Source } from '@tea-core/ui';
import type { Cache, Url } from 'tea-core';
import type { Grid } from './finder/grid.ts';
import { type Entry, search } from './finder/search.ts';
import type { Addresses, Listing, Pokemon, TypeFacts } from './pokeapi.ts';
import type { Route } from './route.ts';

export interface Flags {
  readonly href: string;
  readonly real: Addresses;
  /** `null` where the sample API is not served. */
  readonly sample: Addresses | null;
}

/** What is on screen. It trails the route until the data is there, so a failure wipes nothing. */
export interface Shown {
  readonly list: readonly Listing[] | null;
  /** The list, made ready for searching. */
  readonly entries: readonly Entry[];
  readonly type: TypeFacts | null;
  readonly pokemon: Pokemon | null;
}

export interface Model {
  readonly real: Addresses;
  readonly sample: Addresses | null;
  readonly url: Url;
  readonly route: Route;
  readonly cache: Cache;
  readonly shown: Shown;
  readonly grid: Grid;
  /** The addresses of pictures that did not load. */
  readonly missingPictures: ReadonlySet<string>;
}

/** The two halves of the page, by their elements' ids. */
export type Pane = 'finder' | 'detail';

export type Msg =
  | { readonly type: 'ChangedRoute'; readonly route: Route; readonly url: Url }
  | { readonly type: 'ClickedLink'; readonly url: Url }
  | { readonly type: 'TypedSearch'; readonly text: string }
  | { readonly type: 'SubmittedSearch' }
  | { readonly type: 'ChoseRoute'; readonly change: Partial<Route> }
  | { readonly type: 'SteppedTo'; readonly id: number }
  | { readonly type: 'Loaded' }
  | { readonly type: 'ClickedTryAgain'; readonly pane: Pane }
  | { readonly type: 'FailedToLoadPicture'; readonly address: string }
  | { readonly type: 'Scrolled'; readonly topRow: number }
  | { readonly type: 'ChangedWidth'; readonly columns: number }
  | { readonly type: 'ChangedHeight'; readonly mostRows: number }
  | { readonly type: 'FocusedCard'; readonly id: number }
  | { readonly type: 'MovedToCard'; readonly id: number };

export const sourceOf = ({ route, sample }: Model): Source => (sample ? route.source : 'real');

export const addressesOf = ({ route, real, sample }: Model): Addresses =>
  route.source === 'sample' && sample !== null ? sample : real;

/** The entries that pass the type filter and the search, best first. */
export function matchingEntries(model: Model): readonly Entry[] {
  const members = model.shown.type && new Set(model.shown.type.members);
  const entries = model.shown.entries.filter(({ id }) => members === null || members.has(id));
  return search(entries, model.route.search);
}

/** The half of the page that the user is in. A narrow window shows only that one. */
export const currentPane = ({ route }: Model): Pane =>
  route.pokemon === null ? 'finder' : 'detail';
