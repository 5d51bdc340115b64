// Highlights code with the parsers that the editor uses, so that the two agree on every colour.
import { parser as css } from '@lezer/css';
import { highlightCode } from '@lezer/highlight';
import { parser as html } from '@lezer/html';
import { parser as javascript } from '@lezer/javascript';
import { tokenClasses } from '../src/editor/tokens.ts';
import type { Listing } from '../src/listing.ts';

const typescript = javascript.configure({ dialect: 'ts' });

const PARSERS = new Map([
  ['ts', typescript],
  ['js', typescript],
  ['json', javascript.configure({ top: 'SingleExpression' })],
  ['tsx', javascript.configure({ dialect: 'ts jsx' })],
  ['css', css],
  ['html', html],
]);

/** `language` is a file's extension, or the word after a Markdown fence. Others stay plain. */
export function highlight(code: string, language: string): Listing {
  const text = code.trimEnd();
  const parser = PARSERS.get(language);
  if (!parser) return text.split('\n').map((line) => [[line, null]]);

  const lines: Listing = [[]];
  highlightCode(
    text,
    parser.parse(text),
    tokenClasses,
    (token, classes) => lines.at(-1)?.push([token, /token-(\w+)/.exec(classes)?.[1] ?? null]),
    () => lines.push([]),
  );
  return lines;
}
