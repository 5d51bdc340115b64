// The track that is being recorded, kept in step with storage and so with other tabs. No tab is in
// charge: each saves what it records, and merges what the others save.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Cmd, type Now, type Position, Step, Storage, Sub, Task, Time } from 'tea-core';
import type { Answer } from '../controls.ts';
import { type ClickedExport, exportTrack } from '../export.ts';
import type { Units } from '../figures.ts';
import { focus } from '../focus.ts';
import * as Stores from '../storage.ts';
import type { TypedName } from '../summary/panel.ts';
import { type Entry, type SavedTrack, toSavedTrack } from '../track/entry.ts';
import { firstChangedPage, pagesFrom } from '../track/live-track.ts';
import type { Point } from '../track/point.ts';
import * as Recorder from '../track/recorder.ts';
import type { Session } from '../track/session.ts';
import { pagesOf } from '../track/track.ts';
import { keepScreenOn, type Screen } from './wake-lock.ts';

export interface Model {
  readonly recorder: Recorder.Recorder;
  readonly name: string;
  /** It is `Filing` while the track is being moved to the list of saved tracks. */
  readonly stored: 'Loading' | 'Loaded' | 'Refused' | 'Filing';
  /** The first page that storage refused. Every save goes back to it, until one succeeds. */
  readonly unsavedFrom: number | null;
  readonly isAskingToDiscard: boolean;
  readonly screen: Screen;
}

export interface Props {
  /** Where the device is now, if that is known. */
  readonly position: Position | null;
  readonly units: Units;
}

export type Msg =
  | { readonly type: 'ClickedRecord' }
  | { readonly type: 'ClickedStop' }
  | { readonly type: 'Ticked' }
  | { readonly type: 'ClickedDiscard' }
  | Answer
  | TypedName
  | ClickedExport
  | { readonly type: 'ClickedNewTrack' }
  | { readonly type: 'Filed'; readonly entry: Entry | null }
  | { readonly type: 'ChangedScreen'; readonly screen: Screen }
  | { readonly type: 'HeardName'; readonly name: string }
  | { readonly type: 'Loaded'; readonly stored: Stores.Current | null }
  | { readonly type: 'Saved'; readonly from: number }
  | { readonly type: 'FailedToSave'; readonly from: number }
  | { readonly type: 'HeardSession'; readonly session: Session }
  | { readonly type: 'HeardPoints'; readonly points: readonly Point[] };

export type News =
  { readonly type: 'StartedRecording' } | { readonly type: 'FiledTrack'; readonly entry: Entry };

/** A reload counts the time since the last save, so the running clock need not be saved each second. */
const CLOCK_SAVED_EVERY = 15_000;

/** Storage that does not answer must not hold up a recording for long. */
const loading: Cmd<Msg> = Task.attempt(
  Stores.loadCurrent.timeout(REQUEST_TIMEOUT, { type: 'Blocked' }),
  (result) => ({
    type: 'Loaded',
    stored: result.ok ? result.value : null,
  }),
);

export const empty: Model = {
  recorder: Recorder.emptyRecorder,
  name: '',
  stored: 'Loading',
  unsavedFrom: null,
  isAskingToDiscard: false,
  screen: 'KeptOn',
};

export const load = (model: Model): Step<Model, Msg> => [model, loading];

export function update(
  msg: Msg,
  model: Model,
  { now, position }: Props & Now,
): Step<Model, Msg, News> {
  const { recorder, unsavedFrom } = model;
  switch (msg.type) {
    case 'ClickedRecord': {
      const [next, cmd] = record(model, Recorder.start(recorder, now, position));
      return [next, cmd, { type: 'StartedRecording' }];
    }
    case 'ClickedStop':
      return record(model, Recorder.stop(recorder, now));
    case 'Ticked':
      return record(model, Recorder.tick(recorder, now));
    case 'ChangedScreen':
      return [{ ...model, screen: msg.screen }, Cmd.none];

    case 'TypedName':
      return [{ ...model, name: msg.name }, saveName(msg.name)];
    case 'ClickedExport':
      return [model, exportTrack(recorder.track, msg, model.name)];

    case 'ClickedDiscard':
      return [{ ...model, isAskingToDiscard: true }, Cmd.none];
    case 'KeptTrack':
      return [{ ...model, isAskingToDiscard: false }, Cmd.none];
    case 'ConfirmedDelete':
      return Step.also(startAfresh(model), Cmd.queue('storage', Task.ignore(clear(recorder, []))));

    // The track stays as it is until its copy is safely stored.
    case 'ClickedNewTrack':
      return [{ ...model, stored: 'Filing' }, file(model, now)];
    case 'Filed': {
      if (!msg.entry) return [{ ...model, stored: 'Refused' }, Cmd.none];
      const done: Model = { ...model, stored: 'Loaded' };
      // Another tab may have cleared it, and begun the next, in the meantime.
      const isSame = msg.entry.id === idOf(recorder.session);
      const [next, cmd] = isSame ? startAfresh(done) : [done, Cmd.none];
      return [next, cmd, { type: 'FiledTrack', entry: msg.entry }];
    }

    case 'Loaded': {
      if (!msg.stored) return [{ ...model, stored: 'Refused' }, Cmd.none];
      const resumed = Recorder.adoptSession(recorder, msg.stored.session ?? recorder.session);
      const restored = Recorder.adoptPoints(resumed, msg.stored.points);
      const name = model.name || msg.stored.name;
      return [{ ...model, name, recorder: restored, stored: 'Loaded' }, Cmd.none];
    }
    case 'Saved': {
      const hasCaughtUp = unsavedFrom !== null && msg.from <= unsavedFrom;
      // Storage that has come back may hold points that could not be read while it was away.
      const cmd = model.stored === 'Refused' ? loading : Cmd.none;
      return [hasCaughtUp ? { ...model, unsavedFrom: null } : model, cmd];
    }
    case 'FailedToSave':
      return [{ ...model, unsavedFrom: Math.min(msg.from, unsavedFrom ?? msg.from) }, Cmd.none];

    case 'HeardSession': {
      const adopted = Recorder.adoptSession(recorder, msg.session);
      return [{ ...model, recorder: adopted, isAskingToDiscard: false }, Cmd.none];
    }
    case 'HeardName':
      return [{ ...model, name: msg.name }, Cmd.none];
    case 'HeardPoints':
      return [{ ...model, recorder: Recorder.hearPoints(recorder, msg.points) }, Cmd.none];
  }
}

export const addFix = (model: Model, position: Position): Step<Model, Msg> =>
  record(model, Recorder.addFix(model.recorder, position));

export const saveAgain = (model: Model): Step<Model, Msg> => [
  model,
  Cmd.batch([save(model, 0), model.name ? saveName(model.name) : Cmd.none]),
];

const saveName = (name: string): Cmd<never> =>
  Cmd.queue('storage', Task.ignore(Storage.save(Stores.nameStore, name)));

/** Goes on to the recorder's next state, and saves it if it is different enough. */
function record(model: Model, recorder: Recorder.Recorder): Step<Model, Msg> {
  const before = model.recorder;
  const next = { ...model, recorder };
  const isWorthSaving =
    before.track !== recorder.track ||
    before.session.changedAt !== recorder.session.changedAt ||
    clockSaves(before.session) < clockSaves(recorder.session);
  return [
    next,
    isWorthSaving ? save(next, firstChangedPage(before.track, recorder.track)) : Cmd.none,
  ];
}

const clockSaves = ({ duration }: Session): number => Math.floor(duration / CLOCK_SAVED_EVERY);

function save({ recorder, unsavedFrom }: Model, firstChanged: number): Cmd<Msg> {
  const from = Math.min(firstChanged, unsavedFrom ?? firstChanged);
  const saving = Stores.saveCurrent(recorder.session, pagesFrom(recorder.track, from));
  return Cmd.queue(
    'storage',
    Task.perform(saving, (isSaved) => ({ type: isSaved ? 'Saved' : 'FailedToSave', from })),
  );
}

/** Two tabs that file one track at the same moment give it the same id. */
const idOf = ({ changedAt }: Session): string => `recorded-${changedAt}`;

function file({ recorder, name }: Model, now: number): Cmd<Msg> {
  const { session, track } = recorder;
  const copy = toSavedTrack(track, {
    id: idOf(session),
    name,
    addedAt: now,
    duration: session.duration,
  });
  return Cmd.queue(
    'storage',
    Task.perform(clear(recorder, [copy]), (isSaved) => ({
      type: 'Filed',
      entry: isSaved ? copy.entry : null,
    })),
  );
}

const clear = (recorder: Recorder.Recorder, copies: readonly SavedTrack[]): Task<boolean, never> =>
  Stores.clearCurrent(Recorder.discard(recorder).session, pagesOf(recorder.track), copies);

const startAfresh = (model: Model): Step<Model, Msg> => [
  {
    ...model,
    recorder: Recorder.discard(model.recorder),
    name: '',
    unsavedFrom: null,
    isAskingToDiscard: false,
  },
  focus('record'),
];

export function subscriptions({ recorder }: Model): Sub<Msg> {
  const { countedTo, duration } = recorder.session;
  const clock = countedTo !== null && { ms: 1000, from: countedTo - duration };
  return Sub.batch([
    clock ? Time.every(clock, () => ({ type: 'Ticked' })) : Sub.none,
    clock ? keepScreenOn((screen) => ({ type: 'ChangedScreen', screen })) : Sub.none,
    otherTabs,
  ]);
}

/** Removed pages are not news here: a discarded track is announced by its session. */
const otherTabs: Sub<Msg> = Sub.batch([
  Storage.changes(Stores.sessionStore, (result) =>
    result.ok && result.value ? { type: 'HeardSession', session: result.value } : null,
  ),
  Storage.changes(Stores.nameStore, (result) =>
    result.ok ? { type: 'HeardName', name: result.value ?? '' } : null,
  ),
  Storage.recordChanges(Stores.pageStore, ({ records }) => ({
    type: 'HeardPoints',
    points: Stores.pointsIn(records),
  })),
]);
