// The parent. It starts its children, and passes on to one what another has to say.
import { withStorageNotices } from '@tea-core/ui';
import { Embed, type Now, Step } from 'tea-core';
import { focus } from './focus.ts';
import * as Importing from './importing/importing.ts';
import * as Library from './library/library.ts';
import * as Location from './location/location.ts';
import * as TrackMap from './map/map.ts';
import type { Flags, Model, Msg } from './model.ts';
import { importing, library, location, map, recording, saved, simulation, units } from './model.ts';
import * as Recording from './recording/recording.ts';
import * as Saved from './saved/saved.ts';
import * as Simulation from './simulation/simulation.ts';
import { trackStores, unitsStore } from './storage.ts';
import * as Units from './units.ts';
import { title, view } from './view.ts';

type Next = Step<Model, Msg>;

function init(flags: Flags): Next {
  const model: Model = {
    flags,
    units: 'Metric',
    location: { type: 'NotYet' },
    simulation: null,
    saved: null,
    recording: Recording.empty,
    library: Library.empty,
    importing: Importing.idle,
    map: TrackMap.loading,
  };
  return Step.andThen<Model, Msg>(
    location.step(model, Location.ask),
    (next) => units.step(next, Units.load),
    (next) => recording.step(next, Recording.load),
    (next) => library.step(next, Library.load),
  );
}

function update(msg: Msg, model: Model, { now }: Now): Next {
  switch (msg.type) {
    case 'Moved':
      return recording.step(model, (child) => Recording.addFix(child, msg.position));
    case 'ClickedLocateAgain':
      return Step.also(location.step(model, Location.ask), focus('location'));

    case 'StartedRecording':
      return centreMap(model);
    case 'FiledTrack':
      return library.step(model, (child) => Library.list(child, msg.entry));
    case 'ClickedSaveAgain':
      return Step.andThen<Model, Msg>(recording.step(model, Recording.saveAgain), (next) =>
        library.step(next, Library.saveAgain),
      );

    case 'ClickedSimulate':
      return Step.andThen<Model, Msg>(simulation.start(model, Simulation.init(now)), centreMap);
    case 'EndedSimulation':
      return Step.also(fitMap({ ...model, simulation: null }), focus('simulate'));

    case 'Imported':
      return Step.andThen<Model, Msg>(open(model, Saved.show(msg.first)), (next) =>
        library.step(next, (child) => Library.add(child, msg.tracks)),
      );
    case 'ChoseTrack':
      return Step.also(open(model, Saved.load(msg.entry)), focus('summary'));
    case 'RenamedTrack':
      return library.step(model, (child) => Library.rename(child, msg.entry));
    case 'ClosedTrack':
      return close(model);
    case 'DeletedTrack':
      return Step.andThen(close(model), (next) =>
        library.step(next, (child) => Library.remove(child, msg.id)),
      );
  }
}

const centreMap = (model: Model): Next =>
  map.step(model, (child) => TrackMap.aimAt(child, 'Position'));

const fitMap = (model: Model): Next => map.step(model, (child) => TrackMap.aimAt(child, 'Track'));

const open = (model: Model, step: Step<Saved.Model, Saved.Msg>): Next =>
  Step.andThen<Model, Msg>(saved.start({ ...model, simulation: null }, step), fitMap);

const close = (model: Model): Next => Step.also(fitMap({ ...model, saved: null }), focus('record'));

const children = [units, location, simulation, saved, recording, library, importing, map];

export const geoTracker = withStorageNotices(
  Embed.parent({ init, update, view, title }, children),
  {
    name: 'geo-tracker',
    stores: { 'your tracks': trackStores, 'your choice of units': [unitsStore] },
    backUp: 'Use “Export GPX” to keep a copy of a track.',
    tryAgain: { type: 'ClickedSaveAgain' },
  },
);
