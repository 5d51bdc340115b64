// The card on the desk: flipping, grading and undoing. The library is the parent's to change.
import { Cmd, Dom, type Now, type Step, Sub } from 'tea-core';
import { type Card, cardId, filesOf } from '../deck.ts';
import { focusStudy } from '../focus.ts';
import { type Changes, type ProgressChange, progressOf } from '../library.ts';
import { type MediaAddresses, mediaAddresses } from '../media/store.ts';
import { type Grade, type Progress, review } from '../schedule.ts';
import {
  deckOf,
  nextCard,
  refresh,
  type Session,
  type Situation,
  show,
  studyAhead,
} from '../session.ts';
import type { Region } from '../wording.ts';

export interface Model {
  readonly session: Session;
  /** The intervals on the grades depend on how long it has been. */
  readonly flippedAt: number;
  /** Grades that can be undone, the latest last. */
  readonly history: readonly Graded[];
  /** The deck whose removal waits to be confirmed. */
  readonly removing: string | null;
  /** Until this moment the daily limit is lifted for the open deck. */
  readonly unlimitedUntil: number;
  /** The pictures and sounds of the card that shows, once they have been read. */
  readonly media: MediaAddresses;
}

interface Graded {
  readonly deck: string;
  readonly card: Card;
  readonly before: Progress | null;
}

export interface Props extends Situation {
  readonly learner: string;
  readonly region: Region;
  readonly isFetching: boolean;
  readonly hasShortcuts: boolean;
}

export type Msg =
  | { readonly type: 'Flipped' }
  | { readonly type: 'Graded'; readonly grade: Grade }
  | { readonly type: 'ClickedUndo' }
  | { readonly type: 'ClickedStudyAhead' }
  | { readonly type: 'ClickedKeepGoing' }
  | { readonly type: 'GotMedia'; readonly media: MediaAddresses }
  | Asking
  | { readonly type: 'ClickedRemove'; readonly deck: string }
  | { readonly type: 'ConfirmedRemoval'; readonly deck: string }
  | { readonly type: 'CancelledRemoval' };

/** These buttons stand beside the card, but what they open is the parent's. */
type Asking =
  | { readonly type: 'AskedToEdit'; readonly deck: string; readonly card: Card }
  | { readonly type: 'AskedToBrowse'; readonly deck: string };

export type News =
  | Asking
  | { readonly type: 'Reviewed'; readonly change: ProgressChange<Progress> }
  | { readonly type: 'UndidReview'; readonly change: ProgressChange }
  | { readonly type: 'RemovedDeck'; readonly deck: string };

const LONGEST_HISTORY = 100;

export const empty: Model = {
  session: { type: 'NoDeck' },
  flippedAt: 0,
  history: [],
  removing: null,
  unlimitedUntil: 0,
  media: new Map(),
};

export function update(msg: Msg, model: Model, props: Props & Now): Step<Model, Msg, News> {
  const { session, history } = model;
  const { library, today, now } = props;
  switch (msg.type) {
    case 'Flipped': {
      if (session.type !== 'Showing') return [model, Cmd.none];
      const side = session.side === 'front' ? 'back' : 'front';
      return [{ ...model, session: { ...session, side }, flippedAt: now }, Cmd.none];
    }

    case 'Graded': {
      if (session.type !== 'Showing' || session.side !== 'back') return [model, Cmd.none];
      const { deck, card } = session;
      const before = progressOf(library, deck, card);
      const progress = review(before, msg.grade, now, today.timeZone);
      const change = { deck, card: cardId(card), progress };
      return [
        { ...model, history: [...history, { deck, card, before }].slice(-LONGEST_HISTORY) },
        focusStudy,
        { type: 'Reviewed', change },
      ];
    }

    case 'ClickedUndo': {
      const last = history.at(-1);
      if (!last) return [model, Cmd.none];
      const { deck, card, before } = last;
      return [
        { ...model, session: show(deck, card, before), history: history.slice(0, -1) },
        focusStudy,
        { type: 'UndidReview', change: { deck, card: cardId(card), progress: before } },
      ];
    }

    case 'ClickedStudyAhead':
      return [{ ...model, session: studyAhead(session, props) }, focusStudy];

    case 'ClickedKeepGoing':
      return [moveOn({ ...model, unlimitedUntil: today.end }, props), focusStudy];

    case 'GotMedia':
      return [{ ...model, media: msg.media }, Cmd.none];

    case 'AskedToEdit':
    case 'AskedToBrowse':
      return [model, Cmd.none, msg];

    case 'ClickedRemove':
      return [{ ...model, removing: msg.deck }, Cmd.none];

    case 'CancelledRemoval':
      return [{ ...model, removing: null }, Cmd.none];

    case 'ConfirmedRemoval':
      return [{ ...model, removing: null }, focusStudy, { type: 'RemovedDeck', deck: msg.deck }];
  }
}

/** Turns to a deck. If it is open already, the card that is being read stays. */
export function open(model: Model, deck: string, situation: Situation): Model {
  if (deckOf(model.session) === deck) return model;
  return { ...model, session: nextCard(situation, deck), removing: null, unlimitedUntil: 0 };
}

const asChosen = ({ unlimitedUntil }: Model, situation: Situation): Situation =>
  situation.today.now < unlimitedUntil ? { ...situation, dailyLimit: Infinity } : situation;

/** Turns to the card that is next, even if another is being read. */
export const moveOn = (model: Model, situation: Situation): Model => ({
  ...model,
  session: nextCard(asChosen(model, situation), deckOf(model.session)),
});

/** Follows a change of the library or of the time. */
export const follow = (model: Model, situation: Situation): Model => ({
  ...model,
  session: refresh(model.session, asChosen(model, situation)),
});

/** Undoing a grade would also undo whatever has happened to its card since. */
export function forget(model: Model, { progress = [] }: Changes): Model {
  const touched = new Set(progress.map(({ deck, card }) => `${deck}\t${card}`));
  const history = model.history.filter(
    ({ deck, card }) => !touched.has(`${deck}\t${cardId(card)}`),
  );
  return { ...model, history };
}

export function subscriptions({ session, removing }: Model, { hasShortcuts }: Props): Sub<Msg> {
  const isAsking = removing !== null && removing === deckOf(session);
  const files = session.type === 'Showing' ? filesOf([session.card]) : [];
  return Sub.batch([
    hasShortcuts && !isAsking ? shortcuts(session) : Sub.none,
    files.length > 0
      ? mediaAddresses(files, (media): Msg => ({ type: 'GotMedia', media }))
      : Sub.none,
  ]);
}

function shortcuts(session: Session): Sub<Msg> {
  return Dom.keys<Msg>({
    Space: session.type === 'Showing' ? { type: 'Flipped' } : null,
    1: { type: 'Graded', grade: 'Again' },
    2: { type: 'Graded', grade: 'Hard' },
    3: { type: 'Graded', grade: 'Good' },
    4: { type: 'Graded', grade: 'Easy' },
    u: { type: 'ClickedUndo' },
    'Ctrl+z': { type: 'ClickedUndo' },
  });
}
