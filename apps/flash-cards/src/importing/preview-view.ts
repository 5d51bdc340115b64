import { field, Icons, notice, pushButton } from '@tea-core/ui';
import {
  caption,
  div,
  type Html,
  h2,
  h3,
  input,
  lazy,
  li,
  p,
  section,
  span,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
  ul,
} from 'tea-core/html';
import { type Deck, LONGEST_NAME, merge, tidyName } from '../deck.ts';
import { counted, number } from '../wording.ts';
import { corrections } from './corrections.ts';
import { fileNameOf } from './loading.ts';
import type { Model, Msg, Props } from './preview.ts';
import {
  type Card,
  type Detected,
  type Doubt,
  isHarmless,
  type SkippedRow,
} from './reader/reading.ts';
import { explainLoadProblem } from './wording.ts';

const CARDS_SHOWN = 5;
const SKIPPED_SHOWN = 6;

export function view(preview: Model, { library }: Props): Html<Msg> {
  const { origin, reading, problem } = preview;
  const name = tidyName(preview.deckName);
  const canAdd = problem === null && reading.cards.length > 0 && name !== '';
  return section({ class: 'panel', 'aria-label': 'Preview' }, [
    div({ class: 'row spread' }, [
      h2({ id: 'preview', tabindex: -1 }, [`Preview of “${fileNameOf(origin)}”`]),
      span({ class: 'badge', role: 'status' }, [counted(reading.cards.length, 'card')]),
    ]),
    problem && notice('error', explainLoadProblem(problem, origin)),
    reading.cards.length > 0 ? firstCards(reading.cards) : noCards,
    reading.doubts.length > 0 &&
      div(
        { class: 'stack' },
        reading.doubts.map((one) => doubt(one, reading.detected)),
      ),
    reading.skipped.length > 0 && lazy(skippedRows, [reading.skipped]),
    corrections(preview),
    div({ class: 'preview-end' }, [
      field(
        {
          id: 'deck-name',
          label: 'Deck name',
          error: name === '' ? 'Give the deck a name.' : null,
        },
        (tied) =>
          input({
            ...tied,
            value: preview.deckName,
            maxlength: LONGEST_NAME,
            onInput: (text) => ({ type: 'TypedDeckName', text }),
          }),
      ),
      div({ class: 'row' }, [
        pushButton(
          'Add cards',
          { type: 'ClickedAdd' },
          { kind: 'primary', icon: Icons.plus, disabled: !canAdd },
        ),
        pushButton('Cancel', { type: 'ClickedCancel' }),
      ]),
    ]),
    lazy(consequence, [library.decks.get(name), reading.cards]),
  ]);
}

const QUESTIONS: Readonly<Record<Doubt['about'], string>> = {
  encoding: 'Do the letters look right?',
  separator: 'What separates the two sides?',
  quoting: 'Are the quotes part of the text?',
  header: 'Is there a header?',
  html: 'Is this HTML?',
  front: 'Which column is the front?',
  back: 'Which column is the back?',
};

const MOST_BUTTONS = 7;

function doubt({ about, message, options }: Doubt, { encoding }: Detected): Html<Msg> {
  // Encodings, or the columns of a wide table, are too many for buttons. The menus have them all.
  const fits = options.length <= MOST_BUTTONS;
  const confirmation = about === 'encoding' ? [{ label: 'They do', choices: { encoding } }] : [];
  return notice<Msg>(
    'warning',
    { title: QUESTIONS[about], text: fits ? message : `${message} The choices are below.` },
    (fits ? options : confirmation).map(({ label, choices }) =>
      pushButton(label, { type: 'SettledDoubt', choices }),
    ),
  );
}

const noCards: Html<never> = notice('info', {
  title: 'No cards were found',
  text: 'A card needs a front and a back. Correct how the file is read, or choose another.',
});

const firstCards = (cards: readonly Card[]): Html<never> =>
  table({ class: 'table preview-cards' }, [
    cards.length > CARDS_SHOWN &&
      caption({ class: 'note' }, [`and ${number(cards.length - CARDS_SHOWN)} more`]),
    thead({}, [tr({}, [th({ scope: 'col' }, ['Front']), th({ scope: 'col' }, ['Back'])])]),
    tbody(
      {},
      cards.slice(0, CARDS_SHOWN).map(({ front, back }) => tr({}, [cell(front), cell(back)])),
    ),
  ]);

const cell = (text: string): Html<never> => td({}, [div({ dir: 'auto' }, [text])]);

function skippedRows(skipped: readonly SkippedRow[]): Html<Msg> {
  // Rows that may have been meant as cards come first.
  const shown = [...skipped.filter((row) => !isHarmless(row)), ...skipped.filter(isHarmless)];
  const hidden = skipped.length - SKIPPED_SHOWN;
  return div({ class: 'skipped' }, [
    h3({}, [`${counted(skipped.length, 'row')} skipped`]),
    ul(
      { class: 'note' },
      shown
        .slice(0, SKIPPED_SHOWN)
        .map(({ line, message, text }) =>
          li({}, [`Line ${line}: ${message} `, text && span({ class: 'skipped-text' }, [text])]),
        ),
    ),
    hidden > 0 &&
      div({ class: 'row' }, [
        span({ class: 'note' }, [`and ${number(hidden)} more`]),
        pushButton('Save the list', { type: 'AskedForSkippedRows' }, { icon: Icons.download }),
      ]),
  ]);
}

function consequence(deck: Deck | undefined, cards: readonly Card[]): Html<never> {
  if (!deck) return p({ class: 'note' }, ['This makes a new deck.']);
  const { added, changed, known } = merge(deck.cards, cards);
  return p({ class: 'note' }, [
    `This goes into your deck “${deck.name}”, and its progress is kept: ${number(added)} new, ` +
      `${number(changed)} with a changed back, ${number(known)} already there. ` +
      'For a separate deck, change the name.',
  ]);
}
