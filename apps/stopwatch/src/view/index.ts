import { explainStorageError, Icons, notice, page, panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, kbd, lazy, p, span } from 'tea-core/html';
import { formatDuration, formatSeconds } from '../duration.ts';
import * as Laps from '../laps.ts';
import { type Button, type Model, type Msg, START_BUTTON } from '../model.ts';
import { canLap, elapsed, type Stopwatch } from '../stopwatch.ts';
import { isUnsaved, type Troubles } from '../troubles.ts';
import { clocksView } from './clocks.ts';
import { dial } from './faces.ts';
import { FLAG, lapsView } from './laps.ts';

const NAME = 'Stopwatch';
const MARK = 'M4.5 13.5a7.5 7.5 0 1 0 15 0 7.5 7.5 0 1 0-15 0M12 13.5l3-3M9.5 2.5h5M12 2.5V6';

export function title({ stopwatch }: Model): string {
  switch (stopwatch.timer.type) {
    case 'Ready':
      return NAME;
    case 'Running':
      return `${formatSeconds(elapsed(stopwatch))} · ${NAME}`;
    case 'Paused':
      return `${formatSeconds(elapsed(stopwatch))} paused · ${NAME}`;
  }
}

// This runs at every frame, so each part that changes less often than that is `lazy`.
export const view = (model: Model): Html<Msg> =>
  page({ name: NAME, tagline: 'Laps, and the time around the world', mark: MARK, footnote: KEYS }, [
    lazy(troublesView, [model.troubles]),
    div({ class: 'timing' }, [
      stopwatchView(model.stopwatch),
      lazy(lapsView, [model.stopwatch.laps, model.topLap, model.beforeReset]),
    ]),
    clocksView(model),
  ]);

const KEYS: readonly Html<never>[] = [
  span({ class: 'key' }, [kbd({}, ['Space']), ' or ', kbd({}, ['S']), ' start and pause']),
  span({ class: 'key' }, [kbd({}, ['L']), ' lap']),
  span({ class: 'key' }, [kbd({}, ['R']), ' reset']),
  span({ class: 'key' }, [kbd({}, ['Ctrl']), ' ', kbd({}, ['Z']), ' undo']),
];

function stopwatchView(watch: Stopwatch): Html<Msg> {
  const time = elapsed(watch);
  const lastLap = Laps.last(watch.laps);
  return panel({ class: 'stopwatch centred' }, [
    dial(time, lastLap?.total),
    div({}, [
      readout('Elapsed', formatDuration(time), { size: 'display', hideName: true }),
      p({ class: 'this-lap muted' }, [
        lastLap && `Lap ${lastLap.number + 1} · ${formatDuration(time - lastLap.total)}`,
      ]),
    ]),
    lazy(controls, [watch.timer.type === 'Running', canLap(watch)]),
  ]);
}

function controls(running: boolean, mayLap: boolean): Html<Msg> {
  const press = (button: Button): Msg => ({ type: 'Pressed', button });
  const main = running ? 'Pause' : 'Start';
  return div({ class: 'controls' }, [
    pushButton('Reset', press('Reset'), { icon: Icons.reset }),
    pushButton(main, press(main), {
      id: START_BUTTON,
      kind: 'primary',
      icon: running ? Icons.pause : Icons.play,
    }),
    pushButton('Lap', press('Lap'), { icon: FLAG, disabled: !mayLap }),
  ]);
}

function troublesView(troubles: Troubles): Html<Msg> {
  const unsaved = troubles.find(isUnsaved);
  const keptAside = troubles.filter((trouble) => !isUnsaved(trouble));
  return div({ class: 'stack', hidden: troubles.length === 0 }, [
    unsaved &&
      notice<Msg>('error', explainStorageError(unsaved.error, 'the stopwatch and clocks'), [
        pushButton('Try again', { type: 'ClickedTryAgain' }),
      ]),
    ...keptAside.map(({ subject, error }) =>
      notice<Msg>('error', explainStorageError(error, subject), [
        pushButton('Dismiss', { type: 'DismissedTroubles' }),
      ]),
    ),
  ]);
}
