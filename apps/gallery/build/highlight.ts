import { readFile } from 'node:fs/promises';
import { codeToTokensBase, createCssVariablesTheme } from 'shiki';
import type { Listing } from '../src/listing.ts';

/** This theme's "colours" name the kinds of token, which leaves the real ones to the stylesheet. */
const theme = createCssVariablesTheme();

export async function highlight(path: string): Promise<Listing> {
  const text = (await readFile(path, 'utf8')).trimEnd();
  const lang = path.endsWith('.css') ? 'css' : 'ts';
  // With a time limit, a busy machine would leave some lines plain.
  const lines = await codeToTokensBase(text, { lang, theme, tokenizeTimeLimit: 0 });
  return lines.map((tokens) =>
    tokens.map(({ content, color = '' }) => [content, /token-(\w+)/.exec(color)?.[1] ?? null]),
  );
}
