import { Cmd, Dom, Files, type Result, type StorageError, Task, Time } from 'tea-core';
import { lapsToCsv } from './csv.ts';
import * as Laps from './laps.ts';
import {
  ADD_BUTTON,
  type Button,
  CITY_FIELD,
  type Flags,
  type Model,
  type Msg,
  START_BUTTON,
} from './model.ts';
import { save, saveReading, saveWhole } from './saving.ts';
import { addCity, chooseCity, defaults, removeCity, type Settings } from './settings.ts';
import * as Stopwatch from './stopwatch.ts';
import * as Stored from './storage.ts';
import { hasUnsaved, isUnsaved, markSaved, report } from './troubles.ts';

type Next = [Model, Cmd<Msg>];

export const init = (flags: Flags): Next => [
  {
    flags,
    clock: { type: 'Unknown' },
    visible: true,
    stopwatch: Stopwatch.unused,
    beforeReset: null,
    topLap: 'Newest',
    settings: defaults,
    cityField: { text: '', error: null },
    troubles: [],
  },
  catchUp,
];

const catchUp: Cmd<Msg> = Cmd.batch([
  Task.perform(Time.now, (now) => ({ type: 'Ticked', now })),
  Task.perform(Stored.loadStopwatch, (found) => ({ type: 'FoundCopies', found })),
  Task.attempt(Stored.loadSettings, (result) => ({ type: 'GotSettings', result })),
]);

export function update(msg: Msg, model: Model): Next {
  switch (msg.type) {
    case 'Ticked': {
      const stopwatch = Stopwatch.advance(model.stopwatch, msg.now);
      return [
        { ...model, clock: { type: 'Known', now: msg.now }, stopwatch },
        Stopwatch.wasClockSetBack(model.stopwatch, msg.now) ? saveReading(stopwatch) : Cmd.none,
      ];
    }

    // The last tick may be a second old, so a press takes two steps: ask for the time, then act.
    case 'Pressed':
      return [model, timePress(msg.button)];
    case 'UsedShortcut': {
      // The table or the offer to undo may be about to go, with the focus in it.
      const mayLoseFocus = msg.button === 'Reset' || model.beforeReset !== null;
      return [
        model,
        Cmd.batch([timePress(msg.button), mayLoseFocus ? focus(START_BUTTON) : Cmd.none]),
      ];
    }
    case 'TimedPress':
      return press(msg.button, msg.now, model);

    // A page that was frozen or left with Back has heard nothing from other tabs, so it looks again.
    case 'ChangedVisibility':
      if (msg.visible === model.visible) return [model, Cmd.none];
      return [
        { ...model, visible: msg.visible },
        msg.visible ? catchUp : saveReading(model.stopwatch),
      ];
    case 'FoundCopies': {
      const { copies, problems } = msg.found;
      const troubles = problems.reduce(
        (soFar, error) => report(soFar, 'the stopwatch', error),
        model.troubles,
      );
      return [
        { ...model, troubles },
        Task.perform(Time.now, (now) => ({ type: 'TimedCopies', copies, now })),
      ];
    }
    case 'TimedCopies': {
      const merged = msg.copies.reduce(
        (ours, theirs) => Stopwatch.merge(ours, theirs, msg.now),
        model.stopwatch,
      );
      const wasSetBack = msg.copies.some((copy) => Stopwatch.wasClockSetBack(copy, msg.now));
      return [withStopwatch(model, merged), wasSetBack ? saveReading(merged) : Cmd.none];
    }

    case 'TurnedPage':
      return [{ ...model, topLap: msg.topLap }, Cmd.none];
    case 'ClickedExport': {
      const content = lapsToCsv(model.stopwatch.laps);
      return [model, Files.download({ name: 'stopwatch-laps.csv', type: 'text/csv', content })];
    }

    case 'ChoseHours':
      return changeSettings(model, (settings) => ({ ...settings, hours: msg.hours }));
    case 'TypedCity':
      return [{ ...model, cityField: { text: msg.text, error: null } }, Cmd.none];
    case 'SubmittedCity': {
      const { text } = model.cityField;
      const choice = chooseCity(model.settings, model.flags.zones, text);
      if (choice.type === 'Refused') {
        return [{ ...model, cityField: { text, error: choice.reason } }, focus(CITY_FIELD)];
      }
      const emptied = { ...model, cityField: { text: '', error: null } };
      return changeSettings(emptied, (settings) => addCity(settings, choice.city));
    }
    case 'RemovedCity': {
      const [next, saving] = changeSettings(model, (settings) => removeCity(settings, msg.city));
      const cityField = { ...model.cityField, error: null };
      return [{ ...next, cityField }, Cmd.batch([saving, focus(ADD_BUTTON)])];
    }
    case 'GotSettings':
      return [withStoredSettings(model, msg.result), Cmd.none];

    // If storage had been failing, it works again, and what it missed can follow.
    case 'SavedChange':
      return [
        model,
        hasUnsaved(model.troubles, msg.subject) ? saveWhole(model, msg.subject) : Cmd.none,
      ];
    case 'SavedWhole':
      return [{ ...model, troubles: markSaved(model.troubles, msg.subject) }, catchUp];
    case 'FailedToSave':
      return [{ ...model, troubles: report(model.troubles, msg.subject, msg.error) }, Cmd.none];
    case 'ClickedTryAgain': {
      const saves = model.troubles
        .filter(isUnsaved)
        .map(({ subject }) => saveWhole(model, subject));
      return [model, Cmd.batch([...saves, focus(START_BUTTON)])];
    }
    case 'DismissedTroubles':
      return [{ ...model, troubles: model.troubles.filter(isUnsaved) }, focus(START_BUTTON)];
  }
}

const timePress = (button: Button): Cmd<Msg> =>
  Task.perform(Time.now, (now) => ({ type: 'TimedPress', button, now }));

function press(button: Button, now: number, model: Model): Next {
  const before = model.stopwatch;
  switch (button) {
    case 'Start':
    case 'Pause': {
      const after =
        button === 'Start' ? Stopwatch.start(before, now) : Stopwatch.pause(before, now);
      return [withStopwatch(model, after), save(Stored.saveTimer(after))];
    }
    case 'Lap': {
      const after = Stopwatch.lap(before, now);
      const lap = Laps.last(after.laps);
      if (!lap || after === before) return [model, Cmd.none];
      return [withStopwatch(model, after), save(Stored.saveLap(after.run, lap))];
    }
    case 'Reset': {
      if (before.timer.type === 'Ready') return [model, Cmd.none];
      const after = Stopwatch.reset(before, now);
      const beforeReset =
        Laps.count(before.laps) > 0 ? Stopwatch.advance(before, now) : model.beforeReset;
      return [{ ...withStopwatch(model, after), beforeReset }, save(Stored.saveStopwatch(after))];
    }
    case 'Undo': {
      if (!model.beforeReset) return [model, Cmd.none];
      const after = Stopwatch.restore(before, model.beforeReset, now);
      return [
        withStopwatch(model, after),
        Cmd.batch([save(Stored.saveStopwatch(after)), focus(START_BUTTON)]),
      ];
    }
  }
}

/** Whichever tab made the change, laps end the offer to undo, and a new run turns the table back. */
const withStopwatch = (model: Model, stopwatch: Stopwatch.Stopwatch): Model => ({
  ...model,
  stopwatch,
  beforeReset: Laps.count(stopwatch.laps) === 0 ? model.beforeReset : null,
  topLap: stopwatch.run === model.stopwatch.run ? model.topLap : 'Newest',
});

function withStoredSettings(model: Model, result: Result<Settings | null, StorageError>): Model {
  if (result.ok) {
    const keepOurs = hasUnsaved(model.troubles, 'the clocks');
    return result.value && !keepOurs ? { ...model, settings: result.value } : model;
  }
  // Loading the stopwatch reports this. Here it would count the defaults as changes to be saved.
  if (result.error.type === 'Blocked') return model;
  return { ...model, troubles: report(model.troubles, 'the clocks', result.error) };
}

const changeSettings = (model: Model, change: (settings: Settings) => Settings): Next => [
  { ...model, settings: change(model.settings) },
  save(Stored.changeSettings(model.settings, change), 'the clocks'),
];

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));
