// An Anki package that has been read, shown before it is added. Its media are stored first, so that
// no card is ever stored without them.
import { checkbox, notice } from '@tea-core/ui';
import { Cmd, type Step } from 'tea-core';
import { div, type Html, h3, lazy, li, p, section, span, ul } from 'tea-core/html';
import { filesOf, tidyName } from '../deck.ts';
import { focus } from '../focus.ts';
import type { Library } from '../library.ts';
import { type Saving, saveMedia } from '../media/store.ts';
import { counted, fileSize, NO_ROOM_FOR_MEDIA, number } from '../wording.ts';
import { progressBar } from '../working.ts';
import type { Package } from './anki/package.ts';
import { deckNameOf, type Origin } from './loading.ts';
import { omissionsView } from './omissions.ts';
import { mergedDeck, type Placed, placeDecks } from './placing.ts';
import type { News, Props } from './preview.ts';
import {
  type CommonMsg,
  consequence,
  decision,
  firstCards,
  heading,
  nameField,
} from './preview-parts.ts';
import type { Card } from './reader/reading.ts';

export interface Model {
  readonly origin: Origin;
  readonly contents: Package;
  readonly decks: readonly Placed[];
  /** Those of all its decks, and the media files that they use. */
  readonly cards: readonly Card[];
  readonly files: readonly string[];
  /** The one deck that takes all the cards, or null to keep the package's decks apart. */
  readonly into: string | null;
  readonly saving: Saving | null;
}

export type Msg =
  | CommonMsg
  | { readonly type: 'ChoseJoining'; readonly isJoined: boolean }
  | { readonly type: 'SavedMedia'; readonly saving: Saving };

export function init(origin: Origin, contents: Package, library: Library): Step<Model, Msg> {
  const decks = placeDecks(library, contents.decks);
  const cards = decks.flatMap((deck) => deck.cards);
  const into = decks.length === 1 ? (decks[0]?.name ?? null) : null;
  return [
    { origin, contents, decks, cards, files: filesOf(cards), into, saving: null },
    focus('preview'),
  ];
}

export function update(msg: Msg, model: Model, { library }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'TypedDeckName':
      return [{ ...model, into: msg.text }, Cmd.none];

    case 'ChoseJoining':
      return [{ ...model, into: msg.isJoined ? deckNameOf(model.origin) : null }, Cmd.none];

    case 'ClickedAdd':
      if (model.files.length === 0) return confirm(model, library);
      return [
        { ...model, saving: { type: 'Advanced', fraction: 0 } },
        saveMedia(model.contents.media, model.files, (saving) => ({ type: 'SavedMedia', saving })),
      ];

    case 'SavedMedia':
      return msg.saving.type === 'Finished'
        ? confirm(model, library)
        : [{ ...model, saving: msg.saving }, Cmd.none];

    case 'ClickedCancel':
      return [model, Cmd.none, { type: 'CancelledImport' }];
  }
}

function confirm(model: Model, library: Library): Step<Model, Msg, News> {
  const { origin, cards, into } = model;
  const placed =
    into === null ? model.decks : [{ name: tidyName(into) || deckNameOf(origin), cards }];
  const decks = placed.map((deck) => mergedDeck(library, deck.name, null, deck.cards));
  return [model, Cmd.none, { type: 'ConfirmedImport', decks, count: cards.length }];
}

export function view(model: Model, { library }: Props): Html<Msg> {
  const { contents, decks, cards, files, into, saving } = model;
  const canAdd = saving?.type !== 'Advanced' && (into === null || tidyName(into) !== '');
  return section({ class: 'panel', 'aria-label': 'Preview' }, [
    heading(model.origin, cards.length),
    firstCards(cards),
    p({ class: 'note' }, [
      files.length > 0 &&
        `With ${counted(files.length, 'media file')}, ${fileSize(contents.media.blob.size)}. `,
      'Cards take the fonts and colours of this app, not those of the deck.',
    ]),
    omissionsView(contents.omissions),
    decks.length > 1 && lazy(deckList, [decks, library]),
    decks.length > 1 &&
      checkbox('Put them all into one deck', into !== null, (isJoined) => ({
        type: 'ChoseJoining',
        isJoined,
      })),
    div({ class: 'preview-end' }, [into !== null && nameField(into), decision(canAdd)]),
    into !== null && lazy(consequence, [library.decks.get(tidyName(into)), cards]),
    saving?.type === 'Advanced' && progressBar('Storing pictures and sounds…', saving.fraction),
    saving?.type === 'Crashed' && notice('error', NO_ROOM_FOR_MEDIA),
  ]);
}

const DECKS_SHOWN = 8;

const deckList = (decks: readonly Placed[], library: Library): Html<never> =>
  div({ class: 'packaged' }, [
    h3({}, [counted(decks.length, 'deck')]),
    ul({}, [
      ...decks
        .slice(0, DECKS_SHOWN)
        .map(({ name, cards }) =>
          li({}, [
            span({ dir: 'auto' }, [name]),
            ' ',
            span({ class: 'note' }, [
              counted(cards.length, 'card'),
              library.decks.has(name) && ', joining your deck with its progress kept',
            ]),
          ]),
        ),
      decks.length > DECKS_SHOWN &&
        li({ class: 'note' }, [`and ${number(decks.length - DECKS_SHOWN)} more`]),
    ]),
  ]);
