import { createHash } from 'node:crypto';
import type { components } from '@octokit/openapi-types';
import {
  type Call,
  decodeSegment,
  type ErrorStatus,
  json,
  picture,
  RETRY_AFTER,
  type Reply,
  type ReplyHeaders,
  type Service,
} from '../reply.ts';
import { ACCOUNTS, type Account, userOf } from './accounts.ts';
import { drawAvatar } from './avatar.ts';
import { pageOf } from './paging.ts';
import { repositoriesOf } from './repositories.ts';

const HOURLY_LIMIT = 60;
const SECONDS_TO_RESET = 30 * 60;

export const github: Service = {
  answer: (call) => answer(call, ACCOUNTS),
  error,
  empty: (call) =>
    answer(
      call,
      ACCOUNTS.map((account) => ({ ...account, repositories: 0 })),
    ),
};

function answer(call: Call, accounts: readonly Account[]): Reply {
  const pictured = accounts.find(({ id }) => call.path === `/github/avatars/${id}`);

  if (pictured) {
    return picture(drawAvatar(pictured.id));
  }

  const [, segment = '', repos] = /^\/github\/users\/([^/]+)(\/repos)?$/.exec(call.path) ?? [];
  const login = decodeSegment(segment).toLowerCase();

  if (login === 'sample-rate-limited') {
    return problem(403, 'API rate limit exceeded for 203.0.113.42.', rateLimit(0));
  }

  if (login === 'sample-retry-after') {
    return error(429);
  }

  const account = accounts.find((candidate) => candidate.login === login);

  if (account === undefined) {
    return error(404);
  }

  if (repos === undefined) {
    return success(call, userOf(call.base, account), {});
  }

  const { items, headers } = pageOf(call, repositoriesOf(call.base, account));

  return success(call, items, headers);
}

/** Nothing is counted, so every request looks like the first of its hour. */
function rateLimit(remaining = HOURLY_LIMIT - 1): ReplyHeaders {
  return {
    'x-ratelimit-limit': String(HOURLY_LIMIT),
    'x-ratelimit-remaining': String(remaining),
    'x-ratelimit-used': String(HOURLY_LIMIT - remaining),
    'x-ratelimit-resource': 'core',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + SECONDS_TO_RESET),
  };
}

function success(call: Call, value: object, extra: ReplyHeaders): Reply {
  const tag = `"${createHash('sha256').update(JSON.stringify(value)).digest('hex')}"`;
  const headers = { ...rateLimit(), ...extra, etag: `W/${tag}` };
  const known = call.headers['if-none-match'];

  return known === '*' || known?.includes(tag)
    ? { status: 304, headers, body: '' }
    : json(200, value, headers);
}

function error(status: ErrorStatus): Reply {
  switch (status) {
    case 404:
      return problem(404, 'Not Found', rateLimit());
    case 429:
      return problem(429, 'You have exceeded a secondary rate limit.', {
        ...rateLimit(),
        ...RETRY_AFTER,
      });
    case 500:
      return problem(500, 'Server Error', rateLimit());
  }
}

function problem(status: number, message: string, headers: ReplyHeaders): Reply {
  const body: components['schemas']['basic-error'] = {
    message,
    documentation_url: 'https://docs.github.com/rest',
    status: String(status),
  };

  return json(status, body, headers);
}
