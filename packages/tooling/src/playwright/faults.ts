// Stands between a page and a real service's address, so that a test decides how each request ends.
import type { Page, Request, Route } from '@playwright/test';
import { SAMPLE_API_PATH } from '@tea-core/sample-api';

/** The ways in which one request can fail. For replies that come out of order, see `hold`. */
export const FAULTS = [
  'no-network',
  'no-answer',
  'stalled-body',
  '404',
  '429',
  '500',
  'sign-in-page',
  'wrong-shape',
  'empty',
] as const;

export type Fault = (typeof FAULTS)[number];

export interface StandIn {
  /** Every request that the page has sent to the real address, oldest first. */
  readonly requests: readonly Request[];
  /** From now on, requests fail: all of them, or those whose address matches. */
  fail(fault: Fault, only?: RegExp): void;
  /** From now on, requests are answered. */
  recover(): void;
  /** Keeps back the answers to requests that match, until the function that it gives is called. */
  hold(only?: RegExp): () => Promise<void>;
  /**
   * Under `no-answer` or `stalled-body`, waits until a request is stuck and then moves the page's
   * clock on, which needs `page.clock.install()`. Under any other fault it does nothing.
   */
  passTimeout(ms?: number): Promise<void>;
}

const EVERY_ADDRESS = /^/;

/**
 * Has the sample API answer for the addresses that begin with `real`. With `null` for its path
 * there, it gives only the faults, and other requests go on to earlier routes or the network.
 *
 * @example const github = await standIn(page, 'https://api.github.com', '/github');
 */
export async function standIn(page: Page, real: string, path: string | null): Promise<StandIn> {
  const requests: Request[] = [];
  const holds = new Set<{ readonly only: RegExp; readonly routes: Route[] }>();
  let failing: { readonly fault: Fault; readonly only: RegExp } | null = null;
  let stuck = signal();

  function answer(route: Route): Promise<void> {
    const url = route.request().url();
    const fault = failing?.only.test(url) ? failing.fault : null;
    if (fault === 'no-network') return route.abort('internetdisconnected');
    if (fault === 'no-answer') return Promise.resolve(stuck.give());
    if (fault === null && path === null) return route.fallback();

    const prefix = fault === null ? '' : `/fault/${fault}`;
    const rest = path === null ? '' : path + url.slice(real.length);
    // A route can only hand over a whole body, so the browser is sent on to a real stream.
    const location = new URL(SAMPLE_API_PATH + prefix + rest, page.url()).href;
    return route.fulfill({
      status: 307,
      headers: { location, 'access-control-allow-origin': '*', 'cache-control': 'no-store' },
    });
  }

  page.on('response', (response) => {
    const asked = response.request().redirectedFrom();
    if (asked && requests.includes(asked) && response.url().includes('/fault/stalled-body')) {
      stuck.give();
    }
  });

  await page.route(
    ({ href }) => href.startsWith(real),
    async (route) => {
      requests.push(route.request());
      const hold = [...holds].find(({ only }) => only.test(route.request().url()));
      if (hold) hold.routes.push(route);
      else await answer(route);
    },
  );

  return {
    requests,
    fail(fault, only = EVERY_ADDRESS) {
      failing = { fault, only };
      stuck = signal();
    },
    recover() {
      failing = null;
    },
    hold(only = EVERY_ADDRESS) {
      const hold = { only, routes: [] };
      holds.add(hold);
      return async () => {
        holds.delete(hold);
        await Promise.all(hold.routes.map(answer));
      };
    },
    async passTimeout(ms = 10_000) {
      if (failing?.fault !== 'no-answer' && failing?.fault !== 'stalled-body') return;
      await stuck.given;
      stuck = signal();
      await page.clock.fastForward(ms);
    },
  };
}

function signal(): { readonly given: Promise<void>; give(): void } {
  let give = (): void => {};
  const given = new Promise<void>((resolve) => {
    give = resolve;
  });
  return { given, give };
}
