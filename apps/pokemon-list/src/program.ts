import { withStorageNotices } from '@tea-core/ui';
import { Cache, Cmd, Dom, Navigation, Step, Sub } from 'tea-core';
import { COLUMNS, initialGrid, MOST_ROWS } from './finder/grid.ts';
import { toEntry } from './finder/search.ts';
import { focusCard, focusPane, followFocus, followScroll } from './focus.ts';
import {
  currentPane,
  type Flags,
  type Model,
  type Msg,
  matchingEntries,
  type Shown,
} from './model.ts';
import { detailQuery, filterQuery, needs, queriesOf } from './queries.ts';
import { type Route, router } from './route.ts';
import { listStore, pokemonStore, typeStore } from './storage.ts';
import { title, view } from './view.ts';

const NOTHING_SHOWN: Shown = { list: null, entries: [], type: null, pokemon: null };

const init = ({ href, real, sample }: Flags): Step<Model, Msg> => [
  {
    real,
    sample,
    url: Navigation.parse(href),
    route: router.parse(href),
    cache: Cache.empty,
    shown: NOTHING_SHOWN,
    grid: initialGrid,
    missingPictures: new Set(),
  },
  Cmd.none,
];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  const { route, url, grid } = model;
  const go = (change: Partial<Route>): Cmd<never> => router.push({ ...route, ...change }, url);

  switch (msg.type) {
    case 'ChangedRoute':
      return Step.andThen(arrive({ ...model, url: msg.url }, msg.route), (arrived) => [
        arrived,
        followFocus(model, arrived),
      ]);

    case 'ClickedLink': {
      const next = router.parse(msg.url);
      // A link that opens or closes nothing may leave the page, and take the focus with it.
      const focus = next.pokemon === route.pokemon ? focusPane(currentPane(model)) : Cmd.none;
      return [model, Cmd.batch([go(next), focus])];
    }

    case 'TypedSearch': {
      // A search is one step in the history, not one for each letter.
      const move = route.search !== '' && msg.text !== '' ? router.replace : router.push;
      return [model, move({ ...route, search: msg.text }, url)];
    }

    case 'SubmittedSearch': {
      const [best] = matchingEntries(model);
      return [model, best ? go({ pokemon: best.id }) : Cmd.none];
    }

    case 'ChoseRoute':
      return [model, go(msg.change)];

    case 'SteppedTo':
      // Arriving ahead of the address leaves the focus on the button that was pressed.
      return Step.also(arrive(model, { ...route, pokemon: msg.id }), go({ pokemon: msg.id }));

    case 'Loaded':
      return followScroll(model, catchUp(model));

    case 'ClickedTryAgain':
      return [Cache.retry({ ...model, missingPictures: new Set() }), focusPane(msg.pane)];

    case 'FailedToLoadPicture': {
      const missingPictures = new Set(model.missingPictures).add(msg.address);
      return [{ ...model, missingPictures }, Cmd.none];
    }

    case 'Scrolled':
      return [{ ...model, grid: { ...grid, topRow: msg.topRow } }, Cmd.none];

    case 'ChangedWidth':
      return [{ ...model, grid: { ...grid, columns: msg.columns } }, Cmd.none];

    case 'ChangedHeight':
      return [{ ...model, grid: { ...grid, mostRows: msg.mostRows } }, Cmd.none];

    case 'FocusedCard':
      return [{ ...model, grid: { ...grid, cursor: msg.id } }, Cmd.none];

    case 'MovedToCard':
      return [{ ...model, grid: { ...grid, cursor: msg.id } }, focusCard(msg.id)];
  }
}

/** Every change of route comes through here: a link, typing, Back or Forward. */
function arrive(model: Model, route: Route): Step<Model, Msg> {
  const before = model.route;
  const shown = route.source === before.source ? model.shown : NOTHING_SHOWN;
  const arrived = catchUp({ ...model, route, shown });
  // Going somewhere new is a reason to try a failed request again. A keystroke is not.
  const hasMoved = route.filter !== before.filter || route.pokemon !== before.pokemon;
  return followScroll(model, hasMoved ? Cache.retry(arrived) : arrived);
}

/** Shows as much of the route as has arrived. For the rest, what was shown before stays. */
function catchUp(model: Model): Model {
  const { cache, shown } = model;
  const latest = <A>(query: Cache.Query<A, unknown> | null, earlier: A | null): A | null =>
    query && (Cache.status(cache, query).value ?? earlier);

  const list = latest(queriesOf(model).list(), null);
  const entries = list === shown.list ? shown.entries : (list ?? []).map(toEntry);
  const type = latest(filterQuery(model), shown.type);
  const pokemon = latest(detailQuery(model), shown.pokemon);
  return { ...model, shown: { list, entries, type, pokemon } };
}

const subscriptions = ({ url, route }: Model): Sub<Msg> =>
  Sub.batch([
    router.changes((next, address) => ({ type: 'ChangedRoute', route: next, url: address })),
    Navigation.links(url.path, (clicked) => ({ type: 'ClickedLink', url: clicked })),
    Dom.media('(width < 34rem)', (narrow) => ({
      type: 'ChangedWidth',
      columns: narrow ? COLUMNS.narrow : COLUMNS.wide,
    })),
    Dom.media('(height < 50rem)', (short) => ({
      type: 'ChangedHeight',
      mostRows: short ? MOST_ROWS.short : MOST_ROWS.tall,
    })),
    route.pokemon === null
      ? Sub.none
      : Dom.keys({ Escape: { type: 'ChoseRoute', change: { pokemon: null } } }),
  ]);

const program = Cache.program(
  { init, update, subscriptions, view, title },
  { needs, onLoad: { type: 'Loaded' } },
);

export const pokemonList = withStorageNotices(program, {
  name: 'pokemon-list',
  stores: { 'the Pokédex cache': [listStore, typeStore, pokemonStore] },
  warnsOnce: true,
});
