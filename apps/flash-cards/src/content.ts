// What a side of a card shows when it is more than plain text. It is data, never HTML: it has no
// place for a script, a style or an address, so nothing that a deck or a backup holds can run, or
// reach the network.
import * as v from 'valibot';

export const contentTags = [
  'b',
  'i',
  'u',
  's',
  'sub',
  'sup',
  'small',
  'code',
  'pre',
  'mark',
  'ruby',
  'rt',
  'details',
  'table',
  'tr',
  'td',
  'th',
] as const;

export type ContentTag = (typeof contentTags)[number];

export interface Styled {
  readonly type: 'Styled';
  readonly tag: ContentTag;
  readonly content: Content;
  /** The columns and rows that a table's cell covers, if more than one. */
  readonly span?: readonly [number, number];
}

/** A shape that covers part of a picture. */
export interface Mask {
  /** x and y of each corner in turn, as fractions of the picture's width and height. */
  readonly points: readonly number[];
  /** `asked` hides what the card asks for, and `answered` outlines it. */
  readonly role: 'other' | 'asked' | 'answered';
}

export interface Media {
  readonly type: 'Picture' | 'Sound';
  /** What the deck's author called the file. */
  readonly name: string;
  /** Its id in the media store. There is none if the file did not come with the deck. */
  readonly file?: string;
  readonly masks?: readonly Mask[];
}

export type Piece = string | Styled | Media;

export type Content = readonly Piece[];

const cellCount = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000));

const maskSchema = v.object({
  points: v.array(v.pipe(v.number(), v.finite())),
  role: v.picklist(['other', 'asked', 'answered']),
});

const mediaSchema = v.object({
  type: v.picklist(['Picture', 'Sound']),
  name: v.string(),
  file: v.optional(v.string()),
  masks: v.optional(v.array(maskSchema)),
});

/** How many styles may lie inside each other. It keeps every walk over content within the stack. */
export const DEEPEST_CONTENT = 40;

function schemaOfDepth(depth: number): v.GenericSchema<Content> {
  if (depth === 0) return v.array(v.union([v.string(), mediaSchema]));
  const styledSchema = v.object({
    type: v.literal('Styled'),
    tag: v.picklist(contentTags),
    content: schemaOfDepth(depth - 1),
    span: v.optional(v.tuple([cellCount, cellCount])),
  });
  const pieceSchema = v.variant('type', [styledSchema, mediaSchema]);
  const textSchema = v.string();
  return v.array(v.lazy((piece) => (typeof piece === 'string' ? textSchema : pieceSchema)));
}

export const contentSchema: v.GenericSchema<Content> = schemaOfDepth(DEEPEST_CONTENT);

/** The pictures and sounds, in order. */
export const mediaIn = (content: Content): readonly Media[] =>
  content.flatMap((piece) => {
    if (typeof piece === 'string') return [];
    return piece.type === 'Styled' ? mediaIn(piece.content) : [piece];
  });

/** The words alone, written so that they mean the same without their styles. */
export const textOf = (content: Content): string => content.map(textOfPiece).join('');

function textOfPiece(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  if (piece.type !== 'Styled') return '';

  const text = textOf(piece.content);
  switch (piece.tag) {
    case 'sup':
      return `^(${text})`;
    case 'sub':
      return `_(${text})`;
    case 's':
      return `~~${text}~~`;
    case 'rt':
      return `(${text})`;
    case 'details':
      return '';
    case 'tr':
      return `${text.trimEnd()}\n`;
    case 'table':
    case 'pre':
      return `\n${text.trimEnd()}\n`;
    default:
      return text;
  }
}
