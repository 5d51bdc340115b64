// The files of the site that are made here, and not by Vite from index.html.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { EXHIBITS } from '../src/catalogue.ts';
import { compile } from '../src/editor/compile.ts';
import type { Listing } from '../src/listing.ts';
import {
  CHECKER_PATH,
  documentPath,
  lessonPath,
  SANDBOX_PATH,
  sourcePath,
  thumbnailPath,
} from '../src/paths.ts';
import type { Lesson } from '../src/playground/code.ts';
import { pathIn, sourceFiles } from './apps.ts';
import { sandboxPage, workerScript } from './bundles.ts';
import { highlight } from './highlight.ts';
import type { Manual } from './manual.ts';
import { collectLibrary, typeScriptSource } from './types.ts';

type Content = string | Uint8Array;

/** A function that makes each file, by its path. The dev server calls only those that it needs. */
export type Files = Map<string, () => Content | Promise<Content>>;

export function siteFiles(manual: Manual): Files {
  const files: Files = new Map();

  for (const { name } of EXHIBITS) {
    files.set(lessonPath(name), () => JSON.stringify(lessonOf(name)));
    for (const file of sourceFiles(name)) {
      files.set(sourcePath(name, file), () => JSON.stringify(listingOf(name, file)));
    }
    for (const scheme of ['light', 'dark'] as const) {
      const thumbnail = pathIn(name, `pictures/thumbnail-${scheme}.webp`);
      files.set(thumbnailPath(name, scheme), () => readFileSync(thumbnail));
    }
  }

  for (const [name, document] of manual.documents) {
    files.set(documentPath(name), () => JSON.stringify(document));
  }
  for (const [address, path] of manual.pictures) files.set(address, () => readFileSync(path));

  files.set(`${SANDBOX_PATH}index.html`, sandboxPage);
  files.set(CHECKER_PATH, workerScript);
  files.set('checker/typescript.js', typeScriptSource);
  files.set('checker/library.js', () => `var library = ${JSON.stringify(collectLibrary())};`);
  return files;
}

// A checkout on Windows may end its lines otherwise, and the editor would take that for an edit.
const textOf = (app: string, file: string): string =>
  readFileSync(pathIn(app, 'src', file), 'utf8').replaceAll('\r\n', '\n');

export const listingOf = (app: string, file: string): Listing =>
  highlight(textOf(app, file), extname(file).slice(1));

export function lessonOf(app: string): Lesson {
  const source = textOf(app, 'lesson.ts');
  const script = compile(source);
  if (!script.ok)
    throw new Error(`${app}/src/lesson.ts:${script.error.line}: ${script.error.message}`);

  return { source, listing: highlight(source, 'ts'), script: script.value };
}
