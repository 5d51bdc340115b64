// The two requests, and what their failures mean.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Http, type HttpError, Task, Time } from 'tea-core';
import * as v from 'valibot';
import { Repository, type RepositoryPage, User } from './account.ts';

/** The most that GitHub gives for one request, of which a visitor has 60 an hour. */
export const PER_REQUEST = 100;

export type Failure =
  | { readonly type: 'NotFound' }
  | {
      readonly type: 'RateLimited';
      readonly at: number;
      /** `null` when GitHub does not say. */
      readonly liftsAt: number | null;
    }
  /** The request was not sent, since a rate limit still holds. */
  | { readonly type: 'HeldBack'; readonly at: number; readonly liftsAt: number }
  /** A page with nothing on it, though the profile counts more repositories. */
  | { readonly type: 'EmptyPage' }
  | { readonly type: 'Http'; readonly error: HttpError };

const OPTIONS = { headers: { Accept: 'application/vnd.github+json' }, timeout: REQUEST_TIMEOUT };
const DAY = 86_400_000;

const userUrl = (api: string, login: string): string => `${api}/users/${encodeURIComponent(login)}`;

export const getUser = (
  api: string,
  login: string,
): Task<{ user: User; fetchedAt: number }, Failure> =>
  Http.get({ ...OPTIONS, url: userUrl(api, login), schema: User })
    .onError(failWithMeaning)
    .andThen((user) => Time.now.map((fetchedAt) => ({ user, fetchedAt })));

export function getRepositories(
  api: string,
  user: User,
  page: number,
): Task<RepositoryPage, Failure> {
  const url = `${userUrl(api, user.login)}/repos?sort=pushed&per_page=${PER_REQUEST}&page=${page}`;
  const someAreDue = (user.public_repos ?? 0) > (page - 1) * PER_REQUEST;
  return Http.request({ ...OPTIONS, url, schema: v.array(Repository) })
    .onError(failWithMeaning)
    .andThen(({ body, headers }): Task<RepositoryPage, Failure> => {
      if (body.length === 0 && someAreDue) return Task.fail({ type: 'EmptyPage' });
      const isLast = !/\brel="next"/.test(headers.link ?? '');
      return Task.succeed({ number: page, repositories: body, isLast });
    });
}

/** GitHub may ban a client that goes on asking while it is limited. */
export const unlessLimited = <A>(
  liftsAt: number | null,
  request: Task<A, Failure>,
): Task<A, Failure> =>
  Time.now.andThen(
    (now): Task<A, Failure> =>
      liftsAt !== null && now < liftsAt
        ? Task.fail({ type: 'HeldBack', at: now, liftsAt })
        : request,
  );

const failWithMeaning = (error: HttpError): Task<never, Failure> =>
  Time.now.andThen((now) => Task.fail(meaningOf(error, now)));

function meaningOf(error: HttpError, now: number): Failure {
  if (error.type !== 'BadStatus') return { type: 'Http', error };
  const { status, headers, body } = error;
  if (status === 404) return { type: 'NotFound' };

  const liftsAt = limitLiftsAt(headers, now);
  // A 403 can also be a plain refusal, which no amount of waiting will mend.
  const isLimit =
    status === 429 || (status === 403 && (liftsAt !== null || /rate limit/i.test(body)));
  return isLimit ? { type: 'RateLimited', at: now, liftsAt } : { type: 'Http', error };
}

function limitLiftsAt(headers: Readonly<Record<string, string>>, now: number): number | null {
  const milliseconds = (name: string): number => Number(headers[name] || Number.NaN) * 1000;
  const moments = [
    now + milliseconds('retry-after'),
    headers['x-ratelimit-remaining'] === '0' ? milliseconds('x-ratelimit-reset') : Number.NaN,
  ];
  // The limits last an hour at most, so a moment that is days away is not to be believed.
  return moments.find((moment) => Math.abs(moment - now) <= DAY) ?? null;
}
