import { field, Icons, icon, panel, pushButton } from '@tea-core/ui';
import { button, div, type Html, input, lazy, li, span, ul } from 'tea-core/html';
import type { BundledDeck } from './bundled.ts';
import type { Deck } from './deck.ts';
import * as Drawings from './drawings.ts';
import { deckFrom, sortedDecks } from './library.ts';
import type { Model, Msg } from './model.ts';
import { deckOf } from './session.ts';
import { type Survey, survey } from './survey.ts';
import { counted, number } from './wording.ts';

export function decksPanel({ library, study, flags, today, dailyLimit, linked }: Model): Html<Msg> {
  const loading = linked?.problem === null && 'address' in linked.origin && linked.origin.address;
  const own = sortedDecks(library).map((deck) =>
    lazy(
      ownDeck,
      [deck, survey(library, deck, today), deck.name === deckOf(study.session)],
      `own:${deck.name}`,
    ),
  );
  const offered = flags.bundled
    .filter(({ address }) => !deckFrom(library, address))
    .map((deck) => offeredDeck(deck, deck.address === loading));
  const write = pushButton(
    'Write a card',
    { type: 'AskedToWrite' },
    { kind: 'quiet', icon: Drawings.pencil },
  );
  return panel<Msg>({ title: 'Decks', actions: [write] }, [
    ul({ class: 'decks' }, [...own, ...offered]),
    dailyLimitField(dailyLimit),
  ]);
}

const dailyLimitField = (limit: number | null): Html<Msg> =>
  div({ class: 'daily-limit' }, [
    field({ id: 'daily-limit', label: 'Daily limit', hint: 'New cards from each deck' }, (tied) =>
      input({
        ...tied,
        value: String(limit ?? ''),
        inputmode: 'numeric',
        maxlength: 5,
        placeholder: 'None',
        onInput: (text) => ({ type: 'TypedDailyLimit', text }),
      }),
    ),
  ]);

function ownDeck(deck: Deck, { counts }: Survey, isOpen: boolean): Html<Msg> {
  const { Due: due, New: fresh } = counts;
  const size = counted(deck.cards.length, 'card');
  return li({}, [
    button(
      {
        type: 'button',
        class: 'deck',
        'aria-current': isOpen || null,
        onClick: { type: 'ChoseDeck', deck: deck.name },
      },
      [
        caption(deck.name, fresh > 0 ? `${size}, ${number(fresh)} new` : size),
        ' ',
        due > 0 && span({ class: 'deck-due' }, [`${number(due)} due`]),
      ],
    ),
  ]);
}

const offeredDeck = ({ name, about, address }: BundledDeck, isLoading: boolean): Html<Msg> =>
  li({ key: `offered:${address}` }, [
    button(
      {
        type: 'button',
        class: 'deck deck-offered',
        onClick: { type: 'ChoseOffer', address },
      },
      [
        caption(name, isLoading ? 'Fetching…' : about),
        isLoading ? span({ class: 'spinner' }) : icon(Icons.plus),
      ],
    ),
  ]);

const caption = (name: string, note: string): Html<never> =>
  span({ class: 'deck-caption' }, [
    span({ class: 'deck-name' }, [name]),
    ' ',
    span({ class: 'note' }, [note]),
  ]);
