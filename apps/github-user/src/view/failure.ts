import { type Explanation, explainHttpError, requestFailure } from '@tea-core/ui';
import type { Html } from 'tea-core/html';
import { formatTime, type Region } from '../format.ts';
import type { Failure } from '../github.ts';
import type { Flags, Msg } from '../model.ts';
import { routeOf } from '../route.ts';

const MINUTE = 60_000;

export function lookupFailure(login: string, failure: Failure, flags: Flags): Html<Msg> {
  const notFound = {
    title: `User “${login}” not found`,
    text:
      routeOf(flags).source === 'sample'
        ? 'The sample data has only invented accounts. Choose one of those above.'
        : 'Check the spelling. The account may also have been renamed or deleted.',
  };
  const tryAgain: Msg = { type: 'AskedAgain', login };
  return failureNotice(explain(failure, notFound, flags.region), tryAgain, flags);
}

export function pagingFailure(failure: Failure, flags: Flags): Html<Msg> {
  const notFound = {
    title: 'Repositories not found',
    text: 'The account may have been renamed or deleted since its profile was fetched.',
  };
  return failureNotice(explain(failure, notFound, flags.region), { type: 'AskedForMore' }, flags);
}

function failureNotice(explanation: Explanation, tryAgain: Msg, flags: Flags): Html<Msg> {
  const canUseSample = flags.apis.sample !== null && routeOf(flags).source === 'real';
  return requestFailure<Msg>(explanation, {
    tryAgain,
    useSample: canUseSample ? { type: 'ChoseSource', source: 'sample' } : null,
  });
}

function explain(failure: Failure, notFound: Explanation, region: Region): Explanation {
  switch (failure.type) {
    case 'NotFound':
      return notFound;
    case 'RateLimited':
      return {
        title: 'GitHub’s rate limit has been reached',
        text: describeWait(failure.at, failure.liftsAt, region),
      };
    case 'HeldBack':
      return {
        title: 'GitHub’s rate limit has not lifted yet',
        text: `Nothing was sent. ${describeWait(failure.at, failure.liftsAt, region)}`,
      };
    case 'EmptyPage':
      return {
        title: 'GitHub sent an empty list',
        text: 'The profile counts more repositories than came. If this goes on, refresh the profile.',
      };
    case 'Http':
      return explainHttpError(failure.error, 'GitHub');
  }
}

/** In words that stay true as time passes, so that no timer has to keep them up to date. */
function describeWait(at: number, liftsAt: number | null, region: Region): string {
  if (liftsAt === null || liftsAt <= at) return 'Wait a minute or more before you try again.';
  const minutes = Math.max(1, Math.round((liftsAt - at) / MINUTE));
  // Rounded up, since the clock shows no seconds and trying early would only fail again.
  const time = formatTime(Math.ceil(liftsAt / MINUTE) * MINUTE, region);
  return `It lifts by ${time}, after a wait of about ${minutes} minute${minutes === 1 ? '' : 's'}.`;
}
