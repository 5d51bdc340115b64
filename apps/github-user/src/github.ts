// The two requests, and what their failures mean.
import { REQUEST_TIMEOUT, type Source } from '@tea-core/ui';
import { Http, type HttpError, Result, Storage, Task, Time } from 'tea-core';
import * as v from 'valibot';
import { type Account, Repository, type RepositoryPage, User } from './account.ts';
import { holds, isUsedUp, type Limit, limitOf } from './rate-limit.ts';
import { limitStore } from './storage.ts';

/** The most that GitHub gives for one request, of which a visitor has 60 an hour. */
export const PER_REQUEST = 100;

/** Whom to ask. */
export interface Service {
  readonly source: Source;
  readonly api: string;
  /** The last rate limit that this page has met, for where storage cannot keep it. */
  readonly limit: Limit | null;
}

export type Failure =
  | { readonly type: 'NotFound' }
  | { readonly type: 'RateLimited'; readonly limit: Limit }
  /** The request was not sent, since a rate limit still holds. */
  | { readonly type: 'HeldBack'; readonly limit: Limit }
  /** A page with nothing on it, though the profile counts more repositories. */
  | { readonly type: 'EmptyPage' }
  | { readonly type: 'Http'; readonly error: HttpError };

const OPTIONS = { headers: { Accept: 'application/vnd.github+json' }, timeout: REQUEST_TIMEOUT };

const userUrl = ({ api }: Service, login: string): string =>
  `${api}/users/${encodeURIComponent(login)}`;

/** An account, with none of its repositories yet. */
export const getAccount = (service: Service, login: string): Task<Account, Failure> =>
  send(service, Http.get({ ...OPTIONS, url: userUrl(service, login), schema: User })).andThen(
    (user) => Time.now.map((fetchedAt) => ({ user, fetchedAt, repositories: [], nextPage: 1 })),
  );

export function getRepositories(
  service: Service,
  user: User,
  page: number,
): Task<RepositoryPage, Failure> {
  const url = `${userUrl(service, user.login)}/repos?sort=pushed&per_page=${PER_REQUEST}&page=${page}`;
  const someAreDue = (user.public_repos ?? 0) > (page - 1) * PER_REQUEST;
  return send(service, Http.request({ ...OPTIONS, url, schema: v.array(Repository) })).andThen(
    ({ body, headers }): Task<RepositoryPage, Failure> => {
      if (body.length === 0 && someAreDue) return Task.fail({ type: 'EmptyPage' });
      const isLast = !/\brel="next"/.test(headers.link ?? '');
      return Task.succeed({ number: page, repositories: body, isLast });
    },
  );
}

/** GitHub may ban a client that goes on asking while it is limited. */
function send<A>({ source, limit }: Service, request: Task<A, HttpError>): Task<A, Failure> {
  const explained = request.onError((error) =>
    Time.now.andThen((now) => Task.fail(meaningOf(error, now))),
  );
  // The sample API only plays at a limit, for one account, and the real one does not bind it.
  if (source === 'sample') return explained;

  return Task.all([Time.now, Storage.load(limitStore).toResult()]).andThen(([now, stored]) => {
    const known = [limit, Result.withDefault(stored, null)];
    const holding = known.find((candidate) => candidate && holds(candidate, now));
    return holding
      ? Task.fail<Failure>({ type: 'HeldBack', limit: { ...holding, at: now } })
      : explained.onError(storeLimit);
  });
}

const storeLimit = (failure: Failure): Task<never, Failure> =>
  failure.type === 'RateLimited'
    ? Storage.save(limitStore, failure.limit)
        .toResult()
        .andThen(() => Task.fail(failure))
    : Task.fail(failure);

function meaningOf(error: HttpError, now: number): Failure {
  if (error.type !== 'BadStatus') return { type: 'Http', error };
  const { status, headers, body } = error;
  if (status === 404) return { type: 'NotFound' };

  const limit = limitOf(headers, now);
  // A 403 can also be a plain refusal, which no amount of waiting will mend.
  const saysLimit = limit.liftsAt !== null || isUsedUp(headers) || /rate limit/i.test(body);
  const isLimit = status === 429 || (status === 403 && saysLimit);
  return isLimit ? { type: 'RateLimited', limit } : { type: 'Http', error };
}
