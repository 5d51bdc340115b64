// Keeps this tab's session and the stored one the same. A change is made here at once, so the timer
// never depends on storage, and then made again to whatever is stored, so no other tab's is lost.
import { Cmd, Result, Storage, type StorageError, Task, Time } from 'tea-core';
import { announce } from './announce.ts';
import type { Loading, Model, Msg, Stored } from './model.ts';
import { type Action, apply, type Change, noticeSetBack, type Session } from './session.ts';
import { store } from './store.ts';

const read: Task<Stored> = Storage.load(store)
  .map(Result.ok)
  .onError((error) => Task.succeed(Result.err(error)));

export const load = (reason: Loading['reason']): Cmd<Msg> =>
  Task.perform(Task.all([read, Time.now]), ([stored, now]) => ({
    type: 'Loaded',
    loading: { stored, now, reason },
  }));

/** Does something to the session. */
export const act = (model: Model, action: Action, now: number): [Model, Cmd<Msg>] =>
  commit(model, model.session, [action], now);

/** Goes on from what is stored, or from this tab's own session if that is missing or unreadable. */
export function adopt(model: Model, { stored, now, reason }: Loading): [Model, Cmd<Msg>] {
  if (!stored.ok) return act({ ...model, storageError: stored.error }, { type: 'Wait' }, now);

  const session = stored.value ? model.unsaved.reduce(apply, stored.value) : model.session;
  const { clock } = session.timer;
  // A run that began in the future tells of a clock that was set back while no tab was looking.
  const setBack =
    reason === 'Opened' && clock.type === 'Running' ? noticeSetBack(session, clock.since, now) : [];
  return commit(model, session, [...setBack, { type: 'Wait' }], now);
}

/** After any other error, the unreadable text has been put aside and the save has gone through. */
export const isRefusal = (error: StorageError | null): boolean =>
  error?.type === 'Full' || error?.type === 'Blocked';

function commit(
  model: Model,
  base: Session,
  actions: readonly Action[],
  now: number,
): [Model, Cmd<Msg>] {
  const changes = [...noticeSetBack(model.session, model.now, now), ...actions].map(
    (action): Change => ({ action, now, timeZone: model.timeZone }),
  );
  const session = changes.reduce(apply, base);
  const bell = announce(model.session, session);

  // Most ticks change nothing, and store nothing.
  if (session === base) return [{ ...model, session, now }, bell];
  return [
    { ...model, session, now, unsaved: [] },
    Cmd.batch([save(session, [...model.unsaved, ...changes]), bell]),
  ];
}

const save = (own: Session, changes: readonly Change[]): Cmd<Msg> =>
  Task.attempt(
    Storage.update(store, (stored) => (stored ? changes.reduce(apply, stored) : own)),
    (result) =>
      result.ok
        ? { type: 'Saved', session: result.value }
        : { type: 'SaveFailed', error: result.error, changes },
  );
