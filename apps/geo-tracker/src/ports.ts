// All that the program and the map know of each other. main.ts connects the two ends.
import { Port } from 'tea-core';
import * as v from 'valibot';
import type { Fix } from './track/point.ts';
import type { Track } from './track/track.ts';

/** The view leaves an empty element with this id for the map to fill. */
export const MAP_ID = 'map';

export interface Scene {
  /** It is never changed, so it is handed over without a copy and the map draws only what is new. */
  readonly track: Track;
  readonly position: Fix | null;
  /** The address of the street tiles, if they are wanted. */
  readonly tiles: string | null;
}

export type MapCommand =
  | { readonly type: 'Show'; readonly scene: Scene }
  | { readonly type: 'CentreOnPosition' }
  | { readonly type: 'FitTrack' };

const mapEvent = v.picklist(['Ready', 'Failed', 'TilesFailed']);

export type MapEvent = v.InferOutput<typeof mapEvent>;

export const toMap = Port.outgoing<MapCommand>('toMap');
export const fromMap = Port.incoming('fromMap', mapEvent);
