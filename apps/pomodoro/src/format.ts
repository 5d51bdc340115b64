import type { Day } from './history/days.ts';
import type { Session } from './session.ts';
import { MINUTE, progress } from './timer/timer.ts';

/** `mm:ss`. What remains is rounded up and what has elapsed down, so the two make the whole. */
export function formatTimer({ timer, durations, preferences }: Session, now: number): string {
  const { length, remaining } = progress(timer, durations, now);
  const left = Math.ceil(remaining / 1000);
  const seconds = preferences.display === 'Remaining' ? left : length / 1000 - left;
  return `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`;
}

/** `2 h 5 min`. */
export function formatSpan(ms: number): string {
  if (ms > 0 && ms < MINUTE) return '<1 min';
  const minutes = Math.floor(ms / MINUTE);
  if (minutes < 60) return `${minutes} min`;
  const hours = `${Math.floor(minutes / 60)} h`;
  return minutes % 60 === 0 ? hours : `${hours} ${minutes % 60} min`;
}

/** `2h05`, for where there is no room for words. */
export function formatShortSpan(ms: number): string {
  const minutes = Math.floor(ms / MINUTE);
  return minutes < 60 ? `${minutes}m` : `${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
}

const twoDigits = (count: number): string => String(count).padStart(2, '0');

function dayFormat(options: Intl.DateTimeFormatOptions): (day: Day) => string {
  // A Day is read as midnight in UTC, so it must be written in UTC too.
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (day) => format.format(new Date(day));
}

export const formatWeekday = dayFormat({ weekday: 'short' });
export const formatShortDate = dayFormat({ day: 'numeric', month: 'short' });
export const formatLongDate = dayFormat({ weekday: 'long', day: 'numeric', month: 'long' });
