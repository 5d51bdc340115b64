// The account on show, as a child program. When another takes its place, its request is cancelled.
import { Cmd, Dom, Step, Task } from 'tea-core';
import { div, type Html, lazy } from 'tea-core/html';
import { type Account, withPage } from '../account.ts';
import { getRepositories } from '../github.ts';
import { EVERYTHING } from './browsing.ts';
import { profileCard } from './card.ts';
import { IDS, type Model, type Msg, type News, type Props } from './model.ts';
import { overview } from './overview.ts';
import { repositoryList } from './repositories.ts';

export type { Model, News, Props };

const IDLE = { type: 'Idle' } as const;
const REPOSITORIES = 'repositories';

export const init = (account: Account, props: Props): Step<Model, Msg> =>
  refresh({ account, paging: IDLE, browsing: EVERYTHING, avatarIsBroken: false }, account, props);

/** Takes a new copy of the same account. The old list stays until the new one is in. */
export function refresh(model: Model, account: Account, props: Props): Step<Model, Msg> {
  const refreshed = { ...model, account, paging: IDLE, avatarIsBroken: false };
  if (account.nextPage !== 1) return [refreshed, Cmd.cancel(REPOSITORIES)];
  const { repositories } = model.account;
  return fetchNextPage({ ...refreshed, account: { ...account, repositories } }, props);
}

export function update(msg: Msg, model: Model, props: Props): Step<Model, Msg, News> {
  const { account, browsing } = model;
  switch (msg.type) {
    case 'AskedForMore':
      return Step.also(fetchNextPage(model, props), focus(IDS.coverage));

    case 'GotRepositories': {
      const { result } = msg;
      const next: Model = result.ok
        ? { ...model, account: withPage(account, result.value), paging: IDLE }
        : { ...model, paging: { type: 'Failed', failure: result.error } };
      return [next, Cmd.none, { type: 'GotPage', login: account.user.login, result }];
    }

    case 'ChangedFilter':
      return [{ ...model, browsing: { ...browsing, ...msg.change, page: 1 } }, Cmd.none];

    case 'ClearedFilter':
      return [{ ...model, browsing: { ...EVERYTHING, order: browsing.order } }, focus(IDS.list)];

    case 'TurnedPage':
      return [{ ...model, browsing: { ...browsing, page: msg.page } }, focus(IDS.list)];

    case 'AvatarFailed':
      return [{ ...model, avatarIsBroken: true }, Cmd.none];

    case 'ChoseSource':
      return [model, Cmd.none, msg];
  }
}

/** `Cmd.latest` aborts whatever runs under its key, so no reply can be out of date. */
function fetchNextPage(model: Model, props: Props): Step<Model, Msg> {
  const { user, nextPage } = model.account;
  if (nextPage === null) return [model, Cmd.none];
  const request = getRepositories(props, user, nextPage);
  const cmd = Task.attempt(request, (result) => ({ type: 'GotRepositories', result }));
  return [{ ...model, paging: { type: 'Loading' } }, Cmd.latest(REPOSITORIES, cmd)];
}

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));

export function view(model: Model, props: Props): Html<Msg> {
  const { account, browsing, avatarIsBroken } = model;
  return div({ class: 'results' }, [
    profileCard(account.user, avatarIsBroken, props.region),
    div({ class: 'stack' }, [
      overview(model, props),
      // A request's progress leaves these three as they are, so the list is not sorted again.
      account.repositories.length > 0 &&
        lazy(repositoryList, [account.repositories, browsing, props.region]),
    ]),
  ]);
}
