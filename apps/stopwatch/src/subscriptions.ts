import { Dom, Sub, Time } from 'tea-core';
import { SECOND } from './duration.ts';
import type { Button, Model, Msg } from './model.ts';
import { settingsChanges, stopwatchChanges } from './storage.ts';

export const subscriptions = (model: Model): Sub<Msg> =>
  Sub.batch([
    ticks(model),
    keys(model),
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
    stopwatchChanges<Msg>((found) => ({ type: 'FoundCopies', found })),
    settingsChanges<Msg>((result) => ({ type: 'GotSettings', result })),
  ]);

const ticked = (now: number): Msg => ({ type: 'Ticked', now });

/** Ticks decide how fresh the picture is, not what it shows, so ask for no more than can be seen. */
function ticks({ stopwatch: { timer }, visible }: Model): Sub<Msg> {
  if (timer.type !== 'Running') {
    return visible ? Time.every({ ms: SECOND, from: 0 }, ticked) : Sub.none;
  }
  // Of a hidden tab only the title shows, and that changes on the stopwatch's own seconds.
  return visible
    ? Time.frames(ticked)
    : Time.every({ ms: SECOND, from: timer.at - timer.elapsed }, ticked);
}

function keys({ stopwatch, beforeReset }: Model): Sub<Msg> {
  const press = (button: Button): Msg => ({ type: 'UsedShortcut', button });
  const startOrPause = press(stopwatch.timer.type === 'Running' ? 'Pause' : 'Start');
  return Dom.keys({
    Space: startOrPause,
    // A focused button keeps Space for itself, so there is a letter too.
    s: startOrPause,
    l: press('Lap'),
    r: press('Reset'),
    'Ctrl+z': beforeReset && press('Undo'),
  });
}
