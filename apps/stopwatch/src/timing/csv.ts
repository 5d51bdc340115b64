import { toCsv } from '@tea-core/ui';
import { formatDuration, SECOND } from '../duration.ts';
import * as Laps from './laps.ts';

/** Each time is there twice: as it was shown, and as a number that a spreadsheet can add up. */
export const lapsToCsv = (laps: Laps.Laps): string =>
  toCsv([
    ['Lap', 'Lap time', 'Total time', 'Lap seconds', 'Total seconds', 'Note'],
    ...Laps.rows(laps).map((row) => [
      row.number,
      formatDuration(row.time),
      formatDuration(row.total),
      row.time / SECOND,
      row.total / SECOND,
      Laps.markOf(laps, row) ?? '',
    ]),
  ]);
