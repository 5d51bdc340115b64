import { toCsv } from '@tea-core/ui';
import type { Files } from 'tea-core';
import { MINUTE } from '../timer/timer.ts';
import type { FocusLog } from './focus-log.ts';

export const toCsvFile = (log: FocusLog): Files.Download => ({
  name: 'focus-time.csv',
  type: 'text/csv',
  content: toCsv([
    ['Day', 'Task', 'Minutes'],
    ...log
      .toSorted((a, b) => a.day.localeCompare(b.day))
      .map(({ day, task, ms }) => [day, task, Math.round((ms / MINUTE) * 100) / 100]),
  ]),
});
