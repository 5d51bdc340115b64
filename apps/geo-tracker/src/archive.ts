// The real recorder, kept in step with storage and so with other tabs. No tab is in charge: each
// saves what it records and merges what the others save.
import { Cmd, Storage, type StorageError, Sub, Task } from 'tea-core';
import * as Stores from './stores.ts';
import type { Point } from './track/point.ts';
import {
  adoptPoints,
  adoptSession,
  discard,
  emptyRecorder,
  type Recorder,
} from './track/recorder.ts';
import type { Session } from './track/session.ts';
import { findPage, pagesOf, type Track } from './track/track.ts';

/** Something that is saved on its own: the session, or the page with this number. */
type Part = 'session' | number;

export interface Archive {
  readonly recorder: Recorder;
  readonly loaded: boolean;
  /** What storage refused. It is tried again as soon as anything else is saved. */
  readonly unsaved: readonly Part[];
  /** Why storage cannot be used at present. */
  readonly refusal: StorageError | null;
  /** Stored data that could not be read, until the user has seen this. */
  readonly damage: StorageError | null;
}

export type ArchiveMsg =
  | { readonly type: 'Loaded'; readonly stored: Stores.Stored }
  | { readonly type: 'Saved'; readonly part: Part }
  | { readonly type: 'FailedToSave'; readonly part: Part; readonly error: StorageError }
  | { readonly type: 'MetProblem'; readonly error: StorageError }
  | { readonly type: 'HeardSession'; readonly session: Session }
  | { readonly type: 'HeardPoints'; readonly points: readonly Point[] }
  | { readonly type: 'ClickedSaveAgain' }
  | { readonly type: 'DismissedDamage' };

export type Step = [Archive, Cmd<ArchiveMsg>];

/** A reload counts the time since the last save, so the running clock need not be saved each second. */
const CLOCK_SAVED_EVERY = 15_000;

const load: Cmd<ArchiveMsg> = Task.attempt(
  Stores.load.timeout(10_000, { type: 'Blocked' }),
  (result) => ({
    type: 'Loaded',
    stored: result.ok ? result.value : { session: null, points: [], problems: [result.error] },
  }),
);

export const init: Step = [
  { recorder: emptyRecorder, loaded: false, unsaved: [], refusal: null, damage: null },
  load,
];

/** Goes on to the recorder's next state, and saves the parts that differ. */
export function record(archive: Archive, recorder: Recorder): Step {
  const before = archive.recorder;
  const session: Part[] = isWorthSaving(before.session, recorder.session) ? ['session'] : [];
  const parts = [...changedPages(before.track, recorder.track), ...session];
  return [{ ...archive, recorder }, Cmd.batch(parts.map((part) => save(recorder, part)))];
}

export function discardTrack(archive: Archive): Step {
  const recorder = discard(archive.recorder);
  const removal = Task.attempt(Stores.removePages(pagesOf(archive.recorder.track)), (result) =>
    result.ok ? null : { type: 'MetProblem', error: result.error },
  );
  return [
    { ...archive, recorder, unsaved: [] },
    Cmd.batch([Cmd.queue('storage', removal), save(recorder, 'session')]),
  ];
}

export function update(msg: ArchiveMsg, archive: Archive): Step {
  const { recorder, unsaved } = archive;
  switch (msg.type) {
    case 'Loaded': {
      const { session, points, problems } = msg.stored;
      const restored = adoptPoints(adoptSession(recorder, session ?? recorder.session), points);
      const refusal = unsaved.length > 0 ? archive.refusal : null;
      const loaded: Archive = { ...archive, recorder: restored, loaded: true, refusal };
      return [problems.reduce(report, loaded), Cmd.none];
    }
    case 'Saved': {
      const left = unsaved.filter((part) => part !== msg.part);
      const [next] = left;
      if (next !== undefined) return [{ ...archive, unsaved: left }, save(recorder, next)];
      // Storage that has come back may hold points that could not be read while it was away.
      return [{ ...archive, unsaved: left, refusal: null }, archive.refusal ? load : Cmd.none];
    }
    case 'FailedToSave': {
      // After damaged data has been moved aside, the save has gone through.
      const isNew = isRefusal(msg.error) && !unsaved.includes(msg.part);
      const waiting = isNew ? [...unsaved, msg.part] : unsaved;
      return [report({ ...archive, unsaved: waiting }, msg.error), Cmd.none];
    }
    case 'MetProblem':
      return [report(archive, msg.error), Cmd.none];
    case 'HeardSession':
      return [{ ...archive, recorder: adoptSession(recorder, msg.session) }, Cmd.none];
    case 'HeardPoints':
      return [{ ...archive, recorder: adoptPoints(recorder, msg.points) }, Cmd.none];
    case 'ClickedSaveAgain':
      return [archive, unsaved[0] === undefined ? load : save(recorder, unsaved[0])];
    case 'DismissedDamage':
      return [{ ...archive, damage: null }, Cmd.none];
  }
}

/** Removals are not news here: a discarded track is announced by its session. */
export const subscriptions: Sub<ArchiveMsg> = Sub.batch([
  Storage.changes(Stores.sessionStore, (result) => {
    if (!result.ok) return { type: 'MetProblem', error: result.error };
    return result.value && { type: 'HeardSession', session: result.value };
  }),
  Storage.recordChanges(Stores.pageStore, ({ records, problems: [error] }) => {
    if (error) return { type: 'MetProblem', error };
    const points = Stores.pointsIn(records);
    return points.length > 0 ? { type: 'HeardPoints', points } : null;
  }),
]);

function save({ session, track }: Recorder, part: Part): Cmd<ArchiveMsg> {
  const page = part === 'session' ? null : findPage(track, part);
  const saving = page ? Stores.savePage(page) : Stores.saveSession(session);
  return Cmd.queue(
    'storage',
    Task.attempt(saving, (result) =>
      result.ok ? { type: 'Saved', part } : { type: 'FailedToSave', part, error: result.error },
    ),
  );
}

const isWorthSaving = (before: Session, after: Session): boolean =>
  before.changedAt !== after.changedAt ||
  Math.floor(before.duration / CLOCK_SAVED_EVERY) < Math.floor(after.duration / CLOCK_SAVED_EVERY);

/** A track only grows, so nothing can differ before the page that was its latest. */
const changedPages = (before: Track, after: Track): number[] =>
  [...after.earlier.slice(before.earlier.length), after.latest].flatMap((page) =>
    page && page !== before.latest ? [page.number] : [],
  );

const isRefusal = ({ type }: StorageError): boolean => type === 'Full' || type === 'Blocked';

const report = (archive: Archive, error: StorageError): Archive =>
  isRefusal(error) ? { ...archive, refusal: error } : { ...archive, damage: error };
