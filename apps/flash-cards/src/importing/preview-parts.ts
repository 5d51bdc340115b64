// What the preview of a text and that of an Anki package have in common.
import { field, Icons, pushButton } from '@tea-core/ui';
import {
  caption,
  div,
  type Html,
  h2,
  input,
  p,
  span,
  table,
  tbody,
  th,
  thead,
  tr,
} from 'tea-core/html';
import { type Deck, LONGEST_NAME, merge, tidyName } from '../deck.ts';
import { sideCell } from '../side-cell.ts';
import { counted, number } from '../wording.ts';
import { fileNameOf, type Origin } from './loading.ts';
import type { Card } from './reader/reading.ts';

export type CommonMsg =
  | { readonly type: 'TypedDeckName'; readonly text: string }
  | { readonly type: 'ClickedAdd' }
  | { readonly type: 'ClickedCancel' };

export const heading = (origin: Origin, count: number): Html<never> =>
  div({ class: 'row spread' }, [
    h2({ id: 'preview', tabindex: -1 }, [`Preview of “${fileNameOf(origin)}”`]),
    span({ class: 'badge', role: 'status' }, [counted(count, 'card')]),
  ]);

const CARDS_SHOWN = 5;

export const firstCards = (cards: readonly Card[]): Html<never> =>
  table({ class: 'table preview-cards' }, [
    cards.length > CARDS_SHOWN &&
      caption({ class: 'note' }, [`and ${number(cards.length - CARDS_SHOWN)} more`]),
    thead({}, [tr({}, [th({ scope: 'col' }, ['Front']), th({ scope: 'col' }, ['Back'])])]),
    tbody(
      {},
      cards
        .slice(0, CARDS_SHOWN)
        .map((card) => tr({}, [sideCell(card, 'front'), sideCell(card, 'back')])),
    ),
  ]);

export const nameField = (name: string): Html<CommonMsg> =>
  field(
    {
      id: 'deck-name',
      label: 'Deck name',
      error: tidyName(name) === '' ? 'Give the deck a name.' : null,
    },
    (tied) =>
      input({
        ...tied,
        value: name,
        maxlength: LONGEST_NAME,
        onInput: (text) => ({ type: 'TypedDeckName', text }),
      }),
  );

export const decision = (canAdd: boolean): Html<CommonMsg> =>
  div({ class: 'row' }, [
    pushButton(
      'Add cards',
      { type: 'ClickedAdd' },
      { kind: 'primary', icon: Icons.plus, disabled: !canAdd },
    ),
    pushButton('Cancel', { type: 'ClickedCancel' }),
  ]);

export function consequence(deck: Deck | undefined, cards: readonly Card[]): Html<never> {
  if (!deck) return p({ class: 'note' }, ['This makes a new deck.']);
  const { added, changed, known } = merge(deck.cards, cards);
  return p({ class: 'note' }, [
    `This goes into your deck “${deck.name}”, and its progress is kept: ${number(added)} new, ` +
      `${number(changed)} with a changed back, ${number(known)} already there. ` +
      'For a separate deck, change the name.',
  ]);
}
