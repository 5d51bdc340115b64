// A deck as the text that Anki imports: settings, and then a line of tab-separated HTML for each card.
import type { Content, Piece } from '../content.ts';
import { type Card, contentOf } from '../deck.ts';

export function ankiText(deck: string, cards: readonly Card[]): string {
  const settings = [
    '#separator:tab',
    '#html:true',
    `#deck:${deck.replaceAll(' › ', '::')}`,
    '#tags column:3',
  ];
  const rows = cards.map((card) =>
    [cellOf(contentOf(card, 'front')), cellOf(contentOf(card, 'back')), tagsOf(card)].join('\t'),
  );
  return `${[...settings, ...rows].join('\n')}\n`;
}

const entityFor = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Anki would take a line that begins with "#" for a comment, and a spreadsheet "=" for a formula. */
const cellOf = (content: Content): string => htmlOf(content).replace(/^[#=+@-]/, entityFor);

/** Anki puts spaces between tags, and does not read them as HTML. */
const tagsOf = ({ tags = [] }: Card): string =>
  tags
    .map((tag) => tag.replace(/[\s",;]/g, '_'))
    .join(' ')
    .replace(/^[=+@-]/, '_$&');

/** Whatever could be taken for markup, a gap, a sound or a cell's end is written as an entity. */
const escaped = (text: string): string =>
  text.replace(/[&<>"'\t\r]|\{(?=\{)|\[(?=sound:)/gi, entityFor).replaceAll('\n', '<br>');

const htmlOf = (content: Content): string => content.map(htmlOfPiece).join('');

function htmlOfPiece(piece: Piece): string {
  if (typeof piece === 'string') return escaped(piece);
  if (piece.type !== 'Styled') {
    return piece.type === 'Picture'
      ? `<img src='${escaped(piece.name)}'>`
      : `[sound:${escaped(piece.name)}]`;
  }
  const span = piece.span ? ` colspan=${piece.span[0]} rowspan=${piece.span[1]}` : '';
  return `<${piece.tag}${span}>${htmlOf(piece.content)}</${piece.tag}>`;
}
