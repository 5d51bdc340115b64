// What is stored, and in what shape. Every write is a merge, so that it undoes no other tab's.
import { Storage, type StorageError, Task } from 'tea-core';
import * as v from 'valibot';
import { LAST_TIME, type Point } from './track/point.ts';
import { laterSession, type Session } from './track/session.ts';
import { mergePoints, type Page } from './track/track.ts';

const area = Storage.indexedDb('geo-tracker');

const range = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const time = range(0, LAST_TIME);

export const sessionStore = Storage.define<Session>({
  area,
  key: 'geo-tracker:session',
  version: 1,
  schema: v.object({
    changedAt: time,
    duration: time,
    countedTo: v.nullable(time),
    discardedUntil: time,
  }),
});

/** A point as a list takes under half the room of one with its fields named. */
const row = v.tuple([
  time,
  range(-90, 90),
  v.pipe(range(-180, 180), v.notValue(180)),
  v.nullable(v.pipe(v.number(), v.finite())),
  v.pipe(v.number(), v.finite()),
  v.boolean(),
  v.optional(v.boolean()),
]);

type Row = v.InferOutput<typeof row>;

const toRow = (point: Point): Row => [
  point.time,
  point.latitude,
  point.longitude,
  point.altitude,
  point.accuracy,
  point.join !== 'Line',
  point.join === 'Bridge',
];

function fromRow(row: Row): Point {
  const [time, latitude, longitude, altitude, accuracy, startsSegment, isBridged] = row;
  const join = isBridged ? 'Bridge' : startsSegment ? 'None' : 'Line';
  return { latitude, longitude, accuracy, altitude, time, join };
}

export const pointsIn = (records: ReadonlyMap<string, readonly Row[] | null>): Point[] =>
  [...records.values()].flatMap((rows) => rows?.map(fromRow) ?? []);

/** A record for each page, under its number. */
export const pageStore = Storage.define({
  area,
  key: 'geo-tracker:page',
  version: 1,
  schema: v.array(row),
});

export interface Stored {
  readonly session: Session | null;
  readonly points: readonly Point[];
  readonly problems: readonly StorageError[];
}

/** Gives all that can be read: a damaged session or page does not take the rest with it. */
export const load: Task<Stored, StorageError> = Task.all([
  Storage.load(sessionStore)
    .map((session) => ({ session, problems: [] }))
    .onError((problem) => Task.succeed({ session: null, problems: [problem] })),
  Storage.loadRecords(pageStore),
]).map(([{ session, problems }, pages]) => ({
  session,
  points: pointsIn(pages.records),
  problems: [...problems, ...pages.problems],
}));

export const saveSession = (session: Session): Task<unknown, StorageError> =>
  Storage.update(sessionStore, (stored) => laterSession(session, stored ?? session));

export const savePage = ({ number, points }: Page): Task<unknown, StorageError> =>
  Storage.update(Storage.record(pageStore, String(number)), (stored) =>
    mergePoints(stored?.map(fromRow) ?? [], points).map(toRow),
  );

export const removePages = (pages: readonly Page[]): Task<unknown, StorageError> =>
  Storage.saveRecords(
    pageStore,
    pages.map(({ number }) => [String(number), null]),
  );
