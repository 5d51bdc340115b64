// Turns Markdown into the data that the manual's pages are drawn from.
import { decodeHTML } from 'entities';
import Slugger from 'github-slugger';
import { type MarkedToken, marked, type Token } from 'marked';
import {
  type Document,
  type Part,
  type Section,
  type Target,
  textOf,
} from '../src/manual/document.ts';
import { highlight } from './highlight.ts';

/** Says where the addresses in one file lead on the site. */
export interface Addresses {
  link(href: string): Target;
  picture(href: string): string;
}

export function toDocument(markdown: string, addresses: Addresses): Document {
  // The ids are GitHub's, so that one link works both there and here.
  const slugger = new Slugger();
  const all = (tokens: readonly Token[] = []): Part[] =>
    // `Token` also allows for the tokens of extensions, and there are none.
    tokens.flatMap((token) => one(token as MarkedToken));

  function one(token: MarkedToken): Part[] {
    switch (token.type) {
      case 'heading': {
        const parts = all(token.tokens);
        const id = slugger.slug(parts.map(textOf).join(''));
        return [{ tag: 'heading', depth: token.depth, id, parts }];
      }
      case 'paragraph':
        return [{ tag: 'p', parts: all(token.tokens) }];
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return [{ tag: token.type, parts: all(token.tokens) }];
      case 'list':
        return token.ordered
          ? [{ tag: 'ol', start: Number(token.start), parts: all(token.items) }]
          : [{ tag: 'ul', parts: all(token.items) }];
      case 'list_item':
        return [{ tag: 'li', parts: all(token.tokens) }];
      case 'table': {
        const row = (cells: typeof token.header): Part => ({
          tag: 'tr',
          parts: cells.map(({ header, text, tokens }) => ({
            tag: header && text !== '' ? 'th' : 'td',
            parts: all(tokens),
          })),
        });
        const head: Part = { tag: 'thead', parts: [row(token.header)] };
        return [{ tag: 'table', parts: [head, { tag: 'tbody', parts: token.rows.map(row) }] }];
      }
      case 'code':
        return [
          { tag: 'listing', listing: highlight(token.text, token.lang?.split(' ')[0] ?? '') },
        ];
      case 'codespan':
        return [{ tag: 'code', parts: [token.text] }];
      case 'link':
        return [{ tag: 'link', target: addresses.link(token.href), parts: all(token.tokens) }];
      case 'image':
        return [{ tag: 'picture', src: addresses.picture(token.href), alt: token.text }];
      case 'text':
        return token.tokens ? all(token.tokens) : [decodeHTML(token.text)];
      case 'escape':
        return [token.text];
      case 'br':
      case 'hr':
        return [{ tag: token.type, parts: [] }];
      case 'checkbox':
        return [token.checked ? '☑ ' : '☐ '];
      case 'html':
        return fromHtml(token.text);
      case 'space':
      case 'def':
        return [];
    }
  }

  const [first, ...rest] = all(marked.lexer(markdown));
  const hasTitle = typeof first === 'object' && first.tag === 'heading';
  return hasTitle
    ? { title: textOf(first), parts: rest }
    : { title: '', parts: first === undefined ? [] : [first, ...rest] };
}

/** Markup is shown as the text that it is, apart from comments and line breaks. */
function fromHtml(markup: string): Part[] {
  if (markup.startsWith('<!--')) return [];
  return /^<br ?\/?>$/.test(markup) ? [{ tag: 'br', parts: [] }] : [markup];
}

export function sectionsOf(name: string, { title, parts }: Document): Section[] {
  const sections = [{ section: '', heading: '', texts: [] as string[] }];

  for (const part of parts) {
    if (typeof part === 'object' && part.tag === 'heading') {
      sections.push({ section: part.id, heading: textOf(part), texts: [] });
    } else {
      sections.at(-1)?.texts.push(textOf(part));
    }
  }
  return sections.map(({ section, heading, texts }) => ({
    name,
    title,
    section,
    heading,
    text: texts.join(' ').replace(/\s+/g, ' ').trim(),
  }));
}
