// The gallery keeps its place in the query, so that any static host can serve it under any path.
import { Navigation, type Url } from 'tea-core';
import { EXHIBITS, type Exhibit } from './catalogue.ts';

export type Place =
  | { readonly type: 'Front' }
  | { readonly type: 'Exhibit'; readonly exhibit: Exhibit; readonly file: string }
  | { readonly type: 'Unknown'; readonly name: string };

export interface Route {
  readonly place: Place;
  readonly sample: boolean;
}

export const visit = (exhibit: Exhibit, file = exhibit.tour[0]): Place => ({
  type: 'Exhibit',
  exhibit,
  file,
});

export function toRoute({ query }: Url): Route {
  const sample = query.source === 'sample';
  if (!query.app) return { place: { type: 'Front' }, sample };
  const exhibit = EXHIBITS.find(({ name }) => name === query.app);
  return {
    place: exhibit ? visit(exhibit, query.file || undefined) : { type: 'Unknown', name: query.app },
    sample,
  };
}

export function toHref({ place, sample }: Route): string {
  const source = sample ? 'sample' : null;
  if (place.type !== 'Exhibit') return Navigation.href({ query: { source } });
  const file = place.file === place.exhibit.tour[0] ? null : place.file;
  return Navigation.href({ query: { app: place.exhibit.name, file, source } });
}

/** The app's ordinary production build. */
export const aloneHref = (exhibit: Exhibit, sample: boolean): string =>
  Navigation.href({ base: `apps/${exhibit.name}/`, query: sample ? exhibit.sample : {} });

/** Its build with the debugger in it. */
export const liveHref = (exhibit: Exhibit, sample: boolean, open: boolean): string =>
  Navigation.href({
    base: `live/${exhibit.name}/`,
    query: { ...(sample && exhibit.sample), debugger: open ? 'open' : null },
  });
