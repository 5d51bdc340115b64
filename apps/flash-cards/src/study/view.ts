import { emptyState, Icons, loadingState, pushButton, question, readout } from '@tea-core/ui';
import { button, div, type Html, h2, lazy, section, span } from 'tea-core/html';
import type { Deck } from '../deck.ts';
import * as Drawings from '../drawings.ts';
import { progressOf } from '../library.ts';
import { describeInterval, grades, type Progress, review } from '../schedule.ts';
import type { Showing } from '../session.ts';
import { type Survey, standings, survey } from '../survey.ts';
import { counted, dateAndTime, number } from '../wording.ts';
import { cardView } from './card.ts';
import type { Model, Msg, Props } from './study.ts';

export function view(model: Model, props: Props): Html<Msg> {
  const { session } = model;
  const deck = session.type === 'NoDeck' ? undefined : props.library.decks.get(session.deck);
  return section(
    { id: 'study', class: 'panel study', tabindex: -1, 'aria-label': 'Study' },
    deck ? deckView(model, props, deck) : [noDeck(props)],
  );
}

function noDeck({ isFetching }: Props): Html<Msg> {
  if (isFetching) return loadingState('Fetching the deck…');
  return emptyState(Drawings.cards, {
    title: 'No deck is open',
    text: 'Pick one from the list, or import your own.',
  });
}

function deckView(model: Model, props: Props, deck: Deck): readonly (Html<Msg> | false)[] {
  const { session } = model;
  const now = Math.max(props.today.now, model.flippedAt);
  const standing = survey(props.library, deck, props.today);
  return [
    div({ class: 'study-title' }, [
      h2({ dir: 'auto' }, [deck.name]),
      pushButton(
        'Undo',
        { type: 'ClickedUndo' },
        { kind: 'quiet', icon: Drawings.undo, disabled: model.history.length === 0 },
      ),
      session.type === 'Showing' &&
        pushButton(
          'Edit',
          { type: 'AskedToEdit', deck: deck.name, card: session.card },
          { kind: 'quiet', icon: Drawings.pencil, iconOnly: true },
        ),
      pushButton(
        'Browse',
        { type: 'AskedToBrowse', deck: deck.name },
        { kind: 'quiet', icon: Icons.search, iconOnly: true },
      ),
      pushButton(
        'Remove deck',
        { type: 'ClickedRemove', deck: deck.name },
        { kind: 'quiet', icon: Drawings.bin, iconOnly: true },
      ),
    ]),
    model.removing === deck.name && removalQuestion(deck),
    session.type === 'Showing'
      ? div({ key: 'showing', class: 'stage' }, [
          cardView(session, props.learner, model.media),
          pushButton(
            'Flip',
            { type: 'Flipped' },
            {
              id: 'flip',
              kind: session.side === 'front' ? 'primary' : undefined,
              icon: Drawings.flip,
            },
          ),
          gradeButtons(
            session,
            progressOf(props.library, deck.name, session.card),
            now,
            props.today.timeZone,
          ),
        ])
      : resting(props, standing),
    lazy(counts, [standing]),
  ];
}

const removalQuestion = ({ name, cards }: Deck): Html<Msg> =>
  question<Msg>(
    {
      title: `Remove “${name}”?`,
      text: `Its ${counted(cards.length, 'card')} and all progress will go. Only a backup can bring them back.`,
    },
    {
      yes: { name: 'Yes, remove it', msg: { type: 'ConfirmedRemoval', deck: name } },
      no: { name: 'Keep it', msg: { type: 'CancelledRemoval' } },
    },
  );

/** Each shows the wait that it would lead to, by making the review and not keeping it. */
const gradeButtons = (
  { side }: Showing,
  progress: Progress | null,
  now: number,
  timeZone: string,
): Html<Msg> =>
  div(
    { class: 'grades', role: 'group', 'aria-label': 'How well did you know it?' },
    grades.map((grade, index) =>
      button(
        {
          type: 'button',
          class: `button grade grade-${grade.toLowerCase()}`,
          disabled: side === 'front',
          'aria-keyshortcuts': String(index + 1),
          onClick: { type: 'Graded', grade },
        },
        [
          span({}, [grade]),
          ' ',
          span({ class: 'note' }, [
            describeInterval(review(progress, grade, now, timeZone).dueAt - now),
          ]),
        ],
      ),
    ),
  );

function resting({ region, today, dailyLimit }: Props, standing: Survey): Html<Msg> {
  const { counts, nextDueAt } = standing;
  const hasLater = nextDueAt < Infinity;
  const waiting = `${counted(counts.New, 'new card')} ${counts.New === 1 ? 'is' : 'are'} held back by the daily limit`;
  const sentences = [
    hasLater && `The next card is due ${dateAndTime(nextDueAt, region)}.`,
    counts.New > 0 &&
      (dailyLimit > 0 ? `${waiting} until ${dateAndTime(today.end, region)}.` : `${waiting}.`),
  ].filter(Boolean);
  return div({ key: 'resting', class: 'resting', role: 'status' }, [
    sentences.length === 0
      ? emptyState(Drawings.cards, { title: 'This deck has no cards' })
      : emptyState<Msg>(Icons.check, { title: 'All done for now', text: sentences.join(' ') }, [
          counts.New > 0 && pushButton('Keep going', { type: 'ClickedKeepGoing' }),
          hasLater && pushButton('Study ahead', { type: 'ClickedStudyAhead' }),
        ]),
  ]);
}

function counts({ counts: sizes }: Survey): Html<never> {
  const colour = (standing: string): string => `standing-${standing.toLowerCase()}`;
  return div({ class: 'tally' }, [
    div(
      { class: 'tally-bar', 'aria-hidden': true },
      standings.map((standing) =>
        span({
          class: colour(standing),
          hidden: sizes[standing] === 0,
          style: { 'flex-grow': sizes[standing] },
        }),
      ),
    ),
    div(
      { class: 'tally-counts' },
      standings.map((standing) =>
        div({ class: colour(standing) }, [
          readout(standing, number(sizes[standing]), { size: 'small' }),
        ]),
      ),
    ),
  ]);
}
