import { icon } from '@tea-core/ui';
import { div, type Html, span, td } from 'tea-core/html';
import { type Media, mediaIn } from './content.ts';
import { type Card, contentOf } from './deck.ts';
import * as Drawings from './drawings.ts';

/** One side of a card in a list of cards: its words, and a sign for each kind of media that it has. */
export function sideCell(card: Card, side: 'front' | 'back'): Html<never> {
  const kinds = new Set(
    mediaIn(contentOf(card, side)).flatMap(({ type, file }) => (file ? type : [])),
  );
  return td({}, [div({ dir: 'auto' }, [...[...kinds].map(sign), card[side]])]);
}

const sign = (type: Media['type']): Html<never> =>
  span({ class: 'media-sign', role: 'img', 'aria-label': type }, [
    icon(type === 'Picture' ? Drawings.picture : Drawings.sound),
  ]);
