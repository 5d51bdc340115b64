// What is kept between visits and shared between tabs. Each lap is a record of its own, so one more
// costs one small write, and no tab ever writes over another's. Whatever is read back is treated as
// a partial copy of the stopwatch, for `merge` to fit in.
import { Cmd, Storage, type StorageError, type Store, Sub, Task } from 'tea-core';
import * as v from 'valibot';
import { isZone } from './clocks/clock.ts';
import type { Settings } from './clocks/settings.ts';
import * as Laps from './timing/laps.ts';
import type { Stopwatch, Timer } from './timing/stopwatch.ts';

type StoredTimer = Omit<Stopwatch, 'laps'>;
type StoredLap = Laps.Lap & { readonly run: number };
/** A save needs no answer: `withStorageNotices` tells the user if it fails. */
export type Saver = (watch: Stopwatch) => Cmd<never>;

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

export const settingsStore: Store<Settings> = Storage.define({
  key: 'stopwatch:settings',
  version: 1,
  area: Storage.atomicLocal,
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

export const stores = { 'the stopwatch': [timers, laps], 'the clocks': [settingsStore] };

/** The same keys, for writes that depend on what is stored and so must not cross another tab's. */
const inTurn = <A>(store: Store<A>): Store<A> => ({ ...store, area: Storage.atomicLocal });

/** A removed record says nothing: a reset arrives as a new timer. */
const present = <A>({ records }: Storage.Records<A | null>): A[] =>
  [...records.values()].filter((record) => record !== null);

const fromTimers = (found: Storage.Records<StoredTimer | null>): Stopwatch[] =>
  present(found).map((timer) => ({ ...timer, laps: Laps.none }));

/** Laps alone give a stopwatch paused at the last of them, so they outlive a damaged timer. */
function fromLaps(found: Storage.Records<StoredLap | null>): Stopwatch[] {
  const stored = present(found);
  const run = stored.reduce((latest, lap) => Math.max(latest, lap.run), 0);
  const list = Laps.from(stored.filter((lap) => lap.run === run));
  const timer: Timer = { type: 'Paused', elapsed: Laps.total(list) };
  return stored.length > 0 ? [{ run, revision: 0, timer, laps: list }] : [];
}

export const loadCopies: Task<Stopwatch[], StorageError> = Task.all([
  Storage.loadRecords(timers).map(fromTimers),
  Storage.loadRecords(laps).map(fromLaps),
]).map((copies) => copies.flat());

export const copiesFromOtherTabs: Sub<Stopwatch[]> = Sub.batch([
  Storage.recordChanges(timers, fromTimers),
  Storage.recordChanges(laps, fromLaps),
]);

const transaction = (edits: (write: Storage.Writer) => Storage.Edit[]): Cmd<never> =>
  Task.ignore(Storage.transaction(edits));

/** A tab that could not read storage may be behind it, so a newer timer there is left alone. */
function timerEdits(write: Storage.Writer, { run, revision, timer }: Stopwatch): Storage.Edit[] {
  const newest = (stored: StoredTimer | null): StoredTimer =>
    stored && (stored.run - run || stored.revision - revision) > 0
      ? stored
      : { run, revision, timer };
  return [
    write.update(Storage.record(inTurn(timers), 'pressed'), newest),
    write.remove(Storage.record(inTurn(timers), 'seen')),
  ];
}

export const saveTimer: Saver = (watch) => transaction((write) => timerEdits(write, watch));

/** Notes how far it has run, so that it resumes from there if the clock is then set back. */
export const saveReading: Saver = ({ run, revision, timer }) =>
  timer.type === 'Running'
    ? Task.ignore(Storage.save(Storage.record(timers, 'seen'), { run, revision, timer }))
    : Cmd.none;

const lapRecords = ({ run, laps }: Stopwatch, from = 1): [string, StoredLap][] =>
  Laps.rows(laps, from).map(({ serial, total }) => [
    `${run}-${serial}-${total}`,
    { run, serial, total },
  ]);

export const saveLastLap: Saver = (watch) =>
  Task.ignore(Storage.saveRecords(laps, lapRecords(watch, Laps.count(watch.laps))));

/** Stores a whole stopwatch. The laps of earlier runs are removed first, which makes room. */
export const saveWhole: Saver = (watch) =>
  transaction((write) => [
    write.updateRecords(inTurn(laps), (stored) =>
      [...stored].filter(([, lap]) => lap.run < watch.run).map(([id]) => [id, null]),
    ),
    write.saveRecords(inTurn(laps), lapRecords(watch)),
    ...timerEdits(write, watch),
  ]);
