// What is typed, what is asked for and what has arrived are three separate parts of the model, so a
// change in one cannot damage the others: typing fetches nothing, and a failed request wipes nothing.
import type { Cache, Url } from 'tea-core';
import type { Region } from './format.ts';
import type { Service } from './github.ts';
import type * as Profile from './profile/profile.ts';
import type { Limit } from './rate-limit.ts';
import type { Route } from './route.ts';

export interface Flags {
  /** The page's address at the start. */
  readonly href: string;
  /** `sample` is `null` where the sample API is not served. */
  readonly apis: { readonly real: string; readonly sample: string | null };
  readonly region: Region;
}

export interface Model extends Flags {
  /** The form's text, just as typed. Whether it is valid is worked out from it, and never kept. */
  readonly typed: string;
  /** What is asked for. */
  readonly route: Route;
  readonly cache: Cache;
  /** The last account that was found. It stays until another has arrived. */
  readonly profile: Profile.Model | null;
  /** The last rate limit of the real GitHub. It holds for every request. */
  readonly limit: Limit | null;
}

export type Msg =
  | { readonly type: 'Typed'; readonly text: string }
  | { readonly type: 'Submitted'; readonly login: string }
  | { readonly type: 'ChangedRoute'; readonly route: Route; readonly url: Url }
  | { readonly type: 'Loaded' }
  | { readonly type: 'ClickedTryAgain' }
  | { readonly type: 'ClickedRefresh'; readonly login: string }
  | Profile.News;

export const serviceOf = ({ route, apis, limit }: Model): Service =>
  route.source === 'sample' && apis.sample !== null
    ? { source: 'sample', api: apis.sample, limit }
    : { source: 'real', api: apis.real, limit };

/** What the profile and the failure notices need to know of the rest of the page. */
export const surroundingsOf = (model: Model): Profile.Props => ({
  ...serviceOf(model),
  region: model.region,
  hasSample: model.apis.sample !== null,
});
