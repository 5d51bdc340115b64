import { Cmd, Dom, Navigation, Result, Sub, type Url } from 'tea-core';
import type { Reply } from './cache.ts';
import { focusCard, focusPane, followFocus, followScroll } from './focus.ts';
import { COLUMNS, initialGrid, MOST_ROWS } from './grid.ts';
import {
  currentPane,
  type Flags,
  type Model,
  type Msg,
  matchingEntries,
  type Pokedex,
} from './model.ts';
import {
  answered,
  cancelRequests,
  catchUp,
  fetchForRoute,
  filed,
  ifNotAsked,
  ifNotThere,
  nothingAsked,
  unlessLoading,
} from './requests.ts';
import { parseRoute, type Route, routeHref } from './route.ts';
import { toEntry } from './search.ts';

type Step = [Model, Cmd<Msg>];

const NOTHING_SHOWN = { type: null, pokemon: null };

export function init({ href, real, sample }: Flags): Step {
  const url = Navigation.parse(href);
  const model: Model = {
    real,
    sample,
    url,
    route: parseRoute(url, sample !== null),
    pokedex: nothingAsked,
    shown: NOTHING_SHOWN,
    grid: initialGrid,
    missingPictures: new Set(),
    storageNotice: { type: 'None' },
  };
  return fetchForRoute(model, ifNotAsked);
}

export function update(msg: Msg, model: Model): Step {
  const { route, pokedex, grid } = model;

  switch (msg.type) {
    case 'ChangedUrl': {
      // Back and Forward come this way. So does the echo of each move that `go` has made already.
      if (msg.url.href === model.url.href) return [model, Cmd.none];
      return withFocus(model, arrive({ ...model, url: msg.url }, routeOf(model, msg.url)));
    }

    case 'ClickedLink': {
      const next = routeOf(model, msg.url);
      const [moved, cmd] = go(model, next);
      // The link may be to what is open already, and it may be gone from the page.
      return next.pokemon === route.pokemon
        ? [moved, Cmd.batch([cmd, focusPane(currentPane(moved))])]
        : withFocus(model, [moved, cmd]);
    }

    case 'TypedSearch': {
      // A search is one step in the history, not one for each letter.
      const isRefining = route.search !== '' && msg.text !== '';
      return go(model, { ...route, search: msg.text }, isRefining ? 'replace' : 'push');
    }

    case 'SubmittedSearch': {
      const [best] = matchingEntries(model);
      if (!best) return [model, Cmd.none];
      return withFocus(model, go(model, { ...route, pokemon: best.id }));
    }

    case 'ChoseType':
      return go(model, { ...route, type: msg.name });

    case 'SteppedTo':
      return go(model, { ...route, pokemon: msg.id });

    case 'PressedEscape':
      return withFocus(model, go(model, { ...route, pokemon: null }));

    case 'SwitchedSource':
      return withFocus(model, go(model, { ...route, source: msg.source }));

    case 'GotList': {
      const entries = Result.map(msg.reply.result, (listings) => listings.map(toEntry));
      return receive(model, msg.reply, { ...pokedex, list: answered(pokedex.list, entries) });
    }

    case 'GotType': {
      const types = filed(pokedex.types, msg.name, msg.reply);
      return receive(model, msg.reply, { ...pokedex, types });
    }

    case 'GotPokemon': {
      const pokemon = filed(pokedex.pokemon, msg.id, msg.reply);
      return receive(model, msg.reply, { ...pokedex, pokemon });
    }

    case 'ClickedTryAgain': {
      const [asking, cmd] = fetchForRoute(
        { ...model, pokedex: { ...pokedex, refreshFailure: null }, missingPictures: new Set() },
        pokedex.refreshFailure ? unlessLoading : ifNotThere,
      );
      return [asking, Cmd.batch([cmd, focusPane(msg.pane)])];
    }

    case 'DismissedStorageNotice':
      return [{ ...model, storageNotice: { type: 'Dismissed' } }, focusPane(currentPane(model))];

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

export const subscriptions = ({ url, route }: Model): Sub<Msg> =>
  Sub.batch([
    Navigation.changes((changed) => ({ type: 'ChangedUrl', url: changed })),
    Navigation.links(url.path, (clicked) => ({ type: 'ClickedLink', url: clicked })),
    Dom.media('(width < 34rem)', (narrow) => ({
      type: 'ChangedWidth',
      columns: narrow ? COLUMNS.narrow : COLUMNS.wide,
    })),
    Dom.media('(height < 50rem)', (short) => ({
      type: 'ChangedHeight',
      mostRows: short ? MOST_ROWS.short : MOST_ROWS.tall,
    })),
    route.pokemon === null ? Sub.none : Dom.keys({ Escape: { type: 'PressedEscape' } }),
  ]);

const routeOf = ({ sample }: Model, url: Url): Route => parseRoute(url, sample !== null);

/**
 * Moves to a route and writes it to the address bar. The model does not wait for the address, since
 * browsers drop changes to it that come very fast, and typed text must not go with them.
 */
function go(model: Model, route: Route, how: 'push' | 'replace' = 'push'): Step {
  const [arrived, cmd] = arrive(model, route);
  const href = routeHref(model.url, route);
  const isNewPlace = href !== routeHref(model.url, model.route);
  const write = how === 'push' && isNewPlace ? Navigation.push : Navigation.replace;
  return [arrived, Cmd.batch([write(href), cmd])];
}

/** Every change of route comes through here, whoever made it. */
function arrive(model: Model, route: Route): Step {
  const before = model.route;
  if (route.source !== before.source) {
    const afresh = { ...model, route, pokedex: nothingAsked, shown: NOTHING_SHOWN };
    const [asking, cmd] = settle(model, fetchForRoute(afresh, ifNotAsked));
    return [asking, Cmd.batch([cancelRequests(model.pokedex), cmd])];
  }
  // Going somewhere new is a reason to try a failed request again. A keystroke is not.
  const hasMoved = route.type !== before.type || route.pokemon !== before.pokemon;
  return settle(model, fetchForRoute({ ...model, route }, hasMoved ? ifNotThere : ifNotAsked));
}

/** A reply may call for more requests: only a Pokémon's own says which types it has. */
function receive(model: Model, reply: Reply<unknown>, pokedex: Pokedex): Step {
  const received: Model = {
    ...model,
    pokedex: { ...pokedex, refreshFailure: reply.refreshFailure ?? pokedex.refreshFailure },
    storageNotice:
      reply.storageError && model.storageNotice.type === 'None'
        ? { type: 'Showing', error: reply.storageError }
        : model.storageNotice,
  };
  return settle(model, fetchForRoute(received, ifNotAsked));
}

/** Brings the screen up to date with the route and the data. */
function settle(before: Model, [model, cmd]: Step): Step {
  const [settled, scroll] = followScroll(before, { ...model, shown: catchUp(model) });
  return [settled, Cmd.batch([cmd, scroll])];
}

const withFocus = (before: Model, [model, cmd]: Step): Step => [
  model,
  Cmd.batch([cmd, followFocus(before, model)]),
];
