import { emptyState, Icons, notice, panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, lazy, p, span, table, tbody, td, th, thead, tr } from 'tea-core/html';
import { formatDuration } from '../duration.ts';
import type { Model, Msg } from '../model.ts';
import * as Laps from './laps.ts';
import type { Stopwatch } from './stopwatch.ts';

export const FLAG = 'M6 21V4M6 4.5h12l-3 4.25L18 13H6';

/** No more rows than this are ever drawn, however many laps there are. */
const PAGE = 50;

const grouped = (count: number): string => count.toLocaleString('en');

export function lapsView(
  laps: Laps.Laps,
  topLap: Model['topLap'],
  beforeReset: Stopwatch | null,
): Html<Msg> {
  const count = Laps.count(laps);
  const top = topLap === 'Newest' ? count : topLap;
  const bottom = Math.max(1, top - PAGE + 1);
  const exportButton = pushButton(
    'Export CSV',
    { type: 'ClickedExport' },
    { kind: 'quiet', icon: Icons.download, disabled: count === 0 },
  );
  return panel({ title: 'Laps', class: 'laps', actions: [exportButton] }, [
    announcement(laps, beforeReset),
    count === 0 && noLaps(beforeReset),
    count >= Laps.MOST &&
      notice('warning', {
        title: `The list is full, at ${grouped(Laps.MOST)} laps`,
        text: 'The stopwatch goes on. To record more, export these and reset.',
      }),
    summary(laps),
    // With a new key, another page starts scrolled to its top.
    count > 0 && div({ class: 'lap-pages' }, [lapTable(laps, bottom, top, topLap)]),
    count > PAGE && pager(count, bottom, top),
  ]);
}

const cleared = ({ laps }: Stopwatch): string =>
  Laps.count(laps) === 1 ? '1 lap cleared' : `${grouped(Laps.count(laps))} laps cleared`;

/** A screen reader hears of each lap once, and nothing of the ticking. */
function announcement(laps: Laps.Laps, beforeReset: Stopwatch | null): Html<never> {
  const last = Laps.last(laps);
  return p({ class: 'visually-hidden', 'aria-live': 'polite' }, [
    last && `Lap ${last.number} took ${last.time / 1000} seconds.`,
    beforeReset && 'The reset can be undone.',
  ]);
}

const noLaps = (beforeReset: Stopwatch | null): Html<Msg> =>
  beforeReset
    ? emptyState<Msg>(
        Icons.reset,
        { title: cleared(beforeReset), text: 'You can undo this until the next lap, or a reload.' },
        [pushButton('Undo', { type: 'Pressed', button: 'Undo' })],
      )
    : emptyState(FLAG, { title: 'No laps yet', text: 'Press Lap while the stopwatch runs.' });

function summary(laps: Laps.Laps): Html<never> | null {
  const { extremes } = laps;
  if (!extremes || Laps.count(laps) < 2) return null;
  const figure = (name: string, ms: number): Html<never> =>
    readout(name, formatDuration(ms), { size: 'small' });
  return div({ class: 'lap-summary' }, [
    figure('Fastest', extremes.fastest.time),
    figure('Average', Laps.total(laps) / Laps.count(laps)),
    figure('Slowest', extremes.slowest.time),
  ]);
}

const lapTable = (
  laps: Laps.Laps,
  bottom: number,
  top: number,
  key: Model['topLap'],
): Html<never> =>
  div({ key, class: 'lap-scroller', role: 'region', 'aria-label': 'Recorded times', tabindex: 0 }, [
    table({ class: 'table' }, [
      thead({}, [
        tr(
          {},
          ['Lap', 'Lap time', 'Total'].map((name) => th({ scope: 'col' }, [name])),
        ),
      ]),
      tbody(
        {},
        Laps.rows(laps, bottom, top)
          .reverse()
          .map((row) => lazy(lapRow, [row, Laps.markOf(laps, row)], row.number)),
      ),
    ]),
  ]);

const lapRow = ({ number, time, total }: Laps.Row, mark: Laps.Mark | null): Html<never> =>
  tr({ class: mark?.toLowerCase() }, [
    td({}, [
      span({ class: 'lap-number' }, [number]),
      mark && ' ',
      mark && span({ class: 'badge' }, [mark]),
    ]),
    td({}, [formatDuration(time)]),
    td({}, [formatDuration(total)]),
  ]);

function pager(count: number, bottom: number, top: number): Html<Msg> {
  const turnTo = (name: string, lap: number, disabled: boolean): Html<Msg> =>
    pushButton(
      name,
      { type: 'TurnedPage', topLap: lap >= count ? 'Newest' : lap },
      { kind: 'quiet', disabled },
    );
  return div({ class: 'row spread pager' }, [
    p({ class: 'note' }, [`${grouped(bottom)}–${grouped(top)} of ${grouped(count)}`]),
    div({}, [
      turnTo('Newest', count, top === count),
      turnTo('Newer', top + PAGE, top === count),
      turnTo('Older', top - PAGE, bottom === 1),
      turnTo('Oldest', PAGE, bottom === 1),
    ]),
  ]);
}
