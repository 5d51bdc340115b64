import { firstPoint, type Track, totalsOf } from './track.ts';

export const LONGEST_NAME = 100;

/** What the list knows about a saved track. Its points are loaded only when it is opened. */
export interface Entry {
  readonly id: string;
  /** It is empty until the user or a file gives one. */
  readonly name: string;
  readonly addedAt: number;
  readonly startedAt: number | null;
  /** Metres. */
  readonly distance: number;
  /** Milliseconds. */
  readonly duration: number;
}

export interface SavedTrack {
  readonly entry: Entry;
  readonly track: Track;
}

export function toSavedTrack(
  track: Track,
  given: Pick<Entry, 'id' | 'name' | 'addedAt'> & Partial<Pick<Entry, 'duration'>>,
): SavedTrack {
  const { distance, time } = totalsOf(track);
  const startedAt = firstPoint(track)?.time ?? null;
  return { entry: { startedAt, distance, duration: time, ...given }, track };
}
