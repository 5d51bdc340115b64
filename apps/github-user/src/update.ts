import { Cmd, Dom, Navigation, type Sub, Task } from 'tea-core';
import { type Account, withPage } from './account.ts';
import { EVERYTHING } from './browsing.ts';
import { recall, remember } from './cache.ts';
import { type Failure, getRepositories, getUser, unlessLimited } from './github.ts';
import { type Flags, IDS, type Model, type Msg, type Shown, type ShownMsg } from './model.ts';
import { routeOf, withParameter } from './route.ts';
import { isSameLogin, parseUsername, spells } from './username.ts';

// The keys of the two kinds of request. `Cmd.latest` aborts whatever runs under its key, and that
// message never comes, so nothing here has to ask whether a reply is out of date.
const LOOKUP = 'lookup';
const REPOSITORIES = 'repositories';

const IDLE = { type: 'Idle' } as const;

export const init = (flags: Flags): [Model, Cmd<Msg>] =>
  followRoute(
    fillInForm({
      ...flags,
      typed: '',
      lookup: IDLE,
      shown: null,
      limitLiftsAt: null,
      storageError: null,
    }),
  );

export const subscriptions = (): Sub<Msg> =>
  Navigation.changes((url) => ({ type: 'UrlChanged', url }));

export function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Typed':
      return [{ ...model, typed: msg.text }, Cmd.none];

    case 'Submitted':
      // The form only changes the address. A link, a reload and Back then all work the same way.
      return spells(routeOf(model).user, msg.login)
        ? followRoute(fillInForm(model))
        : [model, Navigation.push(withParameter(model.href, 'user', msg.login))];

    case 'ChoseSource': {
      const href = withParameter(model.href, 'source', msg.source === 'sample' ? 'sample' : null);
      return andAlso([model, Navigation.push(href)], focus(IDS.status));
    }

    case 'UrlChanged':
      return changeAddress(model, msg.url.href);

    case 'AskedAgain':
      return andAlso(fetchUser(model, msg.login), focus(IDS.status));

    case 'CheckedCache':
      if (!msg.result.ok) return fetchUser({ ...model, storageError: msg.result.error }, msg.login);
      return msg.result.value ? show(model, msg.result.value) : fetchUser(model, msg.login);

    case 'GotUser': {
      const { login, result } = msg;
      if (!result.ok) {
        const lookup = { type: 'Failed', login, failure: result.error } as const;
        return [{ ...noteLimit(model, result.error), lookup }, Cmd.none];
      }
      const account = { ...result.value, repositories: [], nextPage: 1 };
      return andAlso(show(model, account), cache(model, account));
    }

    case 'FailedToCache':
      return [{ ...model, storageError: msg.error }, Cmd.none];

    case 'DismissedStorageError':
      return [{ ...model, storageError: null }, focus(IDS.status)];

    case 'GotRepositories':
      return withShown(msg, msg.result.ok ? model : noteLimit(model, msg.result.error));

    case 'AskedForMore':
    case 'ChangedFilter':
    case 'ClearedFilter':
    case 'TurnedPage':
    case 'AvatarFailed':
      return withShown(msg, model);
  }
}

function withShown(msg: ShownMsg, model: Model): [Model, Cmd<Msg>] {
  if (model.shown === null) return [model, Cmd.none];
  const [shown, cmd] = updateShown(msg, model.shown, model);
  return [{ ...model, shown }, cmd];
}

function updateShown(msg: ShownMsg, shown: Shown, model: Model): [Shown, Cmd<Msg>] {
  switch (msg.type) {
    case 'AskedForMore':
      return andAlso(fetchNextPage(shown, model), focus(IDS.coverage));

    case 'GotRepositories': {
      if (!msg.result.ok) {
        return [{ ...shown, paging: { type: 'Failed', failure: msg.result.error } }, Cmd.none];
      }
      const account = withPage(shown.account, msg.result.value);
      return [{ ...shown, account, paging: IDLE }, cache(model, account)];
    }

    case 'ChangedFilter':
      return [{ ...shown, browsing: { ...shown.browsing, ...msg.change, page: 1 } }, Cmd.none];

    case 'ClearedFilter':
      return [
        { ...shown, browsing: { ...EVERYTHING, order: shown.browsing.order } },
        focus(IDS.list),
      ];

    case 'TurnedPage':
      return [{ ...shown, browsing: { ...shown.browsing, page: msg.page } }, focus(IDS.list)];

    case 'AvatarFailed':
      return [{ ...shown, avatarIsBroken: true }, Cmd.none];
  }
}

function changeAddress(model: Model, href: string): [Model, Cmd<Msg>] {
  const moved = { ...model, href };
  const [from, to] = [routeOf(model), routeOf(moved)];
  const next = from.user === to.user ? moved : fillInForm(moved);
  // Nothing from one source may be seen, or cached, under the other.
  if (from.source !== to.source) {
    return andAlso(followRoute({ ...next, shown: null }), Cmd.cancel(REPOSITORIES));
  }
  return from.user === to.user ? [next, Cmd.none] : followRoute(next);
}

/** Puts the address's user in the form, unless the form already says the same in its own way. */
function fillInForm(model: Model): Model {
  const { user } = routeOf(model);
  return spells(model.typed, user) ? model : { ...model, typed: user };
}

/** Looks up whomever the address names. If that is no one, nothing is left running or on show. */
function followRoute(model: Model): [Model, Cmd<Msg>] {
  const { user, source } = routeOf(model);
  const login = parseUsername(user);
  if (!login.ok) {
    return [
      { ...model, lookup: IDLE, shown: null },
      Cmd.batch([Cmd.cancel(LOOKUP), Cmd.cancel(REPOSITORIES)]),
    ];
  }
  return source === 'real' ? checkCache(model, login.value) : fetchUser(model, login.value);
}

const checkCache = (model: Model, login: string): [Model, Cmd<Msg>] => [
  { ...model, lookup: { type: 'Loading', login } },
  Cmd.latest(
    LOOKUP,
    Task.attempt(recall(login), (result) => ({ type: 'CheckedCache', login, result })),
  ),
];

function fetchUser(model: Model, login: string): [Model, Cmd<Msg>] {
  const request = unlessLimited(limitOn(model), getUser(routeOf(model).api, login));
  return [
    { ...model, lookup: { type: 'Loading', login } },
    Cmd.latest(
      LOOKUP,
      Task.attempt(request, (result) => ({ type: 'GotUser', login, result })),
    ),
  ];
}

function show(model: Model, account: Account): [Model, Cmd<Msg>] {
  const before = model.shown;
  const isSame = before !== null && isSameLogin(before.account.user.login, account.user.login);
  const lacksFirstPage = account.nextPage === 1;
  const arrived: Shown = {
    // On a refresh, the old list stays until the new one is in.
    account:
      isSame && lacksFirstPage
        ? { ...account, repositories: before.account.repositories }
        : account,
    paging: IDLE,
    browsing: isSame ? before.browsing : EVERYTHING,
    avatarIsBroken: false,
  };
  const [shown, cmd] = lacksFirstPage
    ? fetchNextPage(arrived, model)
    : [arrived, Cmd.cancel(REPOSITORIES)];
  return [{ ...model, lookup: IDLE, shown }, cmd];
}

function fetchNextPage(shown: Shown, model: Model): [Shown, Cmd<Msg>] {
  const { user, nextPage } = shown.account;
  if (nextPage === null) return [shown, Cmd.none];
  const request = unlessLimited(
    limitOn(model),
    getRepositories(routeOf(model).api, user, nextPage),
  );
  return [
    { ...shown, paging: { type: 'Loading' } },
    Cmd.latest(
      REPOSITORIES,
      Task.attempt(request, (result) => ({ type: 'GotRepositories', result })),
    ),
  ];
}

// The sample API only plays at a limit, for one account, and the real one does not bind it.
const noteLimit = (model: Model, failure: Failure): Model =>
  failure.type === 'RateLimited' && routeOf(model).source === 'real'
    ? { ...model, limitLiftsAt: failure.liftsAt ?? model.limitLiftsAt }
    : model;

const limitOn = (model: Model): number | null =>
  routeOf(model).source === 'real' ? model.limitLiftsAt : null;

const cache = (flags: Flags, account: Account): Cmd<Msg> =>
  routeOf(flags).source === 'sample'
    ? Cmd.none
    : Task.attempt(remember(account), (result) =>
        result.ok ? null : { type: 'FailedToCache', error: result.error },
      );

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));

const andAlso = <State>([state, cmd]: [State, Cmd<Msg>], more: Cmd<Msg>): [State, Cmd<Msg>] => [
  state,
  Cmd.batch([cmd, more]),
];
