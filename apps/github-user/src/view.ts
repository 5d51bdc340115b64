import {
  emptyState,
  Icons,
  loadingState,
  page,
  panel,
  pushButton,
  sampleBanner,
} from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import { nameOf } from './account.ts';
import { failureNotice } from './failure.ts';
import { formatMoment } from './format.ts';
import type { Failure } from './github.ts';
import { person } from './icons.ts';
import { usernameForm } from './lookup/form.ts';
import { lookupOf, wantedLogin } from './lookup/lookup.ts';
import { spells } from './lookup/username.ts';
import { type Model, type Msg, serviceOf, surroundingsOf } from './model.ts';

const NAME = 'GitHub user';

export const STATUS_ID = 'lookup-status';

export const title = ({ profile }: Model): string =>
  profile ? `${nameOf(profile.account.user)} · ${NAME}` : NAME;

export function viewPage(model: Model, profile: Html<Msg> | null): Html<Msg> {
  const { source } = serviceOf(model);
  const { isLoading, error } = lookupOf(model);
  return page(
    {
      name: NAME,
      tagline: 'Who they are, and what they build',
      mark: person,
      footnote: [
        'GitHub allows 60 requests an hour, so this browser reuses its answers that long.',
      ],
    },
    [
      source === 'sample' && sampleBanner({ type: 'ChoseSource', source: 'real' }),
      panel({}, [usernameForm(model.typed, source)]),
      error && lookupFailure(model, error),
      statusLine(model),
      profile ? div({ 'aria-busy': isLoading }, [profile]) : !error && placeholder(model),
    ],
  );
}

function lookupFailure(model: Model, failure: Failure): Html<Msg> {
  const surroundings = surroundingsOf(model);
  const notFound = {
    title: `User “${wantedLogin(model)}” not found`,
    text:
      surroundings.source === 'sample'
        ? 'The sample data has only invented accounts. Choose one of those above.'
        : 'Check the spelling. The account may also have been renamed or deleted.',
  };
  return failureNotice(failure, { notFound, tryAgain: { type: 'ClickedTryAgain' } }, surroundings);
}

/** It is always there, so that screen readers speak its changes and it can hold the focus. */
function statusLine(model: Model): Html<Msg> {
  const login = model.profile?.account.user.login;
  return div({ class: login ? 'status-line row spread' : 'visually-hidden' }, [
    p({ id: STATUS_ID, class: 'note', role: 'status', tabindex: -1 }, [statusOf(model)]),
    // Refreshing an earlier account would leave the address naming someone else.
    login &&
      spells(model.route.user, login) &&
      pushButton(
        'Refresh',
        { type: 'ClickedRefresh', login },
        { kind: 'quiet', icon: Icons.reset },
      ),
  ]);
}

function statusOf(model: Model): string {
  if (model.profile === null) return '';
  const { isLoading, error } = lookupOf(model);
  if (isLoading) return `Looking up ${wantedLogin(model)}…`;
  const asOf = formatMoment(model.profile.account.fetchedAt, model.region);
  return error ? `Still showing the last profile found, as of ${asOf}` : `Profile as of ${asOf}`;
}

const placeholder = (model: Model): Html<never> =>
  lookupOf(model).isLoading
    ? loadingState(`Looking up ${wantedLogin(model)}…`)
    : emptyState(Icons.search, {
        title: 'Look someone up',
        text: 'See the profile, repositories and languages of any person or organisation.',
      });
