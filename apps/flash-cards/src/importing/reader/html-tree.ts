// What a browser would show of some HTML, as a tree that holds only harmless tags and attributes.
// htmlparser2 parses it, and hast-util-sanitize cuts it down. No browser ever sees the HTML.
import type { Element, ElementContent, RootContent } from 'hast';
import { type Schema, sanitize } from 'hast-util-sanitize';
import { Parser } from 'htmlparser2';
import { type ContentTag, contentTags, DEEPEST_CONTENT } from '../../content.ts';
import type { OmissionKind } from './reading.ts';

export interface TreeContext {
  /** Hears of each thing that cannot be shown. */
  readonly omit: (kind: OmissionKind) => void;
  /** Selectors such as `.hint` and `#answer` that the deck's style sheet hides. */
  readonly hidden?: ReadonlySet<string>;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const blocks: ReadonlySet<string> = words(
  'div p li ul ol dl dt dd h1 h2 h3 h4 h5 h6 hr blockquote center caption',
);
const embedded = words('iframe object embed video canvas svg math');
const unseen = words('style head title template noscript rp summary button select textarea');

const synonyms: ReadonlyMap<string, ContentTag> = new Map([
  ['strong', 'b'],
  ['em', 'i'],
  ['ins', 'u'],
  ['del', 's'],
  ['strike', 's'],
  ['kbd', 'code'],
  ['tt', 'code'],
]);

/** Editors write these in place of a tag. The first ones change what the text means. */
const styleTags: readonly (readonly [RegExp, ContentTag])[] = [
  [/vertical-align\s*:\s*super/i, 'sup'],
  [/vertical-align\s*:\s*sub/i, 'sub'],
  [/line-through/i, 's'],
  [/underline/i, 'u'],
  [/font-weight\s*:\s*(bold|[6-9]00)/i, 'b'],
  [/font-style\s*:\s*italic/i, 'i'],
];

const allowed: Schema = {
  tagNames: [...contentTags, ...blocks, 'br', 'q', 'img', 'audio', 'source'],
  attributes: {
    img: ['src'],
    audio: ['src'],
    source: ['src'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  ancestors: { tr: ['table'], td: ['table'], th: ['table'] },
  strip: ['script'],
  protocols: {},
  required: {},
  clobber: [],
};

export function safeTree(html: string, context: TreeContext): readonly RootContent[] {
  const clean = sanitize({ type: 'root', children: parse(html, context) }, allowed);
  return clean.type === 'root' ? clean.children : [];
}

/** The parser's time grows with the square of the depth. Past this, only the words are kept. */
const DEEPEST_PARSED = 1000;

function parse(html: string, { omit, hidden }: TreeContext): ElementContent[] {
  const root: ElementContent[] = [];
  // Where the children of each open element go. Those of one that is not shown go nowhere.
  const open: (ElementContent[] | null)[] = [root];

  const parser = new Parser({
    onopentag(name, attributes) {
      if (open.length > DEEPEST_PARSED) parser.pause();
      const siblings = open.at(-1) ?? null;
      if (siblings && name === 'script') omit('script');
      if (siblings && embedded.has(name)) omit('embedded');

      if (!siblings || !isShown(name, attributes, hidden)) {
        open.push(null);
      } else if (open.length > DEEPEST_CONTENT / 2 && name !== 'br' && name !== 'img') {
        open.push(siblings);
      } else {
        const element = elementOf(synonyms.get(name) ?? name, attributes);
        siblings.push(element);
        open.push(withStyle(element, attributes.style ?? '').children);
      }
    },
    ontext: (value) => open.at(-1)?.push({ type: 'text', value }),
    onclosetag: () => open.length > 1 && open.pop(),
  });
  parser.end(html);
  return open.length > DEEPEST_PARSED
    ? [{ type: 'text', value: html.replace(/<[^<>]*>/g, '') }]
    : root;
}

const elementOf = (tagName: string, properties: Record<string, string>): Element => ({
  type: 'element',
  tagName,
  properties,
  children: [],
});

/** Gives the element that takes the children: one within, if the style stands for a tag. */
function withStyle(element: Element, style: string): Element {
  const tag = style === '' ? undefined : styleTags.find(([pattern]) => pattern.test(style))?.[1];
  if (!tag || tag === element.tagName || /^t(able|head|body|r)$/.test(element.tagName)) {
    return element;
  }
  const inner = elementOf(tag, {});
  element.children.push(inner);
  return inner;
}

export const hidingStyle = /display\s*:\s*none|visibility\s*:\s*hidden/i;

function isShown(
  name: string,
  attributes: Record<string, string>,
  hidden: ReadonlySet<string> | undefined,
): boolean {
  if (name === 'script' || embedded.has(name) || unseen.has(name)) return false;
  if ('hidden' in attributes || hidingStyle.test(attributes.style ?? '')) return false;
  const classes = attributes.class?.split(/\s+/) ?? [];
  return !hidden?.has(`#${attributes.id}`) && !classes.some((one) => hidden?.has(`.${one}`));
}
