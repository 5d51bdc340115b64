// What reading a GPX file gives, and its limits. The reader itself is loaded on demand.
import type { Track } from '../track/track.ts';

export const MOST_MEGABYTES = 50;
export const MOST_POINTS = 250_000;
export const MOST_TRACKS = 500;

export interface LeftOut {
  /** Points whose latitude or longitude is missing or impossible. */
  readonly badPoints: number;
  readonly strays: number;
  readonly waypoints: number;
  readonly isCutShort: boolean;
}

export interface GpxFile {
  /** Its tracks and routes. A name may be empty. */
  readonly tracks: readonly { readonly name: string; readonly track: Track }[];
  readonly leftOut: LeftOut;
}

export type GpxError =
  | { readonly type: 'NotGpx' }
  | { readonly type: 'TooManyPoints' }
  | { readonly type: 'TooManyTracks' }
  | { readonly type: 'NoTrack'; readonly leftOut: LeftOut };
