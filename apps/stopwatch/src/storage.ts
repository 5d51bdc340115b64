// What is kept between visits and shared between tabs. Each lap is a record of its own, so one more
// costs one small write, and no tab ever writes over another's. Whatever is read back is treated as
// a partial copy of the stopwatch, for `merge` to fit in.
import { type Result, Storage, type StorageError, type Store, Sub, Task } from 'tea-core';
import * as v from 'valibot';
import { isZone } from './clock.ts';
import * as Laps from './laps.ts';
import type { Settings } from './settings.ts';
import type { Stopwatch, Timer } from './stopwatch.ts';

type StoredTimer = Omit<Stopwatch, 'laps'>;
type StoredLap = Laps.Lap & { readonly run: number };
export type Saving = Task<unknown, StorageError>;

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));

/** Two records: `pressed`, as the last button left it, and `seen`, a later reading of the same. */
const timers: Store<StoredTimer> = Storage.define({
  key: 'stopwatch:timer',
  version: 1,
  schema: v.object({
    run: amount,
    revision: amount,
    timer: v.variant('type', [
      v.object({ type: v.literal('Ready') }),
      v.object({ type: v.literal('Running'), elapsed: amount, at: v.pipe(v.number(), v.finite()) }),
      v.object({ type: v.literal('Paused'), elapsed: amount }),
    ]),
  }),
});

const laps: Store<StoredLap> = Storage.define({
  key: 'stopwatch:laps',
  version: 1,
  schema: v.object({ run: amount, serial: amount, total: amount }),
});

const settings: Store<Settings> = Storage.define({
  key: 'stopwatch:settings',
  version: 1,
  schema: v.object({
    hours: v.nullable(v.picklist([12, 24])),
    cities: v.array(
      v.object({
        name: v.string(),
        zone: v.pipe(v.string(), v.check(isZone, 'Unknown time zone')),
      }),
    ),
  }),
});

/** What could be read, and a problem for each record that could not. */
export interface Found {
  readonly copies: readonly Stopwatch[];
  readonly problems: readonly StorageError[];
}

function fromTimers({ records, problems }: Storage.Records<StoredTimer | null>): Found {
  const stored = [...records.values()].filter((timer) => timer !== null);
  return { copies: stored.map((timer) => ({ ...timer, laps: Laps.none })), problems };
}

/** Laps alone give a stopwatch paused at the last of them, so they outlive a damaged timer. */
function fromLaps({ records, problems }: Storage.Records<StoredLap | null>): Found {
  const stored = [...records.values()].filter((lap) => lap !== null);
  if (stored.length === 0) return { copies: [], problems };
  const run = stored.reduce((latest, lap) => Math.max(latest, lap.run), 0);
  const list = Laps.from(stored.filter((lap) => lap.run === run));
  const timer: Timer = { type: 'Paused', elapsed: Laps.total(list) };
  return { copies: [{ run, revision: 0, timer, laps: list }], problems };
}

export const loadStopwatch: Task<Found> = Task.all([
  Storage.loadRecords(timers).map(fromTimers),
  Storage.loadRecords(laps).map(fromLaps),
])
  .map((parts) => ({
    copies: parts.flatMap((part) => part.copies),
    problems: parts.flatMap((part) => part.problems),
  }))
  .onError((error) => Task.succeed({ copies: [], problems: [error] }));

/** What other tabs do to the stopwatch. Removals say nothing: a reset arrives as a new timer. */
export const stopwatchChanges = <Msg>(toMsg: (found: Found) => Msg): Sub<Msg> =>
  Sub.map(
    Sub.batch([Storage.recordChanges(timers, fromTimers), Storage.recordChanges(laps, fromLaps)]),
    (found) => (found.copies.length + found.problems.length > 0 ? toMsg(found) : null),
  );

/** A tab that could not read storage may be behind it, so a newer timer there is left alone. */
export const saveTimer = ({ run, revision, timer }: Stopwatch): Saving =>
  Storage.update(Storage.record(timers, 'pressed'), (stored) =>
    stored && (stored.run - run || stored.revision - revision) > 0
      ? stored
      : { run, revision, timer },
  ).andThen(() => Storage.remove(Storage.record(timers, 'seen')));

/** Notes how far it has got, so that it resumes from there if the clock is then set back. */
export const saveReading = ({ run, revision, timer }: Stopwatch): Saving =>
  Storage.save(Storage.record(timers, 'seen'), { run, revision, timer });

const toRecord = (run: number, { serial, total }: Laps.Lap): [string, StoredLap] => [
  `${run}-${serial}-${total}`,
  { run, serial, total },
];

export const saveLap = (run: number, lap: Laps.Lap): Saving =>
  Storage.saveRecords(laps, [toRecord(run, lap)]);

/** Stores a whole stopwatch. The laps of earlier runs go first, which makes room. */
export const saveStopwatch = (watch: Stopwatch): Saving =>
  Storage.loadRecords(laps).andThen(({ records, problems: [problem] }) => {
    const outdated = [...records].filter(([, lap]) => lap.run < watch.run);
    const current = Laps.rows(watch.laps).map((lap) => toRecord(watch.run, lap));
    return Storage.saveRecords(
      laps,
      outdated.map(([id]) => [id, null]),
    )
      .andThen(() => Storage.saveRecords(laps, current))
      .andThen(() => saveTimer(watch))
      .andThen(() => (problem ? Task.fail(problem) : Task.succeed(null)));
  });

export const loadSettings: Task<Settings | null, StorageError> = Storage.load(settings);

export const settingsChanges = <Msg>(
  toMsg: (result: Result<Settings | null, StorageError>) => Msg,
): Sub<Msg> => Storage.changes(settings, toMsg);

/** Changes what is stored now, which another tab may have changed a moment ago. */
export const changeSettings = (shown: Settings, change: (settings: Settings) => Settings): Saving =>
  Storage.update(settings, (stored) => change(stored ?? shown));

export const saveSettings = (value: Settings): Saving => Storage.save(settings, value);
