// Collects what TypeScript needs to check a lesson in the browser.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import type TypeScript from '@typescript/typescript6';
import { normalizePath } from 'vite';
import { LESSON, type Library, optionsFor } from '../src/editor/type-check.ts';
import { IMPORTABLE } from '../src/sandbox/protocol.ts';
import { pathIn } from './apps.ts';

// TypeScript 7, which checks the workspace, is a native program. Version 6 also runs in a browser.
// It is large, so it is loaded only when it is needed.
export const loadTypeScript = (): typeof TypeScript =>
  createRequire(import.meta.url)('@typescript/typescript6');

const libFolder = (): string => dirname(loadTypeScript().getDefaultLibFilePath({}));

export const typeScriptSource = (): Buffer => readFileSync(join(libFolder(), 'typescript.js'));

// TypeScript's own `preProcessFile` would miss `export * as Cmd from …`.
const IMPORT = /\b(?:from |import\()['"]([^'"]+)['"]/g;
const LIB = /<reference lib="([^"]+)"/g;

const namesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, name = '']) => name);

export function collectLibrary(): Library {
  const ts = loadTypeScript();
  const options = optionsFor(ts);
  const files: Record<string, string> = {};
  const imports: Record<string, Record<string, string>> = {};
  const waiting = new Set(options.lib?.map((name) => join(libFolder(), name)));

  /** Its path in the browser, which says nothing of this machine. */
  function publicPath(path: string): string {
    if (/^lib\..*d\.ts$/.test(basename(path))) return `/lib/${basename(path)}`;
    const fromRoot = normalizePath(relative(pathIn('gallery', '../..'), path));
    return `/${fromRoot.replace(/.*node_modules\//, 'modules/')}`;
  }

  function resolveAll(names: readonly string[], importer: string): Record<string, string> {
    const found = names.flatMap((name) => {
      const path = ts.resolveModuleName(name, importer, options, ts.sys).resolvedModule
        ?.resolvedFileName;
      if (path) waiting.add(path);
      return path ? [[name, publicPath(path)]] : [];
    });
    return Object.fromEntries(found);
  }

  imports[LESSON] = resolveAll(IMPORTABLE, pathIn('gallery', 'src/main.ts'));
  // A Set's loop also visits what is added on the way.
  for (const path of waiting) {
    // Most of a declaration file is its comments, which the checker has no use for.
    const text = readFileSync(path, 'utf8').replace(/^ *\/\*\*[\s\S]*?\*\//gm, '');
    files[publicPath(path)] = text;
    imports[publicPath(path)] = resolveAll(namesIn(text, IMPORT), path);

    for (const name of namesIn(text, LIB)) {
      // A name with no file is an old one, for a part that ES2023 includes.
      const lib = join(libFolder(), `lib.${name}.d.ts`);
      if (existsSync(lib)) waiting.add(lib);
    }
  }
  return { files, imports };
}
