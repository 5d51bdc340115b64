// The commands that store things, and tell `update` how it went.
import { Cmd, Task } from 'tea-core';
import type { Model, Msg } from './model.ts';
import type { Stopwatch } from './stopwatch.ts';
import * as Stored from './storage.ts';
import type { Subject } from './troubles.ts';

const attempt = (saving: Stored.Saving, subject: Subject, saved: Msg): Cmd<Msg> =>
  Task.attempt(saving, (result) =>
    result.ok ? saved : { type: 'FailedToSave', subject, error: result.error },
  );

export const save = (saving: Stored.Saving, subject: Subject = 'the stopwatch'): Cmd<Msg> =>
  attempt(saving, subject, { type: 'SavedChange', subject });

export const saveReading = (stopwatch: Stopwatch): Cmd<Msg> =>
  stopwatch.timer.type === 'Running' ? save(Stored.saveReading(stopwatch)) : Cmd.none;

/** Brings storage up to date after it has missed some changes. */
export function saveWhole({ stopwatch, settings }: Model, subject: Subject): Cmd<Msg> {
  const saving =
    subject === 'the clocks' ? Stored.saveSettings(settings) : Stored.saveStopwatch(stopwatch);
  return attempt(saving, subject, { type: 'SavedWhole', subject });
}
