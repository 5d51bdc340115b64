import {
  emptyState,
  explainStorageError,
  Icons,
  loadingState,
  notice,
  page,
  panel,
  pushButton,
  sampleBanner,
} from '@tea-core/ui';
import { div, type Html, lazy, p } from 'tea-core/html';
import { nameOf } from '../account.ts';
import { formatMoment } from '../format.ts';
import { IDS, type Model, type Msg, type Shown } from '../model.ts';
import { routeOf } from '../route.ts';
import { spells } from '../username.ts';
import { lookupFailure } from './failure.ts';
import { usernameForm } from './form.ts';
import { person } from './icons.ts';
import { overview } from './overview.ts';
import { profileCard } from './profile.ts';
import { repositoryList } from './repositories.ts';

const NAME = 'GitHub user';

export const title = ({ shown }: Model): string =>
  shown ? `${nameOf(shown.account.user)} · ${NAME}` : NAME;

export function view(model: Model): Html<Msg> {
  const { typed, lookup, shown, storageError } = model;
  const { source } = routeOf(model);
  return page(
    {
      name: NAME,
      tagline: 'Who they are, and what they build',
      mark: person,
      footnote: ['GitHub allows 60 requests an hour, so this browser keeps its answers that long.'],
    },
    [
      source === 'sample' && sampleBanner({ type: 'ChoseSource', source: 'real' }),
      panel({}, [usernameForm(typed, source)]),
      storageError &&
        notice<Msg>('warning', explainStorageError(storageError, 'the cache of profiles'), [
          pushButton('Dismiss', { type: 'DismissedStorageError' }),
        ]),
      lookup.type === 'Failed' && lookupFailure(lookup.login, lookup.failure, model),
      statusLine(model),
      shown ? results(shown, model) : placeholder(model),
    ],
  );
}

/** It is always there, so that screen readers speak its changes and it can hold the focus. */
function statusLine(model: Model): Html<Msg> {
  const login = model.shown?.account.user.login;
  return div({ class: login ? 'status-line row spread' : 'visually-hidden' }, [
    p({ id: IDS.status, class: 'note', role: 'status', tabindex: -1 }, [statusOf(model)]),
    // Refreshing an earlier account would leave the address naming someone else.
    login &&
      spells(routeOf(model).user, login) &&
      pushButton('Refresh', { type: 'AskedAgain', login }, { kind: 'quiet', icon: Icons.reset }),
  ]);
}

function statusOf({ lookup, shown, region }: Model): string {
  if (shown === null) return '';
  const asOf = formatMoment(shown.account.fetchedAt, region);
  switch (lookup.type) {
    case 'Idle':
      return `Profile as of ${asOf}`;
    case 'Loading':
      return `Looking up ${lookup.login}…`;
    case 'Failed':
      return `Still showing the last profile found, as of ${asOf}`;
  }
}

function placeholder({ lookup }: Model): Html<never> | null {
  switch (lookup.type) {
    case 'Idle':
      return emptyState(Icons.search, {
        title: 'Look someone up',
        text: 'See the profile, repositories and languages of any person or organisation.',
      });
    case 'Loading':
      return loadingState(`Looking up ${lookup.login}…`);
    case 'Failed':
      return null;
  }
}

const results = (shown: Shown, model: Model): Html<Msg> =>
  div({ class: 'results', 'aria-busy': model.lookup.type === 'Loading' }, [
    profileCard(shown.account.user, shown.avatarIsBroken, model.region),
    div({ class: 'stack' }, [
      overview(shown, model),
      // Typing a username leaves these three as they are, so the list is not sorted again.
      shown.account.repositories.length > 0 &&
        lazy(repositoryList, [shown.account.repositories, shown.browsing, model.region]),
    ]),
  ]);
