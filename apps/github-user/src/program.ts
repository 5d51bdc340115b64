import { withStorageNotices } from '@tea-core/ui';
import { Cache, Cmd, Dom, Embed, Step, type Sub, Task } from 'tea-core';
import type { Html } from 'tea-core/html';
import { type Account, keyOf, withPage } from './account.ts';
import type { Failure } from './github.ts';
import { accountQuery, lookupOf, wantedLogin, wantedQuery } from './lookup/lookup.ts';
import { spells } from './lookup/username.ts';
import { type Flags, type Model, type Msg, serviceOf, surroundingsOf } from './model.ts';
import * as Profile from './profile/profile.ts';
import { router } from './route.ts';
import { accountStore, limitStore } from './storage.ts';
import { STATUS_ID, title, viewPage } from './view.ts';

const profile = Embed.one('profile', Profile, { props: surroundingsOf });

const focusStatus = Task.ignore(Dom.focus(STATUS_ID));

function init(flags: Flags): Step<Model, Msg> {
  const route = router.parse(flags.href);
  const cache = Cache.empty;
  return [{ ...flags, typed: route.user, route, cache, profile: null, limit: null }, Cmd.none];
}

function update(msg: Msg, model: Model): Step<Model, Msg> {
  const { route, href } = model;
  switch (msg.type) {
    case 'Typed':
      return [{ ...model, typed: msg.text }, Cmd.none];

    case 'Submitted':
      // The form only changes the address. A link, a reload and Back then all work the same way.
      return spells(route.user, msg.login)
        ? [Cache.retry(fillInForm(model)), Cmd.none]
        : [model, router.push({ ...route, user: msg.login }, href)];

    case 'ChoseSource':
      return [model, Cmd.batch([router.push({ ...route, source: msg.source }, href), focusStatus])];

    case 'ChangedRoute': {
      const moved = { ...model, route: msg.route, href: msg.url.href };
      const filled = msg.route.user === route.user ? moved : fillInForm(moved);
      // Nothing from one source may be seen under the other.
      const keepsProfile = msg.route.source === route.source && wantedLogin(moved) !== null;
      return [keepsProfile ? filled : { ...filled, profile: null }, Cmd.none];
    }

    case 'Loaded': {
      const { value, error } = lookupOf(model);
      const noted = noteLimit(model, error);
      return value ? show(noted, value) : [noted, Cmd.none];
    }

    case 'GotPage': {
      const { login, result } = msg;
      if (!result.ok) return [noteLimit(model, result.error), Cmd.none];
      return Cache.change(model, accountQuery(model, login), (account) =>
        withPage(account, result.value),
      );
    }

    case 'ClickedTryAgain':
      return [Cache.retry(model), focusStatus];

    case 'ClickedRefresh':
      return Step.also(Cache.invalidate(model, accountQuery(model, msg.login)), focusStatus);
  }
}

/** Puts the address's user in the form, unless the form already says the same in its own way. */
const fillInForm = (model: Model): Model =>
  spells(model.typed, model.route.user) ? model : { ...model, typed: model.route.user };

const show = (model: Model, account: Account): Step<Model, Msg> =>
  model.profile && keyOf(model.profile.account.user.login) === keyOf(account.user.login)
    ? profile.step(model, (shown, props) => Profile.refresh(shown, account, props))
    : profile.start(model, Profile.init(account, surroundingsOf(model)));

const noteLimit = (model: Model, failure: Failure | null): Model =>
  failure?.type === 'RateLimited' && serviceOf(model).source === 'real'
    ? { ...model, limit: failure.limit }
    : model;

const subscriptions = (): Sub<Msg> =>
  router.changes((route, url) => ({ type: 'ChangedRoute', route, url }));

const view = (model: Model): Html<Msg> => viewPage(model, profile.view(model));

const program = Cache.program(
  Embed.parent({ init, update, subscriptions, view, title }, [profile]),
  { needs: (model) => [wantedQuery(model)], onLoad: { type: 'Loaded' } },
);

export const githubUser = withStorageNotices(program, {
  name: 'github-user',
  stores: { 'the cache of profiles': [accountStore, limitStore] },
  warnsOnce: true,
});
