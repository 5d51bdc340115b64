// The manual: one of its pages, or the results of a search, beside the list of pages.
import { Cmd, Dom, type HttpError, RemoteData, type Result, Step, type Sub, Task } from 'tea-core';
import { type AskedAgain, type Fetched, fetchFile } from '../fetching.ts';
import { documentPath } from '../paths.ts';
import { type RouteTo, router } from '../route.ts';
import { HEADING } from '../site.ts';
import { type Document, documentSchema } from './document.ts';
import type { Hit } from './search.ts';

export interface Model {
  readonly route: RouteTo<'Manual'>;
  readonly document: Fetched<Document>;
  /** The hits of the last search to finish. They stay while the next is under way. */
  readonly hits: RemoteData<readonly Hit[], 'NotLoaded'>;
  /** On a narrow screen, the list of pages is folded away until it is asked for. */
  readonly showsContents: boolean;
}

export type Msg =
  | { readonly type: 'GotDocument'; readonly result: Result<Document, HttpError> }
  | { readonly type: 'Typed'; readonly search: string }
  | { readonly type: 'Submitted' }
  | { readonly type: 'GotHits'; readonly result: Result<readonly Hit[], 'NotLoaded'> }
  | { readonly type: 'ToggledContents' }
  | { readonly type: 'PressedSlash' }
  | AskedAgain;

export const SEARCH_FIELD = 'search-field';

export function init(route: RouteTo<'Manual'>): Step<Model, Msg> {
  const model: Model = {
    route,
    document: RemoteData.loading,
    hits: RemoteData.loading,
    showsContents: false,
  };
  return Step.also(load(model), search(route.search));
}

/** Follows a change of address within one page: to a section, or to a search. */
export const follow = (model: Model, route: RouteTo<'Manual'>): Step<Model, Msg> => [
  { ...model, route, showsContents: false },
  route.search === model.route.search ? Cmd.none : search(route.search),
];

export function update(msg: Msg, model: Model): Step<Model, Msg> {
  const { route } = model;

  switch (msg.type) {
    case 'GotDocument': {
      // The browser looked for the address's section before there was a page to find it in.
      const toSection = Task.ignore(Dom.scrollIntoView(route.section, { block: 'start' }));
      const document = RemoteData.fromResult(msg.result);
      return [{ ...model, document }, route.section === '' ? Cmd.none : toSection];
    }

    case 'Typed': {
      // A search is one step in the history, however many keys it took.
      const move = route.search === '' ? router.push : router.replace;
      const searching = { ...route, search: msg.search, section: '' };
      const toTop = Task.ignore(Dom.scrollPageTo({ top: 0 }));
      return Step.also(follow(model, searching), move(searching), toTop);
    }

    case 'Submitted': {
      const [best] = RemoteData.withDefault(model.hits, []);
      if (!best || !isSearching(model)) return [model, Cmd.none];
      const { name, section } = best;
      return [model, router.push({ type: 'Manual', name, section, source: route.source })];
    }

    case 'GotHits':
      return [{ ...model, hits: RemoteData.fromResult(msg.result) }, Cmd.none];

    case 'ToggledContents':
      return [{ ...model, showsContents: !model.showsContents }, Cmd.none];

    case 'PressedSlash':
      return [model, Task.ignore(Dom.focus(SEARCH_FIELD))];

    case 'AskedAgain':
      return Step.also(load(model), Task.ignore(Dom.focus(HEADING)));
  }
}

export const subscriptions = (): Sub<Msg> => Dom.keys({ '/': { type: 'PressedSlash' } });

export const isSearching = ({ route }: Model): boolean => route.search.trim() !== '';

function load(model: Model): Step<Model, Msg> {
  const request = fetchFile(documentPath(encodeURIComponent(model.route.name)), documentSchema);

  return [
    { ...model, document: RemoteData.loading },
    Task.attempt(request, (result) => ({ type: 'GotDocument', result })),
  ];
}

function search(query: string): Cmd<Msg> {
  if (query.trim() === '') return Cmd.cancel('search');

  const hits = Task.fromPromise(
    { name: 'Manual.search', args: query },
    async () => (await import('./whole-search.ts')).search(query),
    () => 'NotLoaded',
  );
  return Cmd.latest(
    'search',
    Task.attempt(hits, (result) => ({ type: 'GotHits', result })),
  );
}
