// The Vite plugin that makes the gallery one static site. The README lists what stands where.
import { extname, join, resolve } from 'node:path';
import sirv from 'sirv';
import { type Connect, type Plugin, runnerImport } from 'vite';
import { packageConfig } from '../../../packages/tooling/src/vite/index.ts';
import { builtPages } from '../../../packages/tooling/src/vite/sample-api.ts';
import { EXHIBITS } from '../src/catalogue.ts';
import type { Contents } from '../src/site.ts';
import { BUILDS, buildApp, pathIn, sourceFiles } from './apps.ts';
import { listingOf, siteFiles } from './files.ts';
import { type Manual, readManual } from './manual.ts';

const ROOT = pathIn('gallery', '../..');
const NAMES = EXHIBITS.map(({ name }) => name);

const contentsOf = ({ chapters }: Manual): Contents => ({
  files: Object.fromEntries(NAMES.map((app) => [app, sourceFiles(app)])),
  kettle: listingOf('gallery', 'front/kettle.ts'),
  chapters,
});

const MODULES = new Map<string, (manual: Manual) => unknown>([
  ['virtual:contents', contentsOf],
  ['virtual:sections', ({ sections }) => sections],
]);

export function site(): Plugin {
  let manual: Manual | undefined;
  const manualOnce = (): Manual => (manual ??= readManual(ROOT));

  return {
    name: 'gallery:site',

    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : null),

    load(id) {
      const make = MODULES.get(id.slice(1));
      return make ? `export default ${JSON.stringify(make(manualOnce()))};` : null;
    },

    async transformIndexHtml(html, { server }) {
      if (server) return html;
      const page = await frontPage(contentsOf(manualOnce()));
      return html.replace('<div id="app"></div>', () => `<div id="app">${page}</div>`);
    },

    async generateBundle() {
      for (const [fileName, make] of siteFiles(manualOnce())) {
        this.emitFile({ type: 'asset', fileName, source: await make() });
      }
    },

    async writeBundle({ dir = '' }) {
      for (const [folder, mode] of Object.entries(BUILDS)) {
        for (const app of NAMES) await buildApp(app, mode, join(dir, folder, app));
      }
    },

    configureServer({ middlewares, config }) {
      const folder = resolve(config.cacheDir, 'site');
      middlewares.use(madeOnRequest);
      middlewares.use(builtOnRequest(folder));
      middlewares.use(builtPages(folder, '/'));
      middlewares.use(sirv(folder, { dev: true }));
    },
  };
}

/** Vite runs the gallery's own view here, since Node 20 cannot load the library's source. */
async function frontPage(contents: Contents): Promise<string> {
  const conditions = packageConfig().ssr?.resolve?.conditions;
  const { module } = await runnerImport<typeof import('../src/prerender.ts')>(
    pathIn('gallery', 'src/prerender.ts'),
    {
      logLevel: 'warn',
      environments: { inline: { resolve: { conditions, noExternal: [/tea-core/] } } },
    },
  );
  return module.renderFrontPage(contents);
}

const pathOf = ({ url }: Connect.IncomingMessage): string =>
  new URL(`http://localhost/${url?.slice(1)}`).pathname.slice(1);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

/** Under the dev server, a file is made each time that it is asked for, so it is never stale. */
const madeOnRequest: Connect.NextHandleFunction = async (request, response, next) => {
  const path = pathOf(request).replace(/\/$/, '/index.html');
  if (!/^(checker|lessons|manual|pictures|sandbox|sources)\//.test(path)) return next();

  try {
    const content = await siteFiles(readManual(ROOT)).get(path)?.();
    if (content === undefined) return next();
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    response.end(content);
  } catch (error) {
    next(error);
  }
};

/** Likewise, an app is built each time that it is opened. */
const builtOnRequest =
  (folder: string): Connect.NextHandleFunction =>
  (request, _response, next) => {
    const [, kind = '', app = ''] = /^(\w+)\/([\w-]+)\/$/.exec(pathOf(request)) ?? [];
    const mode = Object.entries(BUILDS).find(([name]) => name === kind)?.[1];
    if (!mode || !NAMES.includes(app)) return next();

    buildApp(app, mode, join(folder, kind, app)).then(() => next(), next);
  };
