// Makes the gallery one static site: apps/NAME/, live/NAME/ and sources/NAME/FILE.json beside it.
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import type { Connect, Plugin } from 'vite';
import { builtPages } from '../../../packages/tooling/src/vite/sample-api.ts';
import { EXHIBITS } from '../src/catalogue.ts';
import { type Contents, listingPath } from '../src/listing.ts';
import { BUILDS, buildApp, sourceFiles, sourcePath } from './apps.ts';
import { highlight } from './highlight.ts';

const CONTENTS = 'virtual:contents';
const NAMES = EXHIBITS.map(({ name }) => name);
const KETTLE = sourcePath('gallery', 'kettle.ts');

export const site = (): Plugin => ({
  name: 'gallery:site',

  resolveId: (id) => (id === CONTENTS ? `\0${CONTENTS}` : null),

  async load(id) {
    if (id !== `\0${CONTENTS}`) return null;
    this.addWatchFile(KETTLE);
    const files = await Promise.all(NAMES.map(async (app) => [app, await sourceFiles(app)]));
    const contents: Contents = {
      files: Object.fromEntries(files),
      kettle: await highlight(KETTLE),
    };
    return `export default ${JSON.stringify(contents)};`;
  },

  async generateBundle() {
    for (const app of NAMES) {
      for (const file of await sourceFiles(app)) {
        const source = JSON.stringify(await highlight(sourcePath(app, file)));
        this.emitFile({ type: 'asset', fileName: listingPath(app, file), source });
      }
    }
  },

  async writeBundle({ dir = '' }) {
    for (const [folder, mode] of Object.entries(BUILDS)) {
      for (const app of NAMES) await buildApp(app, mode, join(dir, folder, app));
    }
  },

  configureServer({ middlewares, config }) {
    const folder = resolve(config.cacheDir, 'site');
    middlewares.use(madeOnRequest(folder));
    middlewares.use(builtPages(folder, '/'));
    middlewares.use(sirv(folder, { dev: true }));
  },
});

/** Under the dev server, an app is built, and a file highlighted, each time that it is opened. */
const madeOnRequest =
  (folder: string): Connect.NextHandleFunction =>
  (request, response, next) => {
    const { pathname } = new URL(`http://localhost/${request.url?.slice(1)}`);
    const [, kind = '', app = '', rest = ''] = /^\/(\w+)\/([\w-]+)\/(.*)/.exec(pathname) ?? [];
    const mode = Object.entries(BUILDS).find(([name]) => name === kind)?.[1];
    if (!NAMES.includes(app)) return next();

    if (kind === 'sources') {
      highlight(sourcePath(app, rest.replace(/\.json$/, ''))).then(
        (listing) => response.end(JSON.stringify(listing)),
        () => next(),
      );
    } else if (mode && rest === '') {
      buildApp(app, mode, join(folder, kind, app)).then(() => next(), next);
    } else {
      next();
    }
  };
