// One side of a card, with its styles, pictures and sounds.
import { icon } from '@tea-core/ui';
import {
  audio,
  b,
  type Child,
  code,
  details,
  div,
  type Html,
  i,
  img,
  mark,
  output,
  pre,
  rt,
  ruby,
  Svg,
  s,
  small,
  span,
  sub,
  summary,
  sup,
  table,
  tbody,
  td,
  th,
  tr,
  u,
} from 'tea-core/html';
import { type Content, type Mask, type Media, mediaIn, type Piece, textOf } from '../content.ts';
import { cardId, contentOf } from '../deck.ts';
import * as Drawings from '../drawings.ts';
import type { MediaAddresses } from '../media/store.ts';
import type { Showing } from '../session.ts';
import type { Msg } from './study.ts';

export function cardView(
  { card, side }: Showing,
  learner: string,
  media: MediaAddresses,
): Html<Msg> {
  const content = contentOf(card, side);
  const sounds = mediaIn(content).filter(({ type }) => type === 'Sound');
  const addresses = sounds.flatMap(({ file = '' }) => media.get(file) ?? []);
  // A click that opens a hint must not give away the answer.
  const onClick = hasHint(content) ? null : ({ type: 'Flipped' } as const);

  return div({ class: 'card-place' }, [
    div({ class: `card card-${side}`, onClick }, [
      div({ class: 'card-edge' }, [
        span({}, [side === 'front' ? 'Front' : 'Back']),
        span({ class: 'card-tags' }, [card.tags?.join(' · ')]),
      ]),
      output(
        { class: `card-text card-text-${sizeFor(content)}`, 'aria-label': 'Card', dir: 'auto' },
        content.map((piece) => pieceView(piece, media, cardId(card))),
      ),
      div({ class: 'card-name', dir: 'auto' }, [learner.trim() || 'Learner']),
    ]),
    addresses.length > 0 &&
      div({ key: `${side} ${cardId(card)}`, class: 'sounds' }, addresses.map(player)),
  ]);
}

const player = (src: string, index: number): Html<never> =>
  audio({ src, controls: true, autoplay: index === 0, 'aria-label': `Sound ${index + 1}` });

const hasHint = (content: Content): boolean =>
  content.some(
    (piece) =>
      typeof piece !== 'string' &&
      piece.type === 'Styled' &&
      (piece.tag === 'details' || hasHint(piece.content)),
  );

function sizeFor(content: Content): 'word' | 'phrase' | 'passage' {
  const text = textOf(content).trim();
  if (text.length > 120) return 'passage';
  const hasPicture = mediaIn(content).some(({ type }) => type === 'Picture');
  return hasPicture || text.length > 30 || /\S{19}|\n/.test(text) ? 'phrase' : 'word';
}

function pieceView(piece: Piece, media: MediaAddresses, card: string): Child<never> {
  if (typeof piece === 'string') return piece;
  if (piece.type !== 'Styled') return mediaView(piece, media);

  const children = piece.content.map((inner) => pieceView(inner, media, card));
  switch (piece.tag) {
    case 'details':
      return span({}, [details({ key: card }, [summary({}, ['Hint']), ...children])]);
    case 'table':
      return div({ class: 'card-table' }, [table({}, [tbody({}, children)])]);
    case 'td':
    case 'th':
      return (piece.tag === 'td' ? td : th)(
        { colspan: piece.span?.[0], rowspan: piece.span?.[1] },
        children,
      );
    default:
      return styles[piece.tag]({}, children);
  }
}

const styles = { b, i, u, s, sub, sup, small, code, pre, mark, ruby, rt, tr };

function mediaView({ type, file, masks = [] }: Media, media: MediaAddresses): Child<never> {
  const address = file === undefined ? null : media.get(file);
  if (address === undefined) return type === 'Picture' && span({ class: 'picture picture-coming' });
  if (address !== null && type === 'Picture') {
    // The file's name is no use as a description: "robin.jpg" is the answer.
    return span({ class: 'picture' }, [
      img({ src: address, alt: 'Picture' }),
      masks.length > 0 && masksView(masks),
    ]);
  }
  const name = address === null ? `${type} missing` : 'Has sound';
  return span(
    {
      class: ['media-sign', address === null && 'media-missing'],
      role: 'img',
      'aria-label': name,
      title: name,
    },
    [icon(type === 'Picture' ? Drawings.picture : Drawings.sound)],
  );
}

const masksView = (masks: readonly Mask[]): Html<never> =>
  Svg.svg(
    { viewBox: '0 0 1 1', preserveAspectRatio: 'none', 'aria-hidden': true },
    masks.map(({ points, role }) =>
      Svg.polygon({ class: `mask mask-${role}`, points: points.join(' ') }),
    ),
  );
