import { storageWorksAgain } from '@tea-core/ui';
import { Cmd, Dom, Files, type Now, Step, Sub, Task, Time } from 'tea-core';
import { SECOND } from '../duration.ts';
import * as Stored from '../storage.ts';
import { lapsToCsv } from './csv.ts';
import * as Laps from './laps.ts';
import { type Button, type Model, type Msg, START_BUTTON } from './model.ts';
import * as Stopwatch from './stopwatch.ts';

export function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg> {
  switch (msg.type) {
    case 'Ticked':
      return merge(model, [], now);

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
      const next = { ...model, visible: msg.visible };
      return msg.visible ? catchUp(next) : [next, save(Stored.saveReading(model.stopwatch))];
    }

    case 'StorageRefused':
      return [{ ...model, isUnsaved: true }, Cmd.none];

    case 'StorageWorksAgain':
      return catchUp(model);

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
      return change(model, Stopwatch.start(before, now), Stored.saveTimer);

    case 'Pause':
      return change(model, Stopwatch.pause(before, now), Stored.saveTimer);

    case 'Lap':
      return change(model, Stopwatch.lap(before, now), Stored.saveLastLap);

    case 'Reset': {
      if (before.timer.type === 'Ready') return [model, Cmd.none];
      const hasLaps = Laps.count(before.laps) > 0;
      const beforeReset = hasLaps ? Stopwatch.advance(before, now) : model.beforeReset;
      return change({ ...model, beforeReset }, Stopwatch.reset(before, now), Stored.saveWhole);
    }

    case 'Undo': {
      if (!model.beforeReset) return [model, Cmd.none];
      const restored = Stopwatch.restore(before, model.beforeReset, now);
      return Step.also(change(model, restored, Stored.saveWhole), focusStart);
    }
  }
}

const change = (model: Model, next: Stopwatch.Stopwatch, saver: Stored.Saver): Step<Model, Msg> =>
  next === model.stopwatch ? [model, Cmd.none] : [withStopwatch(model, next), save(saver(next))];

/** Brings the stopwatch up to the present, and fits in any copies from storage or other tabs. */
function merge(
  model: Model,
  copies: readonly Stopwatch.Stopwatch[],
  now: number,
): Step<Model, Msg> {
  const ours = Stopwatch.advance(model.stopwatch, now);
  const merged = copies.reduce((soFar, copy) => Stopwatch.merge(soFar, copy, now), ours);
  const setBack = [model.stopwatch, ...copies].some((one) => Stopwatch.wasClockSetBack(one, now));
  return [withStopwatch(model, merged), setBack ? save(Stored.saveReading(merged)) : Cmd.none];
}

/** Whichever tab made the change, laps end the offer to undo, and a new run turns the table back. */
const withStopwatch = (model: Model, stopwatch: Stopwatch.Stopwatch): Model => ({
  ...model,
  stopwatch,
  beforeReset: Laps.count(stopwatch.laps) === 0 ? model.beforeReset : null,
  topLap: stopwatch.run === model.stopwatch.run ? model.topLap : 'Newest',
});

/** Stores whatever storage has missed, and loads whatever this tab has missed. */
export const catchUp = (model: Model): Step<Model, Msg> => [
  { ...model, isUnsaved: false },
  Cmd.batch([
    model.isUnsaved ? save(Stored.saveWhole(model.stopwatch)) : Cmd.none,
    Task.attempt(Stored.loadCopies, (result) => (result.ok ? foundCopies(result.value) : null)),
  ]),
];

/** An error with a `keptAt` says that damaged data was kept aside. The save itself has been made. */
const save = (saving: Stored.Saving): Cmd<Msg> =>
  Task.attempt(saving, (result) =>
    result.ok || 'keptAt' in result.error ? null : { type: 'StorageRefused' },
  );

const foundCopies = (copies: readonly Stopwatch.Stopwatch[]): Msg => ({
  type: 'FoundCopies',
  copies,
});

const focusStart = Task.ignore(Dom.focus(START_BUTTON));

export const subscriptions = (model: Model): Sub<Msg> =>
  Sub.batch([
    ticks(model),
    keys(model),
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
    Sub.map(Stored.copiesFromOtherTabs, foundCopies),
    model.isUnsaved ? storageWorksAgain : Sub.none,
  ]);

/** Ticks decide how fresh the picture is, not what it shows, so ask for no more than can be seen. */
function ticks({ stopwatch: { timer }, visible }: Model): Sub<Msg> {
  if (timer.type !== 'Running') return Sub.none;
  const ticked = (): Msg => ({ type: 'Ticked' });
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
