// The gallery keeps its place in the query, so that any static host can serve it under any path.
import { Navigation, Router } from 'tea-core';
import * as v from 'valibot';
import type { Exhibit } from './catalogue.ts';

const text = v.optional(v.string(), '');

/** Every route has this parameter, so the choice of sample data is kept from page to page. */
const source = v.fallback(v.optional(v.picklist(['real', 'sample']), 'real'), 'real');

export const router = Router.define(
  {
    // Shared code is in the hash, which a browser never sends to the server.
    Lesson: { pattern: '?lesson=:name#:code', params: { source, code: text } },
    App: { pattern: '?app=:name', params: { file: text, source } },
    Manual: { pattern: '?manual=:name#:section', params: { search: text, source, section: text } },
    Front: { pattern: '?', params: { source } },
  },
  { otherwise: { type: 'Front' } },
);

export type Route = Router.RouteOf<typeof router>;
export type RouteTo<Type extends Route['type']> = Extract<Route, { type: Type }>;

/** The address of an app's ordinary production build, or of its build with the debugger. */
export const buildHref = (
  folder: 'apps' | 'live',
  exhibit: Exhibit,
  source: Route['source'],
): string =>
  Navigation.href({
    base: `${folder}/${exhibit.name}/`,
    query: source === 'sample' ? exhibit.sample : {},
  });
