// Turns a page's TypeScript blocks into files. A first line such as `// src/counter.ts` names one.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { read, root, tokensOf } from './pages.ts';

/** Code by path. */
export type Files = ReadonlyMap<string, string>;

export const isTest = (path: string): boolean => /\.test\.tsx?$/.test(path);

const EXCERPT = /^\/\/ From (\S+)\n(.+)/s;

const blocksOf = (markdown: string): { text: string; lang?: string }[] =>
  tokensOf(markdown).flatMap((token) =>
    token.type === 'code' && /^(tsx?|typescript)\b/.test(token.lang ?? '')
      ? [{ text: token.text, lang: token.lang }]
      : [],
  );

/** Blocks that begin with `// From PATH`. They quote a file of the repository, and are not compiled. */
export const excerptsOf = (markdown: string): { path: string; code: string }[] =>
  blocksOf(markdown).flatMap(({ text }) => {
    const [, path, code] = EXCERPT.exec(text) ?? [];
    return path && code ? [{ path, code }] : [];
  });

export const samplesOf = (markdown: string): [path: string, code: string][] =>
  blocksOf(markdown)
    .filter(({ text }) => !EXCERPT.test(text))
    .map(({ text, lang }, index) => [
      /^\/\/ ([\w/.-]+\.tsx?)\n/.exec(text)?.[1] ??
        `src/sample-${index + 1}.${lang === 'tsx' ? 'tsx' : 'ts'}`,
      text,
    ]);

/**
 * The project of a reader who follows a page: as it stands before each file is replaced, and at
 * the end. The folders are `1`, `2` and so on.
 */
export function stagesOf(markdown: string, start: Files = new Map()): Files {
  const files = new Map(start);
  const stages: Files[] = [];
  for (const [path, code] of samplesOf(markdown)) {
    if (files.has(path)) stages.push(new Map(files));
    files.set(path, code);
  }
  return new Map([...stages, files].flatMap((stage, index) => under(`${index + 1}`, stage)));
}

const under = (folder: string, files: Files): [string, string][] =>
  Array.from(files, ([path, code]) => [`${folder}/${path}`, code]);

const GUIDE = 'docs/guide.md';

/** Each page in a folder of its own. The others may import the programs of the guide. */
export function filesOf(pages: readonly string[]): Files {
  const programs = new Map(
    samplesOf(read(GUIDE)).filter(([path]) => /^src\/(?!main\.ts)/.test(path) && !isTest(path)),
  );
  return new Map(
    pages.flatMap((page) =>
      under(page, stagesOf(read(page), page === GUIDE ? undefined : programs)),
    ),
  );
}

/** Writes files inside this package, from where `tea-core` resolves, and gives their folder. */
export function write(name: string, files: Files): string {
  const folder = join(root, 'docs/.samples', name);
  rmSync(folder, { recursive: true, force: true });
  const tsconfig = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: { types: ['vite/client'], jsx: 'react-jsx', moduleDetection: 'force' },
    files: [...files.keys()],
  };
  for (const [path, text] of new Map(files).set('tsconfig.json', JSON.stringify(tsconfig))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function typeCheck(folder: string): { status: number | null; output: string } {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(typescript, 'bin/tsc'), '--pretty', 'false'],
    { cwd: folder, encoding: 'utf8' },
  );
  return { status, output: stdout + stderr };
}
