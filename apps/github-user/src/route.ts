// The page's address says whom to show and from where, so it can be shared and Back works.
import type { Source } from '@tea-core/ui';
import { Navigation } from 'tea-core';
import type { Flags } from './model.ts';

export interface Route {
  /** As it stands in the address, and so not yet known to be a username. */
  readonly user: string;
  readonly source: Source;
  /** The address of the API that the source stands for. */
  readonly api: string;
}

export function routeOf({ href, apis }: Flags): Route {
  const { user = '', source } = Navigation.parse(href).query;
  return source === 'sample' && apis.sample !== null
    ? { user, source, api: apis.sample }
    : { user, source: 'real', api: apis.real };
}

/** The same address with one parameter set, or with `null` removed. */
export function withParameter(href: string, name: 'user' | 'source', value: string | null): string {
  const url = new URL(href);
  if (value === null) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  return url.href;
}
