import { longitudeNear, type Place } from './geodesy.ts';

/** What a receiver says, which may be wrong. */
export interface Fix extends Place {
  /** Metres. */
  readonly accuracy: number;
  readonly altitude: number | null;
  /** Milliseconds since 1970. */
  readonly time: number;
}

/** A fix that is believed. No line is drawn, and no distance counted, up to one that starts a segment. */
export interface Point extends Fix {
  readonly startsSegment: boolean;
}

/** After a longer silence, in milliseconds, nobody knows which way was taken. */
export const GAP = 120_000;

/** The last millisecond of the year 9999, beyond which a date cannot be exported. */
export const LAST_TIME = 253_402_300_799_999;

/** Adding zero turns −0, which JSON would not give back, into 0. */
const round = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

/** Rounded to about a centimetre, with the longitude in [−180, 180) as GPX wants it. */
export const toPoint = (fix: Fix, startsSegment: boolean): Point => ({
  latitude: round(fix.latitude, 7),
  longitude: longitudeNear(round(fix.longitude, 7), 0),
  accuracy: round(fix.accuracy, 1),
  altitude: fix.altitude === null ? null : round(fix.altitude, 1),
  time: Math.round(fix.time),
  startsSegment,
});
