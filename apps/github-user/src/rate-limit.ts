// When GitHub's rate limit lifts. Every moment here is by the device's clock, right or wrong.
import type { HttpHeaders } from 'tea-core';

export interface Limit {
  /** When it was met. */
  readonly at: number;
  /** `null` when that cannot be known. */
  readonly liftsAt: number | null;
}

/** The limits last an hour at most. A longer wait, beyond a minute's grace, is a mistake. */
const LONGEST_WAIT = 61 * 60_000;

/** A clock that has been set back since would make the wait too long, so the limit is dropped. */
export const holds = ({ at, liftsAt }: Limit, now: number): boolean =>
  liftsAt !== null && at <= now && now < liftsAt;

export function limitOf(headers: HttpHeaders, now: number): Limit {
  const milliseconds = (name: string): number => Number(headers[name] || Number.NaN) * 1000;
  const reset = isUsedUp(headers) ? milliseconds('x-ratelimit-reset') : Number.NaN;
  // The reset is a moment by GitHub's clock, so the device's is only the last resort.
  const clocks = [...timesOfReply(headers), now];
  const wait = [milliseconds('retry-after'), ...clocks.map((time) => reset - time)].find(
    (candidate) => candidate >= 0 && candidate <= LONGEST_WAIT,
  );
  return { at: now, liftsAt: wait === undefined ? null : now + wait };
}

export const isUsedUp = (headers: HttpHeaders): boolean => headers['x-ratelimit-remaining'] === '0';

/**
 * GitHub's own time. CORS hides its `Date` header from a page, but not its request id, which ends in
 * the time as hexadecimal seconds. That is not documented, so it counts only if it gives a likely wait.
 */
const timesOfReply = ({ date = '', 'x-github-request-id': id = '' }: HttpHeaders): number[] => [
  Date.parse(date),
  Number.parseInt(id.slice(id.lastIndexOf(':') + 1), 16) * 1000,
];
