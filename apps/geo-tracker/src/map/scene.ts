// All that the program and Leaflet know of each other.
import type { Units } from '../figures.ts';
import type { Fix } from '../track/point.ts';
import type { Track } from '../track/track.ts';

/** The user may move the map anywhere. It goes back to what it is aimed at whenever `count` changes. */
export interface Aim {
  readonly at: 'Position' | 'Track';
  readonly count: number;
}

export interface Scene {
  /** It is never changed, so it is handed over without a copy and the map draws only what is new. */
  readonly track: Track;
  readonly position: Fix | null;
  /** The address of the street tiles, if they are wanted. */
  readonly tiles: string | null;
  readonly units: Units;
  readonly aim: Aim;
}

export type MapEvent = { readonly type: 'Loaded' | 'FailedToLoad' | 'TilesFailed' };
