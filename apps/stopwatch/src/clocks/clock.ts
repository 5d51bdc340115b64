// The time of day, anywhere. `Intl` is always told the locale and the zone, so all of this is pure.
import { DAY, HOUR, MINUTE, SECOND } from '../duration.ts';

export type Hours = 12 | 24;

export interface Format {
  readonly locale: string;
  readonly hours: Hours;
}

export function usualHours(locale: string): Hours {
  const format = new Intl.DateTimeFormat(locale, { hour: 'numeric', timeZone: 'UTC' });
  return format.resolvedOptions().hour12 ? 12 : 24;
}

export function isZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

export const formatTime = (
  now: number,
  timeZone: string,
  { locale, hours }: Format,
  second?: '2-digit',
): string =>
  new Intl.DateTimeFormat(locale, {
    timeZone,
    hourCycle: hours === 12 ? 'h12' : 'h23',
    hour: hours === 12 ? 'numeric' : '2-digit',
    minute: '2-digit',
    second,
  }).format(now);

export const formatDate = (now: number, timeZone: string, locale: string): string =>
  new Intl.DateTimeFormat(locale, { timeZone, dateStyle: 'full' }).format(now);

/** How far a zone is ahead of UTC at a moment, in milliseconds. */
function offset(now: number, timeZone: string): number {
  const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(now);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '+' ? size : -size;
}

/** What a clock on a wall in the zone shows, in milliseconds from its midnight. */
export const timeOfDay = (now: number, zone: string): number =>
  (((now + offset(now, zone)) % DAY) + DAY) % DAY;

/** How a zone stands to the user's own: "Tomorrow, 5 h 30 min ahead". */
export function describeDifference(now: number, zone: string, home: string): string {
  const there = now + offset(now, zone);
  const here = now + offset(now, home);
  const days = Math.floor(there / DAY) - Math.floor(here / DAY);
  // Zones span 26 hours, so for a short while each day two of them are two dates apart.
  const day = ['Two days ago', 'Yesterday', 'Today', 'Tomorrow', 'In two days'][days + 2];
  if (there === here) return `${day}, same time`;

  const gap = Math.abs(there - here);
  const hours = gap >= HOUR ? `${Math.floor(gap / HOUR)} h ` : '';
  const minutes = gap % HOUR > 0 ? `${Math.round((gap % HOUR) / MINUTE)} min ` : '';
  return `${day}, ${hours}${minutes}${there > here ? 'ahead' : 'behind'}`;
}
