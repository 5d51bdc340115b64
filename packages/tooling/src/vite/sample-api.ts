import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Connect, Plugin } from 'vite';
import { SAMPLE_API_PATH, sampleApi } from '../../../sample-api/src/index.ts';

/** A page offers sample data only if it finds this, which a build on a static host does not have. */
const announce = (html: string): string =>
  html.replace('</head>', `<meta name="sample-api" content="${SAMPLE_API_PATH}"></head>`);

/** Serves the sample API from the dev and preview servers, and tells their pages where it is. */
export const sampleApiPlugin = (): Plugin => ({
  name: 'tea-core:sample-api',
  apply: 'serve',
  transformIndexHtml: announce,
  configureServer({ middlewares }) {
    middlewares.use(sampleApi());
  },
  configurePreviewServer({ middlewares, config }) {
    middlewares.use(sampleApi());
    middlewares.use(builtPages(resolve(config.root, config.build.outDir), config.base));
  },
});

/** Serves the pages of a built site, each told where the sample API is. */
export const builtPages =
  (folder: string, base: string): Connect.NextHandleFunction =>
  (request, response, next) => {
    // Parsing resolves every `..`, and nothing is decoded afterwards, so this stays in the folder.
    const { pathname } = new URL(`http://localhost/${request.url?.slice(1)}`);
    const page = pathname.replace(/\/$/, '/index.html');
    const prefix = base.startsWith('/') ? base : '/';
    if (!page.endsWith('.html') || !page.startsWith(prefix)) return next();
    readFile(join(folder, page.slice(prefix.length)), 'utf8').then(
      (html) => {
        response.writeHead(200, {
          'content-type': 'text/html; charset=utf-8',
          'cache-control': 'no-cache',
        });
        response.end(announce(html));
      },
      () => next(),
    );
  };
