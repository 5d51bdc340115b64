// The card on the desk: flipping, grading and undoing. The library is the parent's to change.
import { Cmd, Dom, type Now, type Step, Sub } from 'tea-core';
import { type Card, cardId } from '../deck.ts';
import { focus, focusStudy } from '../focus.ts';
import { type Changes, type Library, type ProgressChange, progressIn } from '../library.ts';
import { type Grade, type Progress, review } from '../schedule.ts';
import { deckOf, nextCard, refresh, type Session, show, studyAhead } from '../session.ts';
import type { Region } from '../wording.ts';

export interface Model {
  readonly session: Session;
  /** The intervals on the grades depend on how long it has been. */
  readonly flippedAt: number;
  /** Grades that can be undone, the latest last. */
  readonly history: readonly Graded[];
  /** The deck whose removal waits to be confirmed. */
  readonly removing: string | null;
}

interface Graded {
  readonly deck: string;
  readonly card: Card;
  readonly before: Progress | null;
}

export interface Props {
  readonly library: Library;
  /** The time for which cards are counted as due. */
  readonly asOf: number;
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
  | { readonly type: 'ClickedRemove'; readonly deck: string }
  | { readonly type: 'ConfirmedRemoval'; readonly deck: string }
  | { readonly type: 'CancelledRemoval' };

export type News =
  | { readonly type: 'Reviewed'; readonly change: ProgressChange<Progress> }
  | { readonly type: 'UndidReview'; readonly change: ProgressChange }
  | { readonly type: 'RemovedDeck'; readonly deck: string };

const LONGEST_HISTORY = 100;

export const empty: Model = {
  session: { type: 'NoDeck' },
  flippedAt: 0,
  history: [],
  removing: null,
};

export function update(
  msg: Msg,
  model: Model,
  { library, now }: Props & Now,
): Step<Model, Msg, News> {
  const { session, history } = model;
  switch (msg.type) {
    case 'Flipped': {
      if (session.type !== 'Showing') return [model, Cmd.none];
      const side = session.side === 'front' ? 'back' : 'front';
      return [{ ...model, session: { ...session, side }, flippedAt: now }, Cmd.none];
    }

    case 'Graded': {
      if (session.type !== 'Showing' || session.side !== 'back') return [model, Cmd.none];
      const { deck, card } = session;
      const before = progressIn(library, deck).get(cardId(card)) ?? null;
      const change = { deck, card: cardId(card), progress: review(before, msg.grade, now) };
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
      return [{ ...model, session: studyAhead(session, library) }, focusStudy];

    case 'ClickedRemove':
      return [{ ...model, removing: msg.deck }, focus('keep-deck')];

    case 'CancelledRemoval':
      return [{ ...model, removing: null }, focus('remove-deck')];

    case 'ConfirmedRemoval':
      return [{ ...model, removing: null }, focusStudy, { type: 'RemovedDeck', deck: msg.deck }];
  }
}

/** Turns to a deck. If it is open already, the card that is being read stays. */
export function open(model: Model, deck: string, library: Library, now: number): Model {
  if (deckOf(model.session) === deck) return model;
  return { ...model, session: nextCard(library, deck, now), removing: null };
}

/** Turns to the card that is next, even if another is being read. */
export const moveOn = (model: Model, library: Library, now: number): Model => ({
  ...model,
  session: nextCard(library, deckOf(model.session), now),
});

/** Follows a change of the library or of the time. */
export const follow = (model: Model, library: Library, now: number): Model => ({
  ...model,
  session: refresh(model.session, library, now),
});

/** Undoing a grade would also undo whatever has happened to its card since. */
export function forget(model: Model, { progress = [] }: Changes): Model {
  const touched = new Set(progress.map(({ deck, card }) => `${deck}\t${card}`));
  const history = model.history.filter(
    ({ deck, card }) => !touched.has(`${deck}\t${cardId(card)}`),
  );
  return { ...model, history };
}

export function subscriptions({ session }: Model, { hasShortcuts }: Props): Sub<Msg> {
  if (!hasShortcuts) return Sub.none;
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
