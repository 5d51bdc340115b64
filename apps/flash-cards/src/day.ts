// The learner's day. It turns at 04:00 local time, so that an evening that runs past midnight is
// still one day.

export const DAY = 86_400_000;

const TURNS_AT = 4 * 3_600_000;

export interface Day {
  readonly start: number;
  /** The start of the next. */
  readonly end: number;
}

/** Making a format takes far longer than using it. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** How far the local clock is ahead of UTC at a moment. */
function offsetAt(moment: number, timeZone: string): number {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+−-])(\d+):(\d+)/.exec(format.format(moment)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** The learner's days are counted from 1970. */
export const dayNumber = (moment: number, timeZone: string): number =>
  Math.floor((moment + offsetAt(moment, timeZone) - TURNS_AT) / DAY);

export function dayNumbered(number: number, timeZone: string): Day {
  const startOf = (day: number): number => {
    const onTheClock = day * DAY + TURNS_AT;
    // The first guess may lie on the wrong side of a change to or from summer time.
    return onTheClock - offsetAt(onTheClock - offsetAt(onTheClock, timeZone), timeZone);
  };
  return { start: startOf(number), end: startOf(number + 1) };
}

export const dayOf = (moment: number, timeZone: string): Day =>
  dayNumbered(dayNumber(moment, timeZone), timeZone);
