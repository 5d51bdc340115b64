// What the gallery takes from the other apps: their source files and their builds.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, normalizePath, type Plugin } from 'vite';

const folderOf = (app: string): string => fileURLToPath(new URL(`../../${app}`, import.meta.url));

export const pathIn = (app: string, ...path: string[]): string => join(folderOf(app), ...path);

/** Tests and what only they use, by the workspace's way of naming them. */
export const isForTests = (path: string): boolean =>
  /\.(test|test-d|spec)\.tsx?$|(^|\/)(test-support|fixtures)\b/.test(path);

export function sourceFiles(app: string): string[] {
  const paths = readdirSync(pathIn(app, 'src'), { recursive: true, encoding: 'utf8' });
  const depth = (path: string): number => path.split('/').length;
  return paths
    .map(normalizePath)
    .filter((path) => /\.(ts|css)$/.test(path) && !isForTests(path))
    .sort((a, b) => depth(a) - depth(b) || a.localeCompare(b, 'en'));
}

/** The site's two folders of builds, and the Vite mode of each. */
export const BUILDS = { apps: 'production', live: 'debugger' } as const;

/** In its frame, an app stands under the gallery's heading, and needs the room that its own takes. */
const withoutHeading: Plugin = {
  name: 'gallery:without-heading',
  apply: (_, { mode }) => mode === BUILDS.live,
  transformIndexHtml: () => [
    {
      tag: 'style',
      children: `
        .page { gap: var(--space-3); padding-top: var(--space-4) }
        .page-header { justify-content: end }
        .page-header:not(:has(> .row)) { display: contents }
        .page-mark, .page-name { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }`,
    },
  ],
};

export async function buildApp(app: string, mode: string, outDir: string): Promise<void> {
  await build({
    root: folderOf(app),
    mode,
    logLevel: 'warn',
    plugins: [withoutHeading],
    build: { outDir, emptyOutDir: true },
  });
}
