import { Icons, panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, lazy, p } from 'tea-core/html';
import { formatDuration } from '../duration.ts';
import { dial } from '../faces.ts';
import { type Button, type Model, type Msg, START_BUTTON } from '../model.ts';
import * as Laps from './laps.ts';
import { FLAG, lapsView } from './laps-view.ts';
import { canLap, elapsed, type Stopwatch } from './stopwatch.ts';

// This runs at every frame, so each part that changes less often than that is `lazy`.
export const timingView = ({ stopwatch, topLap, beforeReset }: Model): Html<Msg> =>
  div({ class: 'timing' }, [
    stopwatchView(stopwatch),
    lazy(lapsView, [stopwatch.laps, topLap, beforeReset]),
  ]);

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
