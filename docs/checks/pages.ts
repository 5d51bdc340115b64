// The repository's Markdown pages, as a reader's browser would parse them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type Token } from 'marked';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const inFolder = (folder: string): string[] =>
  readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);

/** Paths are from the repository's root. */
export const MANUAL = ['README.md', ...inFolder('docs').filter((path) => path.endsWith('.md'))];

export const READMES = [...inFolder('apps'), ...inFolder('packages')]
  .map((folder) => `${folder}/README.md`)
  .filter((path) => existsSync(join(root, path)));

export const read = (path: string): string => readFileSync(join(root, path), 'utf8');

/** Every token in the order of the text, with those inside lists and tables. */
export function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
