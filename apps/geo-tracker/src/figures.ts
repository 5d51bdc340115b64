// How each figure is written.
import type { Totals } from './track/totals.ts';

export type Units = 'Metric' | 'Imperial';

/** How the user reads lengths and dates. Every part of the page is lent these. */
export interface Conventions {
  readonly units: Units;
  readonly timeZone: string;
}

interface Unit {
  readonly symbol: string;
  readonly metres: number;
}

export const UNITS: Readonly<Record<Units, { short: Unit; long: Unit; speed: string }>> = {
  Metric: {
    short: { symbol: 'm', metres: 1 },
    long: { symbol: 'km', metres: 1000 },
    speed: 'km/h',
  },
  Imperial: {
    short: { symbol: 'ft', metres: 0.3048 },
    long: { symbol: 'mi', metres: 1609.344 },
    speed: 'mph',
  },
};

export const UNKNOWN = '–';

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Six decimals are about ten centimetres. Rounding first leaves no minus sign on a zero. */
export const degrees = (value: number): string => `${Number(value.toFixed(6)).toFixed(6)}°`;

/** In metres or feet, however many. */
export function height(metres: number, units: Units): string {
  const { short } = UNITS[units];
  return `${Math.round(metres / short.metres)} ${short.symbol}`;
}

/** In metres or feet up to a thousand, and then in kilometres or miles. */
export function length(metres: number, units: Units): string {
  const { short, long } = UNITS[units];
  return Math.round(metres / short.metres) < 1000
    ? height(metres, units)
    : `${(metres / long.metres).toFixed(2)} ${long.symbol}`;
}

export function speed(metresPerSecond: number, units: Units): string {
  const { long, speed: symbol } = UNITS[units];
  return `${((metresPerSecond * 3600) / long.metres).toFixed(1)} ${symbol}`;
}

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

export const heading = (value: number): string =>
  `${Math.round(value) % 360}° ${COMPASS[Math.round(value / 45) % 8]}`;

export function duration(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const start = hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes;
  return `${start}:${twoDigits(seconds % 60)}`;
}

/** Over the first few metres it would be mostly error. */
export function pace(ms: number, metres: number, units: Units): string {
  if (metres < 20 || ms === 0) return UNKNOWN;
  const { long } = UNITS[units];
  const seconds = Math.round((ms / 1000) * (long.metres / metres));
  return `${duration(seconds * 1000)} /${long.symbol}`;
}

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

export const size = ({ points, segments }: Totals): string =>
  `${count(points, 'point')} in ${count(segments, 'segment')}`;

export const date = (time: number, timeZone: string): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone });
