// The parent's model, which is its children and no more, and what each of them may read of it.
import { Embed, type Position } from 'tea-core';
import * as Importing from './importing/importing.ts';
import { view as importingView } from './importing/view.ts';
import * as Library from './library/library.ts';
import * as Location from './location/location.ts';
import { view as locationView } from './location/view.ts';
import * as TrackMap from './map/map.ts';
import { view as mapView } from './map/view.ts';
import * as Recording from './recording/recording.ts';
import { view as recordingView } from './recording/view.ts';
import * as Saved from './saved/saved.ts';
import * as Simulation from './simulation/simulation.ts';
import type { Track } from './track/track.ts';
import * as Units from './units.ts';

export interface Flags {
  /** The address of the street tiles, with `{z}`, `{x}` and `{y}`. */
  readonly tileUrl: string;
  /** The zone in which dates are shown. It is UTC if none is given. */
  readonly timeZone?: string;
}

export interface Model {
  readonly flags: Flags;
  readonly units: Units.Model;
  readonly location: Location.Model;
  /** Three layers. A simulation covers a saved track, which covers the recording. */
  readonly simulation: Simulation.Model | null;
  readonly saved: Saved.Model | null;
  readonly recording: Recording.Model;
  readonly library: Library.Model;
  readonly importing: Importing.Model;
  readonly map: TrackMap.Model;
}

export type Msg =
  | { readonly type: 'ClickedLocateAgain' }
  | { readonly type: 'ClickedSaveAgain' }
  | { readonly type: 'ClickedSimulate' }
  | { readonly type: 'EndedSimulation' }
  | Location.News
  | Recording.News
  | Saved.News
  | Library.News
  | Importing.News;

export function shownTrack({ simulation, saved, recording }: Model): Track {
  if (simulation) return simulation.recorder.track;
  return saved ? Saved.trackOf(saved) : recording.recorder.track;
}

const shownPosition = ({ simulation, location }: Model): Position | null =>
  simulation?.walker.position ?? Location.lastPosition(location);

export const isListed = ({ library }: Model, id: string): boolean =>
  library.entries.some((entry) => entry.id === id);

export const units = Embed.one('units', Units);

export const location = Embed.one(
  'location',
  { ...Location, view: locationView },
  {
    props: ({ units, simulation }: Model) => ({
      units,
      simulated: simulation?.walker.position ?? null,
    }),
  },
);

export const simulation = Embed.one('simulation', Simulation, {
  props: ({ units }: Model) => ({ units }),
});

export const saved = Embed.one('saved', Saved, {
  props: (model: Model, { entry }) => ({ units: model.units, isListed: isListed(model, entry.id) }),
});

export const recording = Embed.one(
  'recording',
  { ...Recording, view: recordingView },
  {
    props: ({ units, location }: Model) => ({
      units,
      position: location.type === 'Found' ? location.position : null,
    }),
  },
);

export const library = Embed.one('library', Library, {
  props: ({ units, flags, saved, simulation }: Model) => ({
    units,
    timeZone: flags.timeZone ?? 'UTC',
    openId: saved && !simulation ? saved.entry.id : null,
  }),
});

export const importing = Embed.one('importing', { ...Importing, view: importingView });

export const map = Embed.one(
  'map',
  { ...TrackMap, view: mapView },
  {
    props: (model: Model) => ({
      track: shownTrack(model),
      position: shownPosition(model),
      units: model.units,
      tileUrl: model.flags.tileUrl,
    }),
  },
);
