import { type Day, splitByDay } from './days.ts';

export interface Entry {
  readonly day: Day;
  /** Empty for time that was given no task. */
  readonly task: string;
  readonly ms: number;
}

/** Time spent in focus, with one entry for each day and task. */
export type FocusLog = readonly Entry[];

export function record(
  log: FocusLog,
  task: string,
  { from, to }: { readonly from: number; readonly to: number },
  timeZone: string,
): FocusLog {
  const shares = [...splitByDay(from, to, timeZone)];
  return shares.reduce((sum, [day, ms]) => add(sum, { day, task: task.trim(), ms }), log);
}

function add(log: FocusLog, entry: Entry): FocusLog {
  const index = log.findLastIndex(({ day, task }) => day === entry.day && task === entry.task);
  const earlier = log[index];
  return earlier ? log.with(index, { ...earlier, ms: earlier.ms + entry.ms }) : [...log, entry];
}

export const during = (log: FocusLog, days: readonly Day[]): FocusLog =>
  log.filter(({ day }) => days.includes(day));

export const total = (log: FocusLog): number => log.reduce((sum, { ms }) => sum + ms, 0);

/** The time for each task, the longest first. */
export function byTask(log: FocusLog): (readonly [task: string, ms: number])[] {
  const totals = new Map<string, number>();
  for (const { task, ms } of log) totals.set(task, (totals.get(task) ?? 0) + ms);
  return [...totals].sort(([, a], [, b]) => b - a);
}
