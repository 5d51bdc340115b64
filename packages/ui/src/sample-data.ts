// The choice between a real service and the local sample API.
import { type Cmd, Navigation } from 'tea-core';
import type { Html } from 'tea-core/html';
import { pushButton } from './controls.ts';
import { type Explanation, notice } from './feedback.ts';
import { reset } from './icons.ts';

export type Source = 'real' | 'sample';

export interface SourceFlags {
  /** The one to start with. */
  readonly source: Source;
  /** The sample API's address, with no slash at its end, or `null` where it is not served. */
  readonly sampleApi: string | null;
}

/** For `main.ts`: reads `?source=sample`, and whether this page's server has the sample API. */
export function readSourceFlags(): SourceFlags {
  const path = document.querySelector('meta[name="sample-api"]')?.getAttribute('content');
  if (!path) return { source: 'real', sampleApi: null };
  const wanted = new URLSearchParams(location.search).get('source') === 'sample';
  return { source: wanted ? 'sample' : 'real', sampleApi: new URL(path, location.href).href };
}

/** Writes the source into the page's address, where `readSourceFlags` finds it after a reload. */
export function rememberSource(source: Source, href: string): Cmd<never> {
  const url = new URL(href);
  if (source === 'sample') url.searchParams.set('source', source);
  else url.searchParams.delete('source');
  return Navigation.replace(url.href);
}

/** Marks a page that shows sample data. */
export const sampleBanner = <const Msg>(useReal: Msg): Html<Msg> =>
  notice('warning', { title: 'Sample data', text: 'This is not from the real service.' }, [
    pushButton('Use real data', useReal),
  ]);

export interface WaysForward<Msg> {
  readonly tryAgain: Msg;
  /** `null` where there is no sample API, or it is in use already. */
  readonly useSample: Msg | null;
}

/** A failed request: why, and the ways forward. */
export const requestFailure = <Msg>(
  explanation: Explanation,
  { tryAgain, useSample }: WaysForward<NoInfer<Msg>>,
): Html<Msg> =>
  notice('error', explanation, [
    pushButton('Try again', tryAgain, { icon: reset }),
    useSample !== null && pushButton('Use sample data', useSample),
  ]);
