// The lesson: three ways for a program to meet the world.
//
//   A task asks once:               Geolocation.now, in `init`.
//   A subscription keeps listening: Geolocation.changes, in `subscriptions`.
//   A port talks to other code:     Leaflet, which the program never imports (ports.ts).
//
// What to make of the fixes is plain functions on plain data, in track/.
import type { GeolocationError, Position, Result } from 'tea-core';
import type { Archive, ArchiveMsg } from './archive.ts';
import type { MapEvent } from './ports.ts';
import type { Recorder } from './track/recorder.ts';
import type { Walker } from './walk.ts';

export interface Flags {
  /** The address of the street tiles, with `{z}`, `{x}` and `{y}`. */
  readonly tileUrl: string;
}

export type Location =
  | { readonly type: 'NotYet' }
  | { readonly type: 'Found'; readonly position: Position }
  | { readonly type: 'Failed'; readonly error: GeolocationError; readonly last: Position | null };

/** A simulated walk has a recorder of its own, which nothing stores. So it cannot mix with the real. */
export interface Simulation {
  readonly walker: Walker;
  readonly recorder: Recorder;
}

export interface Model {
  readonly location: Location;
  readonly archive: Archive;
  readonly simulation: Simulation | null;
  readonly confirmingDiscard: boolean;
  readonly map: 'Loading' | 'Ready' | 'Failed';
  readonly tiles: 'Off' | 'On' | 'Failed';
  readonly tileUrl: string;
}

export type Format = 'gpx' | 'geojson';

export type Msg =
  | { readonly type: 'GotPosition'; readonly result: Result<Position, GeolocationError> }
  | { readonly type: 'ClickedLocateAgain' }
  | { readonly type: 'ClickedRecord'; readonly on: boolean }
  | { readonly type: 'SwitchedRecording'; readonly on: boolean; readonly now: number }
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'ClickedExport'; readonly format: Format }
  | { readonly type: 'ClickedDiscard' }
  | { readonly type: 'AnsweredDiscard'; readonly confirmed: boolean }
  | { readonly type: 'ClickedSimulate' }
  | { readonly type: 'StartedSimulation'; readonly now: number }
  | { readonly type: 'TookStride' }
  | { readonly type: 'EndedSimulation' }
  | { readonly type: 'HeardFromMap'; readonly event: MapEvent }
  | { readonly type: 'ClickedLoadMapAgain' }
  | { readonly type: 'ClickedCentre' }
  | { readonly type: 'ClickedFit' }
  | { readonly type: 'SwitchedTiles'; readonly on: boolean }
  | { readonly type: 'GotArchiveMsg'; readonly msg: ArchiveMsg }
  | { readonly type: 'AnsweredStorageNotice'; readonly msg: ArchiveMsg };

export function lastPosition(location: Location): Position | null {
  switch (location.type) {
    case 'NotYet':
      return null;
    case 'Found':
      return location.position;
    case 'Failed':
      return location.last;
  }
}

/** The browser goes on looking after these two. The others need the user to do something. */
export const isPassing = ({ type }: GeolocationError): boolean =>
  type === 'Timeout' || type === 'Unavailable';

export const shownPosition = ({ simulation, location }: Model): Position | null =>
  simulation?.walker.position ?? lastPosition(location);

export const shownRecorder = ({ simulation, archive }: Model): Recorder =>
  (simulation ?? archive).recorder;

/** Elements that take the focus when the control that had it goes away. */
export const ids = {
  tracker: 'tracker',
  location: 'location',
  record: 'record',
  keep: 'keep',
  simulate: 'simulate',
  endSimulation: 'end-simulation',
} as const;
