// Steps that several parts of `update` take.
import { Cmd, Dom, Navigation, type StorageError, Task, Time } from 'tea-core';
import { cardId } from '../deck.ts';
import { apply, type Changes } from '../library.ts';
import type { Model, Msg } from '../model.ts';
import { nextCard, refresh } from '../session.ts';
import { type Settings, saveChanges, saveSettings } from '../storage.ts';

export type Next = [Model, Cmd<Msg>];

export const readClock: Cmd<Msg> = Task.perform(Time.now, (now) => ({ type: 'GotTime', now }));

/** Writes wait their turn, so that an undo never overtakes its grade. */
export const inTurn = (writing: Cmd<Msg>): Cmd<Msg> => Cmd.queue('storage', writing);

/** Only a failure needs a message. */
export const attemptWrite = (writing: Task<unknown, StorageError>): Cmd<Msg> =>
  Task.attempt(writing, (result) =>
    result.ok ? null : { type: 'FailedToStore', problems: [result.error] },
  );

export const store = (changes: Changes): Cmd<Msg> =>
  inTurn(
    Task.perform(saveChanges(changes), (problems) =>
      problems.length > 0 ? { type: 'FailedToStore', problems } : null,
    ),
  );

export const remember = (settings: Partial<Settings>): Cmd<Msg> =>
  attemptWrite(saveSettings(settings));

export function withChanges(model: Model, changes: Changes): Model {
  const library = apply(model.library, changes);
  // Undoing a grade would also undo whatever has happened to its card since.
  const touched = new Set(changes.progress?.map(({ deck, card }) => `${deck}\t${card}`));
  return {
    ...model,
    library,
    session: refresh(model.session, library, model.now),
    history: model.history.filter(({ deck, card }) => !touched.has(`${deck}\t${cardId(card)}`)),
  };
}

export function withProblems(model: Model, problems: readonly StorageError[]): Model {
  const all = [...model.storageProblems, ...problems];
  const distinct = new Map(all.map((one) => ['key' in one ? one.key : one.type, one]));
  return { ...model, storageProblems: [...distinct.values()] };
}

export const idle = { type: 'Idle' } as const;

/** Turns to a deck, now and at the next visit. One that is still on its way must not replace it. */
export function openDeck(model: Model, deck: string): Next {
  const { library, flags, now } = model;
  const isFlagged = flags.deck !== null && library.decks.get(deck)?.address === flags.deck;
  return [
    { ...model, session: nextCard(library, deck, now), linked: idle, removing: null },
    Cmd.batch([
      Cmd.cancel('linked'),
      remember({ deck }),
      isFlagged ? Cmd.none : dropParameter(model, 'deck'),
    ]),
  ];
}

/** A flag would overrule the learner's later choice at each reload, so it leaves the address. */
export function dropParameter({ href }: Model, name: 'name' | 'deck'): Cmd<Msg> {
  const url = href === null ? null : new URL(href);
  if (!url?.searchParams.has(name)) return Cmd.none;
  url.searchParams.delete(name);
  return Navigation.replace(url.href);
}

export const focus = (id: string): Cmd<Msg> => Task.ignore(Dom.focus(id));

/** Wherever the focus was, Space flips the card after this. */
export const focusStudy: Cmd<Msg> = Task.ignore(
  Dom.focus('flip').onError(() => Dom.focus('study')),
);
