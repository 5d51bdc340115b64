import { type Explanation, explainHttpError, requestFailure, type Source } from '@tea-core/ui';
import type { Html } from 'tea-core/html';
import { formatTime, type Region } from './format.ts';
import type { Failure } from './github.ts';
import type { Limit } from './rate-limit.ts';

const MINUTE = 60_000;

export interface Surroundings {
  readonly source: Source;
  readonly hasSample: boolean;
  readonly region: Region;
}

export interface ChoseSource {
  readonly type: 'ChoseSource';
  readonly source: Source;
}

/** Says why a request failed, and offers the ways forward. What a 404 means depends on the request. */
export const failureNotice = <const Msg>(
  failure: Failure,
  { notFound, tryAgain }: { readonly notFound: Explanation; readonly tryAgain: Msg },
  { source, hasSample, region }: Surroundings,
): Html<Msg | ChoseSource> =>
  requestFailure<Msg | ChoseSource>(explain(failure, notFound, region), {
    tryAgain,
    useSample: hasSample && source === 'real' ? { type: 'ChoseSource', source: 'sample' } : null,
  });

function explain(failure: Failure, notFound: Explanation, region: Region): Explanation {
  switch (failure.type) {
    case 'NotFound':
      return notFound;
    case 'RateLimited':
      return {
        title: 'GitHub’s rate limit has been reached',
        text: describeWait(failure.limit, region),
      };
    case 'HeldBack':
      return {
        title: 'GitHub’s rate limit has not lifted yet',
        text: `Nothing was sent. ${describeWait(failure.limit, region)}`,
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
function describeWait({ at, liftsAt }: Limit, region: Region): string {
  if (liftsAt === null)
    return 'Wait a minute or more before you try again. It lasts an hour at most.';
  const minutes = Math.max(1, Math.round((liftsAt - at) / MINUTE));
  // Rounded up, since the clock shows no seconds and trying early would only fail again.
  const time = formatTime(Math.ceil(liftsAt / MINUTE) * MINUTE, region);
  return `It lifts by ${time}, after a wait of about ${minutes} minute${minutes === 1 ? '' : 's'}.`;
}
