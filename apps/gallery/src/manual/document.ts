// A page of the manual as data. The build makes it from Markdown, so the page draws no raw HTML.
import * as v from 'valibot';
import { type Listing, listingSchema } from '../listing.ts';

export const PLAIN_TAGS = [
  'p',
  'strong',
  'em',
  'del',
  'code',
  'blockquote',
  'ul',
  'li',
  'br',
  'hr',
  'table',
  'thead',
  'tbody',
  'tr',
  'th',
  'td',
] as const;

/** Where a link leads. A path in the repository is for a file that the site does not have. */
const targetSchema = v.variant('type', [
  v.object({ type: v.literal('Manual'), name: v.string(), section: v.string() }),
  v.object({ type: v.literal('App'), name: v.string(), file: v.string() }),
  v.object({ type: v.literal('Lesson'), name: v.string() }),
  v.object({ type: v.literal('Outside'), href: v.string() }),
  v.object({ type: v.literal('Repository'), path: v.string() }),
]);

export type Target = v.InferOutput<typeof targetSchema>;

export type Part =
  | string
  | { tag: (typeof PLAIN_TAGS)[number]; parts: Part[] }
  | { tag: 'heading'; depth: number; id: string; parts: Part[] }
  | { tag: 'ol'; start: number; parts: Part[] }
  | { tag: 'link'; target: Target; parts: Part[] }
  | { tag: 'picture'; src: string; alt: string }
  | { tag: 'listing'; listing: Listing };

const parts: v.GenericSchema<Part[]> = v.array(v.union([v.string(), v.lazy(() => elementSchema)]));

const elementSchema = v.variant('tag', [
  v.object({ tag: v.picklist(PLAIN_TAGS), parts }),
  v.object({ tag: v.literal('heading'), depth: v.number(), id: v.string(), parts }),
  v.object({ tag: v.literal('ol'), start: v.number(), parts }),
  v.object({ tag: v.literal('link'), target: targetSchema, parts }),
  v.object({ tag: v.literal('picture'), src: v.string(), alt: v.string() }),
  v.object({ tag: v.literal('listing'), listing: listingSchema }),
]);

export const documentSchema = v.object({ title: v.string(), parts });

export type Document = v.InferOutput<typeof documentSchema>;

/** What the search finds: the text from one heading to the next. */
export interface Section {
  /** The name and the title of its page. */
  readonly name: string;
  readonly title: string;
  /** The id of its heading, which is empty for the text before the first. */
  readonly section: string;
  readonly heading: string;
  readonly text: string;
}

export function textOf(part: Part): string {
  if (typeof part === 'string') return part;

  switch (part.tag) {
    case 'picture':
      return '';
    case 'listing':
      return `${part.listing.map((line) => line.map(([text]) => text).join('')).join('\n')}\n`;
    case 'p':
    case 'li':
    case 'th':
    case 'td':
    case 'br':
      return `${part.parts.map(textOf).join('')} `;
    default:
      return part.parts.map(textOf).join('');
  }
}
