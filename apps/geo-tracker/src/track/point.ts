import { longitudeNear, type Place } from './geodesy.ts';

/** What a receiver says, which may be wrong. */
export interface Fix extends Place {
  /** Metres. */
  readonly accuracy: number;
  readonly altitude: number | null;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Metres a second, if the receiver measures it. It does so apart from the position. */
  readonly speed?: number | null;
}

/**
 * How a point is joined to the one before it.
 *
 * - `Line`: the way between them was recorded.
 * - `Bridge`: the receiver was silent. A segment starts, and the straight line counts as distance.
 * - `None`: recording had stopped, or the position jumped. A segment starts, and nothing counts.
 */
export type Join = 'Line' | 'Bridge' | 'None';

/** A point of any track. One that was imported may have no time, and has no accuracy. */
export interface TrackPoint extends Place {
  readonly altitude: number | null;
  readonly accuracy: number | null;
  readonly time: number | null;
  readonly join: Join;
}

/** A fix that is believed. */
export interface Point extends Fix {
  readonly join: Join;
}

/** After a longer silence, in milliseconds, nobody knows which way was taken. */
export const GAP = 120_000;

/** Metres a second: an airliner with a tailwind. */
export const TOP_SPEED = 350;

/** Exactly 0, 0 is what a receiver says when it has no idea. */
export const isOnEarth = ({ latitude, longitude }: Place): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude !== 0 || longitude !== 0);

/** The last millisecond of the year 9999, beyond which a date cannot be exported. */
export const LAST_TIME = 253_402_300_799_999;

/** Adding zero turns −0, which JSON would not give back, into 0. */
const round = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

/** Rounded to about a centimetre, with the longitude in [−180, 180) as GPX wants it. */
export const roundPlace = ({ latitude, longitude }: Place): Place => ({
  latitude: round(latitude, 7),
  longitude: longitudeNear(round(longitude, 7), 0),
});

export const toPoint = (fix: Fix, join: Join): Point => ({
  ...roundPlace(fix),
  accuracy: round(fix.accuracy, 1),
  altitude: fix.altitude === null ? null : round(fix.altitude, 1),
  time: Math.round(fix.time),
  join,
});

export const secondsBetween = (from: Fix, to: Fix): number => (to.time - from.time) / 1000;

/** Metres. No receiver is better than 3, whatever it claims. */
export const accuracyOf = ({ accuracy }: Fix): number => Math.max(3, accuracy);
