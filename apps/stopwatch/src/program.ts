// The stopwatch itself. The clocks are a child, which is lent the time and knows nothing else of it.
import { withStorageNotices } from '@tea-core/ui';
import { Cmd, Dom, Embed, Files, type Now, Step, Sub, Task, Time } from 'tea-core';
import * as Clocks from './clocks/clocks.ts';
import { SECOND } from './duration.ts';
import { type Button, clocks, type Model, type Msg, START_BUTTON } from './model.ts';
import * as Stored from './storage.ts';
import { lapsToCsv } from './timing/csv.ts';
import * as Laps from './timing/laps.ts';
import type { Stopwatch } from './timing/stopwatch.ts';
import * as Watch from './timing/stopwatch.ts';
import { title, view } from './view.ts';

const init = (flags: Clocks.Flags): Step<Model, Msg> => [
  {
    clock: { type: 'Unknown' },
    visible: true,
    stopwatch: Watch.unused,
    beforeReset: null,
    topLap: 'Newest',
    clocks: Clocks.init(flags),
  },
  catchUp,
];

const ticked = (now: number): Msg => ({ type: 'Ticked', now });

const foundCopies = (copies: readonly Stopwatch[]): Msg => ({ type: 'FoundCopies', copies });

const catchUp: Cmd<Msg> = Cmd.batch([
  Task.perform(Time.now, ticked),
  Task.attempt(Stored.loadCopies, (result) => (result.ok ? foundCopies(result.value) : null)),
]);

function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg> {
  switch (msg.type) {
    case 'Ticked':
      return merge({ ...model, clock: { type: 'Known', now: msg.now } }, [], msg.now);

    case 'FoundCopies':
      return merge(model, msg.copies, now);

    case 'Pressed':
      return press(msg.button, model, now);

    case 'UsedShortcut': {
      // The table or the offer to undo may be about to go, with the focus in it.
      const mayLoseFocus = msg.button === 'Reset' || model.beforeReset !== null;
      return Step.also(press(msg.button, model, now), mayLoseFocus ? focusStart : Cmd.none);
    }

    // A page that was frozen or left with Back has heard nothing from other tabs, so it looks again.
    case 'ChangedVisibility': {
      if (msg.visible === model.visible) return [model, Cmd.none];
      const cmd = msg.visible ? catchUp : Stored.saveReading(model.stopwatch);
      return [{ ...model, visible: msg.visible }, cmd];
    }

    case 'AskedToSaveAll':
      return Step.also(
        clocks.step(model, Clocks.tryAgain),
        Stored.saveWhole(model.stopwatch),
        catchUp,
      );

    case 'TurnedPage':
      return [{ ...model, topLap: msg.topLap }, Cmd.none];

    case 'ClickedExport': {
      const content = lapsToCsv(model.stopwatch.laps);
      return [model, Files.download({ name: 'stopwatch-laps.csv', type: 'text/csv', content })];
    }
  }
}

function press(button: Button, model: Model, now: number): Step<Model, Msg> {
  const before = model.stopwatch;
  switch (button) {
    case 'Start':
      return change(model, Watch.start(before, now), Stored.saveTimer);

    case 'Pause':
      return change(model, Watch.pause(before, now), Stored.saveTimer);

    case 'Lap':
      return change(model, Watch.lap(before, now), Stored.saveLastLap);

    case 'Reset': {
      if (before.timer.type === 'Ready') return [model, Cmd.none];
      const hasLaps = Laps.count(before.laps) > 0;
      const beforeReset = hasLaps ? Watch.advance(before, now) : model.beforeReset;
      return change({ ...model, beforeReset }, Watch.reset(before, now), Stored.saveWhole);
    }

    case 'Undo': {
      if (!model.beforeReset) return [model, Cmd.none];
      const restored = Watch.restore(before, model.beforeReset, now);
      return Step.also(change(model, restored, Stored.saveWhole), focusStart);
    }
  }
}

const change = (model: Model, next: Stopwatch, save: Stored.Saver): Step<Model, Msg> =>
  next === model.stopwatch ? [model, Cmd.none] : [withStopwatch(model, next), save(next)];

/** Brings the stopwatch up to the present, and fits in any copies from storage or other tabs. */
function merge(model: Model, copies: readonly Stopwatch[], now: number): Step<Model, Msg> {
  const ours = Watch.advance(model.stopwatch, now);
  const merged = copies.reduce((soFar, copy) => Watch.merge(soFar, copy, now), ours);
  const setBack = [model.stopwatch, ...copies].some((one) => Watch.wasClockSetBack(one, now));
  return [withStopwatch(model, merged), setBack ? Stored.saveReading(merged) : Cmd.none];
}

/** Whichever tab made the change, laps end the offer to undo, and a new run turns the table back. */
const withStopwatch = (model: Model, stopwatch: Stopwatch): Model => ({
  ...model,
  stopwatch,
  beforeReset: Laps.count(stopwatch.laps) === 0 ? model.beforeReset : null,
  topLap: stopwatch.run === model.stopwatch.run ? model.topLap : 'Newest',
});

const focusStart = Task.ignore(Dom.focus(START_BUTTON));

const subscriptions = (model: Model): Sub<Msg> =>
  Sub.batch([
    ticks(model),
    keys(model),
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
    Sub.map(Stored.copiesFromOtherTabs, foundCopies),
  ]);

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
  const shortcut = (button: Button): Msg => ({ type: 'UsedShortcut', button });
  const startOrPause = shortcut(stopwatch.timer.type === 'Running' ? 'Pause' : 'Start');
  return Dom.keys({
    Space: startOrPause,
    // A focused button keeps Space for itself, so there is a letter too.
    s: startOrPause,
    l: shortcut('Lap'),
    r: shortcut('Reset'),
    'Ctrl+z': beforeReset && shortcut('Undo'),
  });
}

const program = Embed.parent({ init, update, subscriptions, view, title }, [clocks]);

export const stopwatch = withStorageNotices(program, {
  name: 'stopwatch',
  stores: Stored.stores,
  backUp: 'Export the laps that you want to keep.',
  tryAgain: { type: 'AskedToSaveAll' },
  whenWorkingAgain: { type: 'AskedToSaveAll' },
  focusId: START_BUTTON,
});
