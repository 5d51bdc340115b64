// What is stored, and in what shape. Writes to the current track are merges, so that they undo no other tab's.
import { Storage, type StorageError, Task } from 'tea-core';
import * as v from 'valibot';
import type { Entry, SavedTrack } from './track/entry.ts';
import { mergePoints } from './track/live-track.ts';
import { type Join, LAST_TIME, type Point, type TrackPoint } from './track/point.ts';
import { laterSession, type Session } from './track/session.ts';
import { type Page, pointsOf, type Track, trackFrom } from './track/track.ts';

const area = Storage.indexedDb('geo-tracker');

const range = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const time = range(0, LAST_TIME);
const finite = v.pipe(v.number(), v.finite());
const latitude = range(-90, 90);
const longitude = v.pipe(range(-180, 180), v.notValue(180));

export const unitsStore = Storage.define({
  key: 'geo-tracker:units',
  version: 1,
  schema: v.picklist(['Metric', 'Imperial']),
});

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

export const nameStore = Storage.define({
  area,
  key: 'geo-tracker:name',
  version: 1,
  schema: v.string(),
});

/** A point as a list takes under half the room of one with its fields named. */
type Row<Time, Accuracy> = [
  time: Time,
  latitude: number,
  longitude: number,
  altitude: number | null,
  accuracy: Accuracy,
  startsSegment: boolean,
  isBridged?: boolean,
];

function toRow<P extends TrackPoint>(point: P): Row<P['time'], P['accuracy']> {
  const { time, latitude, longitude, altitude, accuracy, join } = point;
  return join === 'Bridge'
    ? [time, latitude, longitude, altitude, accuracy, true, true]
    : [time, latitude, longitude, altitude, accuracy, join === 'None'];
}

function fromRow<Time, Accuracy>(row: Readonly<Row<Time, Accuracy>>) {
  const [time, latitude, longitude, altitude, accuracy, startsSegment, isBridged] = row;
  const join: Join = isBridged ? 'Bridge' : startsSegment ? 'None' : 'Line';
  return { latitude, longitude, accuracy, altitude, time, join };
}

const rows = <Time, Accuracy>(time: v.GenericSchema<Time>, accuracy: v.GenericSchema<Accuracy>) =>
  v.array(
    v.union([
      v.strictTuple([time, latitude, longitude, v.nullable(finite), accuracy, v.boolean()]),
      v.strictTuple([
        time,
        latitude,
        longitude,
        v.nullable(finite),
        accuracy,
        v.boolean(),
        v.boolean(),
      ]),
    ]),
  );

/** The current track: a record for each page, under its number. */
export const pageStore = Storage.define<Row<number, number>[]>({
  area,
  key: 'geo-tracker:page',
  version: 1,
  schema: rows(time, finite),
});

/** The saved tracks: for each, a record here and one of its points, under the same id. */
export const entryStore = Storage.define<Entry>({
  area,
  key: 'geo-tracker:track',
  version: 1,
  schema: v.object({
    id: v.string(),
    name: v.string(),
    addedAt: finite,
    startedAt: v.nullable(time),
    distance: finite,
    duration: finite,
  }),
});

const pointStore = Storage.define<Row<number | null, number | null>[]>({
  area,
  key: 'geo-tracker:points',
  version: 1,
  schema: rows(v.nullable(time), v.nullable(finite)),
});

export const trackStores = [sessionStore, nameStore, pageStore, entryStore, pointStore];

export const pointsIn = (records: ReadonlyMap<string, Row<number, number>[] | null>): Point[] =>
  [...records.values()].flatMap((rows) => rows?.map(fromRow) ?? []);

export interface Current {
  readonly session: Session | null;
  readonly name: string;
  readonly points: readonly Point[];
}

/** Gives all that can be read: a damaged session or page does not take the rest with it. */
export const loadCurrent: Task<Current, StorageError> = Task.all([
  Storage.load(sessionStore).onError(() => Task.succeed(null)),
  Storage.load(nameStore).onError(() => Task.succeed(null)),
  Storage.loadRecords(pageStore),
]).map(([session, name, pages]) => ({
  session,
  name: name ?? '',
  points: pointsIn(pages.records),
}));

export const loadTrack = (id: string): Task<Track | null, StorageError> =>
  Storage.load(Storage.record(pointStore, id)).map((rows) => rows && trackFrom(rows.map(fromRow)));

/** Writes all or nothing, and gives which. A write that moved damaged data aside has still been made. */
const commit = (edits: Parameters<typeof Storage.transaction>[0]): Task<boolean, never> =>
  Storage.transaction(edits)
    .toResult()
    .map((result) => result.ok || !['Full', 'Blocked'].includes(result.error.type));

const pageRecord = ({ number }: Page) => Storage.record(pageStore, String(number));

export const saveCurrent = (
  session: Session,
  pages: readonly Page<Point>[],
): Task<boolean, never> =>
  commit((write) => [
    ...pages.map((page) =>
      write.update(pageRecord(page), (stored) =>
        mergePoints(stored?.map(fromRow) ?? [], page.points).map(toRow),
      ),
    ),
    write.update(sessionStore, (stored) => laterSession(session, stored ?? session)),
  ]);

/** Removes the current track. If it is to be kept, its copy is saved in the same write. */
export const clearCurrent = (
  session: Session,
  pages: readonly Page[],
  copies: readonly SavedTrack[],
): Task<boolean, never> =>
  commit((write) => [
    ...additions(write, copies),
    ...pages.map((page) => write.remove(pageRecord(page))),
    write.remove(nameStore),
    write.update(sessionStore, (stored) => laterSession(session, stored ?? session)),
  ]);

export const saveTracks = (tracks: readonly SavedTrack[]): Task<boolean, never> =>
  commit((write) => additions(write, tracks));

const additions = (write: Storage.Writer, tracks: readonly SavedTrack[]) =>
  tracks.flatMap(({ entry, track }) => [
    write.save(Storage.record(entryStore, entry.id), entry),
    write.save(Storage.record(pointStore, entry.id), pointsOf(track).map(toRow)),
  ]);

export const removeTrack = (id: string): Task<boolean, never> =>
  commit((write) => [
    write.remove(Storage.record(entryStore, id)),
    write.remove(Storage.record(pointStore, id)),
  ]);

/** A track that another tab has deleted stays deleted. */
export const rename = ({ id, name }: Entry): Task<boolean, never> =>
  commit((write) => [
    write.updateRecords(entryStore, (entries) => {
      const stored = entries.get(id);
      return stored ? [[id, { ...stored, name }]] : [];
    }),
  ]);
