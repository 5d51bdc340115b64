// Calendar days in a time zone. A day may have 23 or 25 hours, and may not begin at 00:00, so
// nothing here adds hours to a moment: Intl is asked which day a moment is in.

/** A date on the calendar, such as `2025-03-30`. */
export type Day = string;

const calendarOf = (timeZone: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });

function read(calendar: Intl.DateTimeFormat, moment: number): Day {
  const parts = calendar.formatToParts(moment);
  return ['year', 'month', 'day']
    .map((name) => parts.find(({ type }) => type === name)?.value)
    .join('-');
}

export function isTimeZone(name: string): boolean {
  try {
    calendarOf(name);
    return true;
  } catch {
    return false;
  }
}

export const dayOf = (moment: number, timeZone: string): Day => read(calendarOf(timeZone), moment);

/** Dates follow each other alike in every zone, so this counts in UTC, where all days are equal. */
export function addDays(day: Day, count: number): Day {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + count);
  return date.toISOString().slice(0, 10);
}

/** How many milliseconds of a stretch of time fall on each day. */
export function splitByDay(from: number, to: number, timeZone: string): Map<Day, number> {
  const calendar = calendarOf(timeZone);
  const shares = new Map<Day, number>();

  // Halving whatever spans two days finds midnight to the millisecond.
  const share = (first: number, end: number): void => {
    const day = read(calendar, first);
    if (end - first < 2 || day === read(calendar, end - 1)) {
      shares.set(day, (shares.get(day) ?? 0) + end - first);
    } else {
      const middle = first + Math.floor((end - first) / 2);
      share(first, middle);
      share(middle, end);
    }
  };

  if (from < to) share(from, to);
  return shares;
}
