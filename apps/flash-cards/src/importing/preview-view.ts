import { Icons, notice, pushButton } from '@tea-core/ui';
import { div, type Html, h3, lazy, li, section, span, ul } from 'tea-core/html';
import { tidyName } from '../deck.ts';
import { counted, number } from '../wording.ts';
import { corrections } from './corrections.ts';
import { omissionsView } from './omissions.ts';
import type { Model, Msg, Props } from './preview.ts';
import { consequence, decision, firstCards, heading, nameField } from './preview-parts.ts';
import { type Detected, type Doubt, isHarmless, type SkippedRow } from './reader/reading.ts';
import { explainLoadProblem } from './wording.ts';

const SKIPPED_SHOWN = 6;

export function view(preview: Model, { library }: Props): Html<Msg> {
  const { origin, reading, problem } = preview;
  const name = tidyName(preview.deckName);
  const canAdd = problem === null && reading.cards.length > 0 && name !== '';
  return section({ class: 'panel', 'aria-label': 'Preview' }, [
    heading(origin, reading.cards.length),
    problem && notice('error', explainLoadProblem(problem, origin)),
    reading.cards.length > 0 ? firstCards(reading.cards) : noCards,
    reading.doubts.length > 0 &&
      div(
        { class: 'stack' },
        reading.doubts.map((one) => doubt(one, reading.detected)),
      ),
    omissionsView(reading.omissions),
    reading.skipped.length > 0 && lazy(skippedRows, [reading.skipped]),
    corrections(preview),
    div({ class: 'preview-end' }, [nameField(preview.deckName), decision(canAdd)]),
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
