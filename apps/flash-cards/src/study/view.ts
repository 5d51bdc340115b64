import { emptyState, Icons, loadingState, notice, pushButton, readout } from '@tea-core/ui';
import { button, div, type Html, h2, lazy, output, section, span } from 'tea-core/html';
import { cardId, type Deck } from '../deck.ts';
import * as Drawings from '../drawings.ts';
import { type DeckProgress, progressIn } from '../library.ts';
import { describeInterval, grades, type Progress, review } from '../schedule.ts';
import { type Showing, soonestDue, standings, tally } from '../session.ts';
import { counted, dateAndTime, number, type Region } from '../wording.ts';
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
  const now = Math.max(props.asOf, model.flippedAt);
  const progress = progressIn(props.library, deck.name);
  return [
    div({ class: 'study-title' }, [
      h2({ dir: 'auto' }, [deck.name]),
      pushButton(
        'Undo',
        { type: 'ClickedUndo' },
        { kind: 'quiet', icon: Drawings.undo, disabled: model.history.length === 0 },
      ),
      pushButton(
        'Remove deck',
        { type: 'ClickedRemove', deck: deck.name },
        { id: 'remove-deck', kind: 'quiet', icon: Drawings.bin, iconOnly: true },
      ),
    ]),
    model.removing === deck.name && removalQuestion(deck),
    session.type === 'Showing'
      ? div({ key: 'showing', class: 'stage' }, [
          card(session, props.learner),
          pushButton(
            'Flip',
            { type: 'Flipped' },
            {
              id: 'flip',
              kind: session.side === 'front' ? 'primary' : undefined,
              icon: Drawings.flip,
            },
          ),
          gradeButtons(session, progress.get(cardId(session.card)) ?? null, now),
        ])
      : resting(props.region, deck, progress),
    lazy(counts, [deck, progress, props.asOf]),
  ];
}

const removalQuestion = ({ name, cards }: Deck): Html<Msg> =>
  notice<Msg>(
    'warning',
    {
      title: `Remove “${name}”?`,
      text: `Its ${counted(cards.length, 'card')} and all progress will go. Only a backup can bring them back.`,
    },
    [
      pushButton('Yes, remove it', { type: 'ConfirmedRemoval', deck: name }, { kind: 'danger' }),
      pushButton('Keep it', { type: 'CancelledRemoval' }, { id: 'keep-deck' }),
    ],
  );

function card({ card, side }: Showing, learner: string): Html<Msg> {
  const text = card[side];
  return div({ class: `card card-${side}`, onClick: { type: 'Flipped' } }, [
    div({ class: 'card-edge' }, [
      span({}, [side === 'front' ? 'Front' : 'Back']),
      span({ class: 'card-tags' }, [card.tags?.join(' · ')]),
    ]),
    output({ class: `card-text card-text-${sizeFor(text)}`, 'aria-label': 'Card', dir: 'auto' }, [
      text,
    ]),
    div({ class: 'card-name', dir: 'auto' }, [learner.trim() || 'Learner']),
  ]);
}

function sizeFor(text: string): 'word' | 'phrase' | 'passage' {
  if (text.length > 120) return 'passage';
  return text.length > 30 || /\S{19}|\n/.test(text) ? 'phrase' : 'word';
}

/** Each shows the wait that it would lead to, by making the review and not keeping it. */
const gradeButtons = ({ side }: Showing, progress: Progress | null, now: number): Html<Msg> =>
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
          span({ class: 'note' }, [describeInterval(review(progress, grade, now).dueAt - now)]),
        ],
      ),
    ),
  );

function resting(region: Region, deck: Deck, progress: DeckProgress): Html<Msg> {
  const soonest = soonestDue(deck, progress);
  return div({ key: 'resting', class: 'resting', role: 'status' }, [
    emptyState<Msg>(
      Icons.check,
      {
        title: 'All done for now',
        text: soonest ? `The next card is due ${dateAndTime(soonest.dueAt, region)}.` : undefined,
      },
      [soonest && pushButton('Study ahead', { type: 'ClickedStudyAhead' })],
    ),
  ]);
}

function counts(deck: Deck, progress: DeckProgress, now: number): Html<never> {
  const sizes = tally(deck, progress, now);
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
