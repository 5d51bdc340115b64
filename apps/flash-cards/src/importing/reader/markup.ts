// Turns the HTML of a card's side into content, so that it means what it meant in a browser.
import type { Element, RootContent } from 'hast';
import {
  type Content,
  type ContentTag,
  contentTags,
  type Media,
  type Piece,
} from '../../content.ts';
import { blocks, safeTree, type TreeContext } from './html-tree.ts';
import { raiseOrLower } from './text.ts';

export interface MarkupContext extends TreeContext {
  /** The id of the media file of this name, if the deck came with one. */
  readonly fileOf?: (name: string) => string | undefined;
  /** Whether runs of spaces and line ends are one space, as in a browser. */
  readonly collapsesSpace?: boolean;
}

export function readMarkup(html: string, context: MarkupContext): Content {
  if (/\\[([]|\[(latex|\$\$?)\]/.test(html)) context.omit('formula');
  if (!/[<&]/.test(html)) return readPlain(html, context);
  // Sounds are found before entities are decoded, as in Anki: "&#91;sound:a]" is text.
  const tagged = html.replace(
    SOUND,
    (_, name) => `<audio src="${name.replaceAll('"', '&quot;')}"></audio>`,
  );
  return join(piecesOf(safeTree(tagged, context), context), context);
}

const SOUND = /\[sound:([^[\]]*)\]/gi;

/** Text that is not HTML can still name a sound. */
export function readPlain(text: string, context: MarkupContext): Content {
  // Splitting leaves each sound's name between two runs of text.
  const pieces = text
    .split(SOUND)
    .map((part, index) =>
      index % 2 === 0 ? spaced(part, context) : mediaOf('Sound', part, context),
    );
  return join(pieces, context);
}

/** The edge of a block: it ends a line, unless the line is empty. */
const EDGE = Symbol('edge');

type Loose = Piece | typeof EDGE;

const piecesOf = (nodes: readonly RootContent[], context: MarkupContext): readonly Loose[] =>
  nodes.flatMap((node) => {
    if (node.type === 'text') return spaced(node.value, context);
    return node.type === 'element' ? elementPieces(node, context) : [];
  });

const spaced = (text: string, { collapsesSpace }: MarkupContext): string =>
  (collapsesSpace ? text.replace(/[ \t\r\n]+/g, ' ') : text).replaceAll('\u00a0', ' ');

function mediaOf(type: Media['type'], name: string, { fileOf, omit }: MarkupContext): Media {
  const file = fileOf?.(name);
  if (file !== undefined) return { type, name, file };
  if (/^\s*(https?:)?\/\//i.test(name)) omit('remote');
  else omit(type === 'Picture' ? 'picture' : 'sound');
  return { type, name: name.slice(0, 200) };
}

function elementPieces(element: Element, context: MarkupContext): readonly Loose[] {
  const { tagName, properties, children } = element;
  if (tagName === 'br') return ['\n'];
  if (typeof properties.src === 'string') {
    return [mediaOf(tagName === 'img' ? 'Picture' : 'Sound', properties.src, context)];
  }
  if (tagName === 'ol') {
    const items = children.filter((child) => child.type === 'element');
    return items.flatMap((item, index) => [
      EDGE,
      `${index + 1}. `,
      ...join(piecesOf(item.children, context), context),
      EDGE,
    ]);
  }

  const within = tagName === 'pre' ? { ...context, collapsesSpace: false } : context;
  const inside = piecesOf(children, within);
  if (tagName === 'q') return ['“', ...inside, '”'];
  const tag = contentTags.find((one) => one === tagName);
  if (tag) return styled(tag, inside, element, within);
  return blocks.has(tagName) ? [EDGE, ...inside, EDGE] : inside;
}

function styled(
  tag: ContentTag,
  inside: readonly Loose[],
  { properties }: Element,
  context: MarkupContext,
): readonly Loose[] {
  const content = join(inside, context);
  if (tag === 'td' || tag === 'th') {
    const count = (value: unknown): number => Math.min(Math.max(Number(value) | 0, 1), 1000);
    const span = [count(properties.colspan), count(properties.rowspan)] as const;
    // The space keeps cells apart for whatever reads only the text.
    const cell = { type: 'Styled', tag, content: [...content, ' '] } as const;
    return [span[0] * span[1] > 1 ? { ...cell, span } : cell];
  }
  if (content.length === 0) return inside;
  if (tag === 'table' || tag === 'tr') {
    const parts = content.filter((piece) => typeof piece !== 'string' || piece.trim() !== '');
    return [{ type: 'Styled', tag, content: parts }];
  }
  if (tag === 'pre') return [{ type: 'Styled', tag, content: inside.map(lineEndFor) }];

  const [only] = content;
  const isScript = (tag === 'sup' || tag === 'sub') && content.length === 1;
  const shifted = isScript && typeof only === 'string' ? raiseOrLower(only, tag) : null;
  // Spaces and line ends at its edges belong between it and its neighbours.
  return [
    ...blankEdge(inside, /^\s*/),
    shifted ?? { type: 'Styled', tag, content },
    ...blankEdge(inside.toReversed(), /(?<!\s)\s*$/).toReversed(),
  ];
}

const lineEndFor = (piece: Loose): Piece => (piece === EDGE ? '\n' : piece);

function blankEdge(pieces: readonly Loose[], blank: RegExp): readonly Loose[] {
  const end = pieces.findIndex(
    (piece) => piece !== EDGE && (typeof piece !== 'string' || piece.trim() !== ''),
  );
  const first = pieces[end];
  return [...pieces.slice(0, end), typeof first === 'string' ? (blank.exec(first)?.[0] ?? '') : ''];
}

/** Joins runs of text, turns the edges of blocks into line ends, and trims both ends. */
function join(loose: readonly Loose[], { collapsesSpace }: MarkupContext): Content {
  const pieces: Piece[] = [];
  let text = '';
  let isLineEmpty = true;

  const endText = (): void => {
    const whole = collapsesSpace ? withoutSpareSpace(text) : text;
    if (whole !== '') pieces.push(whole);
    text = '';
  };

  for (const piece of loose) {
    if (piece === EDGE) {
      if (!isLineEmpty) text += '\n';
      isLineEmpty = true;
    } else if (typeof piece === 'string') {
      text += piece;
      if (piece.trim() !== '' || piece.endsWith('\n')) isLineEmpty = piece.endsWith('\n');
    } else {
      endText();
      pieces.push(piece);
      isLineEmpty = piece.type === 'Styled' && /^(table|tr|pre|details)$/.test(piece.tag);
    }
  }
  endText();

  return pieces
    .map((piece, index) => {
      if (typeof piece !== 'string') return piece;
      const start = index === 0 ? piece.trimStart() : piece;
      return index === pieces.length - 1 ? start.trimEnd() : start;
    })
    .filter((piece) => piece !== '');
}

const withoutSpareSpace = (text: string): string =>
  text
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n');
