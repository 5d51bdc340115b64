// The cards of one deck as a list, to search, to choose one to edit, and to export.
import { field, Icons, pushButton } from '@tea-core/ui';
import { Cmd, Files, type Step } from 'tea-core';
import {
  div,
  type Html,
  h2,
  input,
  lazy,
  p,
  section,
  span,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
} from 'tea-core/html';
import { type Card, cardId, filesOf } from '../deck.ts';
import * as Drawings from '../drawings.ts';
import { focus } from '../focus.ts';
import { type Library, progressOf } from '../library.ts';
import { sideCell } from '../side-cell.ts';
import { standingOf, type Today } from '../survey.ts';
import { counted, number } from '../wording.ts';
import { ankiText } from './export.ts';
import { search } from './search.ts';

export interface Model {
  readonly deck: string;
  readonly query: string;
  /** How many of the cards that were found are drawn. */
  readonly shown: number;
  readonly isExported: boolean;
}

export interface Props {
  readonly library: Library;
  readonly today: Today;
}

export type News =
  | { readonly type: 'AskedToEdit'; readonly deck: string; readonly card: Card }
  | { readonly type: 'ClosedBrowser' };

export type Msg =
  | { readonly type: 'TypedQuery'; readonly text: string }
  | { readonly type: 'ClickedMore' }
  | { readonly type: 'ClickedExport' }
  | News;

const PAGE = 50;

export const init = (deck: string): Step<Model, Msg> => [
  { deck, query: '', shown: PAGE, isExported: false },
  focus('find'),
];

const noCards: readonly Card[] = [];

const cardsIn = (library: Library, deck: string): readonly Card[] =>
  library.decks.get(deck)?.cards ?? noCards;

export function update(msg: Msg, model: Model, { library }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'TypedQuery':
      return [{ ...model, query: msg.text, shown: PAGE }, Cmd.none];

    case 'ClickedMore':
      return [{ ...model, shown: model.shown + PAGE }, Cmd.none];

    case 'ClickedExport': {
      const content = ankiText(model.deck, cardsIn(library, model.deck));
      const download = Files.download({ name: `${model.deck}.txt`, type: 'text/plain', content });
      return [{ ...model, isExported: true }, download];
    }

    case 'AskedToEdit':
    case 'ClosedBrowser':
      return [model, Cmd.none, msg];
  }
}

export function view(
  { deck, query, shown, isExported }: Model,
  { library, today }: Props,
): Html<Msg> {
  const cards = cardsIn(library, deck);
  return section({ class: 'panel', 'aria-label': 'Browse' }, [
    div({ class: 'row spread' }, [
      h2({ dir: 'auto' }, [deck]),
      div({ class: 'row' }, [
        pushButton(
          'Export',
          { type: 'ClickedExport' },
          { icon: Icons.download, disabled: cards.length === 0 },
        ),
        pushButton('Study', { type: 'ClosedBrowser' }, { icon: Icons.back }),
      ]),
    ]),
    isExported && lazy(exportNote, [cards]),
    field(
      { id: 'find', label: 'Find', hint: 'Words from either side or the tags, in any order' },
      (tied) =>
        input({
          ...tied,
          type: 'search',
          value: query,
          onInput: (text) => ({ type: 'TypedQuery', text }),
        }),
    ),
    lazy(results, [deck, cards, query, shown, library, today]),
  ]);
}

const exportNote = (cards: readonly Card[]): Html<never> =>
  p({ class: 'note', role: 'status' }, [
    'In Anki, choose File and then Import. The text does not hold your progress',
    filesOf(cards).length > 0 ? ', and only names the pictures and sounds.' : '.',
  ]);

function results(
  deck: string,
  cards: readonly Card[],
  query: string,
  shown: number,
  library: Library,
  today: Today,
): Html<Msg> {
  const found = search(cards, query);
  const all = counted(cards.length, 'card');
  const row = (card: Card): Html<Msg> =>
    tr({ key: cardId(card) }, [
      sideCell(card, 'front'),
      sideCell(card, 'back'),
      td({ class: 'note browser-standing' }, [standingOf(progressOf(library, deck, card), today)]),
      td({ class: 'browser-action' }, [
        pushButton(
          `Edit “${card.front.slice(0, 40)}”`,
          { type: 'AskedToEdit', deck, card },
          { kind: 'quiet', icon: Drawings.pencil, iconOnly: true },
        ),
      ]),
    ]);

  return div({ class: 'stack' }, [
    p({ class: 'note', role: 'status' }, [
      query.trim() === '' ? all : `${number(found.length)} of ${all}`,
    ]),
    found.length > 0 &&
      table({ class: 'table preview-cards' }, [
        columnNames,
        tbody({}, found.slice(0, shown).map(row)),
      ]),
    found.length > shown && pushButton('Show more', { type: 'ClickedMore' }),
  ]);
}

const columnNames: Html<never> = thead({}, [
  tr({}, [
    th({ scope: 'col' }, ['Front']),
    th({ scope: 'col' }, ['Back']),
    th({ scope: 'col', class: 'browser-standing' }, ['State']),
    th({ scope: 'col', class: 'browser-action' }, [span({ class: 'visually-hidden' }, ['Edit'])]),
  ]),
]);
