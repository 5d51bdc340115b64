// How each figure is written.
import type { Totals } from '../track/track.ts';

export const UNKNOWN = '–';

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Six decimals are about ten centimetres. Rounding first leaves no minus sign on a zero. */
export const degrees = (value: number): string => `${Number(value.toFixed(6)).toFixed(6)}°`;

export const metres = (value: number): string => `${Math.round(value)} m`;

export const length = (value: number): string =>
  Math.round(value) < 1000 ? metres(value) : `${(value / 1000).toFixed(2)} km`;

export const speed = (metresPerSecond: number): string =>
  `${(metresPerSecond * 3.6).toFixed(1)} km/h`;

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

export const heading = (value: number): string =>
  `${Math.round(value) % 360}° ${COMPASS[Math.round(value / 45) % 8]}`;

export function duration(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const start = hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes;
  return `${start}:${twoDigits(seconds % 60)}`;
}

/** Gaps add neither time nor distance to it. Over the first few metres it would be mostly error. */
export const pace = ({ time, distance }: Totals): string =>
  distance < 20 ? UNKNOWN : `${duration(Math.round(time / distance) * 1000)} /km`;

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
