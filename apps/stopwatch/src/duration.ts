export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Cuts a time down to whole units. A stopwatch never rounds up: that time has not passed yet. */
export const floorTo = (unit: number, ms: number): number => Math.floor(ms / unit) * unit;

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/** `mm:ss`, with hours in front when there are any. */
export function formatSeconds(ms: number): string {
  const rest = `${twoDigits((ms % HOUR) / MINUTE)}:${twoDigits((ms % MINUTE) / SECOND)}`;
  return ms < HOUR ? rest : `${Math.floor(ms / HOUR)}:${rest}`;
}

/** `mm:ss.cc`, with hours in front when there are any. */
export const formatDuration = (ms: number): string =>
  `${formatSeconds(ms)}.${twoDigits((ms % SECOND) / 10)}`;
