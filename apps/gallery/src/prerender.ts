import { renderToString } from 'tea-core/html';
import { gallery } from './program.ts';
import type { Contents } from './site.ts';

/** For the build: the front page's markup, which main.ts hydrates. */
export function renderFrontPage(contents: Contents): string {
  // Only the query decides the route, so any host will do.
  const [model] = gallery.init({ href: 'https://any.invalid/', contents, sampleApi: null });
  return renderToString(gallery.view(model));
}
