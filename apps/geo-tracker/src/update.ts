import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Cmd, Dom, Geolocation, Sub, Task, Time } from 'tea-core';
import * as Archive from './archive.ts';
import { exportTrack } from './export.ts';
import {
  type Flags,
  ids,
  isPassing,
  lastPosition,
  type Model,
  type Msg,
  shownPosition,
  shownRecorder,
} from './model.ts';
import { fromMap, MAP_ID, type Scene, toMap } from './ports.ts';
import * as Recorder from './track/recorder.ts';
import { keepScreenOn } from './wake-lock.ts';
import { FAST_FORWARD, STRIDE, setOff, stride } from './walk.ts';

type Step = [Model, Cmd<Msg>];

/** The task: one position, or the reason why there is none. */
const locate: Cmd<Msg> = Cmd.latest(
  'locate',
  Task.attempt(Geolocation.now({ highAccuracy: true, timeout: REQUEST_TIMEOUT }), (result) => ({
    type: 'GotPosition',
    result,
  })),
);

/** The subscription: every change. It has no timeout, since a receiver at rest may say nothing. */
const follow: Sub<Msg> = Geolocation.changes({ highAccuracy: true }, (result) => ({
  type: 'GotPosition',
  result,
}));

export function init({ tileUrl }: Flags): Step {
  const [archive, loading] = Archive.init;
  const model: Model = {
    location: { type: 'NotYet' },
    archive,
    simulation: null,
    confirmingDiscard: false,
    map: 'Loading',
    tiles: 'Off',
    tileUrl,
  };
  return [model, Cmd.batch([locate, Cmd.map(loading, fromArchive)])];
}

/** The port: whichever message changes what the map should show, the map is told. */
export function update(msg: Msg, model: Model): Step {
  const [next, cmd] = respond(msg, model);
  const [was, is] = [sceneOf(model), sceneOf(next)];
  const same = was.track === is.track && was.position === is.position && was.tiles === is.tiles;
  return same ? [next, cmd] : [next, Cmd.batch([show(next), cmd])];
}

function respond(msg: Msg, model: Model): Step {
  const { location, archive, simulation } = model;
  switch (msg.type) {
    case 'GotPosition': {
      if (!msg.result.ok) {
        const { error } = msg.result;
        const last = lastPosition(location);
        return [{ ...model, location: { type: 'Failed', error, last } }, Cmd.none];
      }
      const position = msg.result.value;
      const found: Model = { ...model, location: { type: 'Found', position } };
      const [next, saving] = record(found, Recorder.addFix(archive.recorder, position));
      // If the subscription answered first, the task must not come in later with a timeout.
      return [next, Cmd.batch([saving, Cmd.cancel('locate')])];
    }
    case 'ClickedLocateAgain':
      return [{ ...model, location: { type: 'NotYet' } }, Cmd.batch([locate, focus(ids.location)])];

    case 'ClickedRecord':
      return [
        { ...model, confirmingDiscard: false },
        Task.perform(Time.now, (now) => ({ type: 'SwitchedRecording', on: msg.on, now })),
      ];
    case 'SwitchedRecording':
      return msg.on ? startRecording(model, msg.now) : stopRecording(model, msg.now);
    case 'Ticked':
      return record(model, Recorder.tick(archive.recorder, msg.now));
    case 'ClickedExport':
      return [model, exportTrack(shownRecorder(model).track, msg.format, simulation !== null)];
    case 'ClickedDiscard':
      return [{ ...model, confirmingDiscard: true }, focus(ids.keep)];
    case 'AnsweredDiscard': {
      const answered = { ...model, confirmingDiscard: false };
      const [next, cmd] = msg.confirmed
        ? withArchive(answered, Archive.discardTrack(archive))
        : [answered, Cmd.none];
      return [next, Cmd.batch([cmd, focus(ids.record)])];
    }

    case 'ClickedSimulate':
      return [model, Task.perform(Time.now, (now) => ({ type: 'StartedSimulation', now }))];
    case 'StartedSimulation': {
      const walker = setOff(msg.now);
      const recorder = Recorder.start(Recorder.emptyRecorder, msg.now);
      return [
        { ...model, simulation: { walker, recorder }, confirmingDiscard: false },
        Cmd.batch([centre, focus(ids.endSimulation)]),
      ];
    }
    case 'TookStride': {
      if (!simulation) return [model, Cmd.none];
      const walker = stride(simulation.walker);
      const ticked = Recorder.tick(simulation.recorder, walker.position.time);
      const recorder = Recorder.addFix(ticked, walker.position);
      return [{ ...model, simulation: { walker, recorder } }, Cmd.none];
    }
    case 'EndedSimulation':
      return [{ ...model, simulation: null }, Cmd.batch([centre, focus(ids.simulate)])];

    case 'HeardFromMap':
      if (msg.event === 'TilesFailed') {
        return [model.tiles === 'On' ? { ...model, tiles: 'Failed' } : model, Cmd.none];
      }
      // A map that has just become ready is blank.
      return [{ ...model, map: msg.event }, msg.event === 'Ready' ? show(model) : Cmd.none];
    case 'ClickedLoadMapAgain':
      return [{ ...model, map: 'Loading' }, focus(MAP_ID)];
    case 'ClickedCentre':
      return [model, centre];
    case 'ClickedFit':
      return [model, toMap.send({ type: 'FitTrack' })];
    case 'SwitchedTiles':
      return [{ ...model, tiles: msg.on ? 'On' : 'Off' }, Cmd.none];

    case 'GotArchiveMsg':
      return withArchive(model, Archive.update(msg.msg, archive));
    case 'AnsweredStorageNotice': {
      const [next, cmd] = withArchive(model, Archive.update(msg.msg, archive));
      return [next, Cmd.batch([cmd, focus(ids.tracker)])];
    }
  }
}

export function subscriptions({ location, archive, simulation, map }: Model): Sub<Msg> {
  const isHopeless = location.type === 'Failed' && !isPassing(location.error);
  const { countedTo, duration } = archive.recorder.session;
  const clock = countedTo !== null && { ms: 1000, from: countedTo - duration };
  return Sub.batch([
    isHopeless ? Sub.none : follow,
    clock ? Time.every(clock, (now) => ({ type: 'Ticked', now })) : Sub.none,
    clock ? keepScreenOn : Sub.none,
    simulation ? Time.every(STRIDE / FAST_FORWARD, () => ({ type: 'TookStride' })) : Sub.none,
    map === 'Failed' ? Sub.none : listenToMap,
    Sub.map(Archive.subscriptions, fromArchive),
  ]);
}

function startRecording(model: Model, now: number): Step {
  const { simulation, archive, location } = model;
  if (simulation) {
    const recorder = Recorder.start(simulation.recorder, simulation.walker.position.time);
    return [{ ...model, simulation: { ...simulation, recorder } }, centre];
  }
  const started = Recorder.start(archive.recorder, now);
  // The track begins here, and not wherever the next fix happens to come.
  const recorder =
    location.type === 'Found' ? Recorder.addFix(started, location.position) : started;
  const [next, saving] = record(model, recorder);
  return [next, Cmd.batch([saving, centre])];
}

function stopRecording(model: Model, now: number): Step {
  const { simulation, archive } = model;
  if (!simulation) return record(model, Recorder.stop(archive.recorder, now));
  const recorder = Recorder.stop(simulation.recorder, simulation.walker.position.time);
  return [{ ...model, simulation: { ...simulation, recorder } }, Cmd.none];
}

const record = (model: Model, recorder: Recorder.Recorder): Step =>
  withArchive(model, Archive.record(model.archive, recorder));

const withArchive = (model: Model, [archive, cmd]: Archive.Step): Step => [
  { ...model, archive },
  Cmd.map(cmd, fromArchive),
];

const fromArchive = (msg: Archive.ArchiveMsg): Msg => ({ type: 'GotArchiveMsg', msg });

const sceneOf = (model: Model): Scene => ({
  track: shownRecorder(model).track,
  position: shownPosition(model),
  tiles: model.tiles === 'Off' ? null : model.tileUrl,
});

const show = (model: Model): Cmd<never> => toMap.send({ type: 'Show', scene: sceneOf(model) });

const centre = toMap.send({ type: 'CentreOnPosition' });

const listenToMap: Sub<Msg> = fromMap.listen((result) => ({
  type: 'HeardFromMap',
  event: result.ok ? result.value : 'Failed',
}));

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));
