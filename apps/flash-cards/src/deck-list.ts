import { Icons, icon, panel } from '@tea-core/ui';
import { button, type Html, lazy, li, span, ul } from 'tea-core/html';
import type { BundledDeck } from './bundled.ts';
import type { Deck } from './deck.ts';
import { type DeckProgress, deckFrom, progressIn, sortedDecks } from './library.ts';
import type { Model, Msg } from './model.ts';
import { deckOf, tally } from './session.ts';
import { counted, number } from './wording.ts';

export function decksPanel({ library, study, flags, asOf, linked }: Model): Html<Msg> {
  const loading = linked?.problem === null && 'address' in linked.origin && linked.origin.address;
  const own = sortedDecks(library).map((deck) =>
    lazy(
      ownDeck,
      [deck, progressIn(library, deck.name), asOf, deck.name === deckOf(study.session)],
      `own:${deck.name}`,
    ),
  );
  const offered = flags.bundled
    .filter(({ address }) => !deckFrom(library, address))
    .map((deck) => offeredDeck(deck, deck.address === loading));
  return panel({ title: 'Decks' }, [ul({ class: 'decks' }, [...own, ...offered])]);
}

function ownDeck(deck: Deck, progress: DeckProgress, now: number, isOpen: boolean): Html<Msg> {
  const { Due: due, New: fresh } = tally(deck, progress, now);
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
