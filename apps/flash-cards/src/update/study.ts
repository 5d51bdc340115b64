import { Cmd, Task, Time } from 'tea-core';
import { cardId } from '../deck.ts';
import { apply, progressIn } from '../library.ts';
import type { Model, StudyMsg } from '../model.ts';
import { type Grade, review } from '../schedule.ts';
import { nextCard, show, soonestDue } from '../session.ts';
import { saveReview } from '../storage.ts';
import {
  attemptWrite,
  focusStudy,
  inTurn,
  type Next,
  openDeck,
  readClock,
  store,
} from './steps.ts';

const LONGEST_HISTORY = 100;

export function updateStudy(msg: StudyMsg, model: Model): Next {
  const { session, library } = model;
  switch (msg.type) {
    case 'Flipped': {
      if (session.type !== 'Showing') return [model, Cmd.none];
      const side = session.side === 'front' ? 'back' : 'front';
      // The intervals on the grades depend on how long it has been.
      return [{ ...model, session: { ...session, side } }, readClock];
    }

    case 'Graded':
      return [
        model,
        Task.perform(Time.now, (now) => ({ type: 'GotTimeOfGrade', grade: msg.grade, now })),
      ];

    case 'GotTimeOfGrade':
      return gradeCard(model, msg.grade, msg.now);

    case 'ClickedUndo':
      return undo(model);

    case 'ClickedStudyAhead': {
      const deck = session.type === 'Resting' && library.decks.get(session.deck);
      const soonest = deck && soonestDue(deck, progressIn(library, deck.name));
      if (!soonest) return [model, Cmd.none];
      return [{ ...model, session: show(library, deck.name, soonest.card) }, focusStudy];
    }

    case 'ChoseDeck': {
      const [opened, opening] = openDeck(model, msg.deck);
      return [opened, Cmd.batch([opening, focusStudy])];
    }
  }
}

function gradeCard(model: Model, grade: Grade, now: number): Next {
  const { session } = model;
  if (session.type !== 'Showing' || session.side !== 'back') return [model, Cmd.none];

  const { deck, card } = session;
  const id = cardId(card);
  const before = progressIn(model.library, deck).get(id) ?? null;
  const progress = review(before, grade, now);
  const library = apply(model.library, { progress: [{ deck, card: id, progress }] });
  return [
    {
      ...model,
      now,
      library,
      session: nextCard(library, deck, now),
      history: [...model.history, { deck, card, before }].slice(-LONGEST_HISTORY),
    },
    Cmd.batch([inTurn(attemptWrite(saveReview(deck, id, progress))), focusStudy]),
  ];
}

function undo(model: Model): Next {
  const last = model.history.at(-1);
  if (!last) return [model, Cmd.none];

  const { deck, card, before } = last;
  const changes = { progress: [{ deck, card: cardId(card), progress: before }] };
  const library = apply(model.library, changes);
  return [
    { ...model, library, session: show(library, deck, card), history: model.history.slice(0, -1) },
    Cmd.batch([store(changes), focusStudy]),
  ];
}
