// The lesson: remote data and routing.
//
// The address says what the user wants to see: that is the Route. Whatever has to be fetched for it
// is a RemoteData, so the view must deal with Loading and Failure before it can reach a value. Each
// reply is filed under the question that it answers, so a late one cannot land in the wrong place.
// Links, Back and a reload then all come to the same thing: read the route, fetch what is missing.
import { RemoteData, type StorageError, type Url } from 'tea-core';
import type { Reply } from './cache.ts';
import type { Grid } from './grid.ts';
import type { Addresses, Failure, Listing, Pokemon, TypeFacts } from './pokeapi.ts';
import type { Route } from './route.ts';
import { type Entry, search } from './search.ts';

export interface Flags {
  readonly href: string;
  readonly real: Addresses;
  /** `null` where the sample API is not served. */
  readonly sample: Addresses | null;
}

export type Remote<A> = RemoteData<A, Failure>;

/** All that has been asked of one source. A key that is absent has not been asked for. */
export interface Pokedex {
  readonly list: Remote<readonly Entry[]>;
  readonly types: ReadonlyMap<string, Remote<TypeFacts>>;
  readonly pokemon: ReadonlyMap<number, Remote<Pokemon>>;
  /** Why an expired copy stands in for one of the replies, if one does. */
  readonly refreshFailure: Failure | null;
}

/** What is on screen. It trails the route until the data is there, so a failure wipes nothing. */
export interface Shown {
  readonly type: TypeFacts | null;
  readonly pokemon: Pokemon | null;
}

export type StorageNotice =
  | { readonly type: 'None' }
  | { readonly type: 'Showing'; readonly error: StorageError }
  | { readonly type: 'Dismissed' };

export interface Model {
  readonly real: Addresses;
  readonly sample: Addresses | null;
  readonly url: Url;
  readonly route: Route;
  readonly pokedex: Pokedex;
  readonly shown: Shown;
  readonly grid: Grid;
  /** The addresses of pictures that did not load. */
  readonly missingPictures: ReadonlySet<string>;
  readonly storageNotice: StorageNotice;
}

/** The two halves of the page, by their elements' ids. */
export type Pane = 'finder' | 'detail';

export type Msg =
  | { readonly type: 'ChangedUrl'; readonly url: Url }
  | { readonly type: 'ClickedLink'; readonly url: Url }
  | { readonly type: 'TypedSearch'; readonly text: string }
  | { readonly type: 'SubmittedSearch' }
  | { readonly type: 'ChoseType'; readonly name: string | null }
  | { readonly type: 'SteppedTo'; readonly id: number }
  | { readonly type: 'PressedEscape' }
  | { readonly type: 'SwitchedSource'; readonly source: Route['source'] }
  | { readonly type: 'GotList'; readonly reply: Reply<readonly Listing[]> }
  | { readonly type: 'GotType'; readonly name: string; readonly reply: Reply<TypeFacts> }
  | { readonly type: 'GotPokemon'; readonly id: number; readonly reply: Reply<Pokemon> }
  | { readonly type: 'ClickedTryAgain'; readonly pane: Pane }
  | { readonly type: 'DismissedStorageNotice' }
  | { readonly type: 'FailedToLoadPicture'; readonly address: string }
  | { readonly type: 'Scrolled'; readonly topRow: number }
  | { readonly type: 'ChangedWidth'; readonly columns: number }
  | { readonly type: 'ChangedHeight'; readonly mostRows: number }
  | { readonly type: 'FocusedCard'; readonly id: number }
  | { readonly type: 'MovedToCard'; readonly id: number };

export const addressesOf = ({ route, real, sample }: Model): Addresses =>
  route.source === 'sample' && sample !== null ? sample : real;

export const lookUp = <Key, A>(replies: ReadonlyMap<Key, Remote<A>>, key: Key | null): Remote<A> =>
  (key === null ? undefined : replies.get(key)) ?? RemoteData.notAsked;

export const allEntries = ({ pokedex }: Model): readonly Entry[] =>
  RemoteData.withDefault(pokedex.list, []);

/** The entries that pass the type filter and the search, best first. */
export function matchingEntries(model: Model): readonly Entry[] {
  const members = model.shown.type && new Set(model.shown.type.members);
  const entries = allEntries(model).filter(({ id }) => members === null || members.has(id));
  return search(entries, model.route.search);
}

/** The half of the page that the user is in. A narrow window shows only that one. */
export const currentPane = ({ route }: Model): Pane =>
  route.pokemon === null ? 'finder' : 'detail';
