import { Synced } from '@tea-core/ui';
import { Cmd, Dom, Embed, Step, Sub, Task, Time } from 'tea-core';
import { SECOND } from '../duration.ts';
import { settingsStore } from '../storage.ts';
import { ADD_BUTTON, CITY_FIELD, type Flags, type Model, type Msg } from './model.ts';
import { apply, type Change, chooseCity, defaults } from './settings.ts';
import { view } from './view.ts';

const Settings = Synced.define(settingsStore, apply);
const settings = Embed.one('settings', Settings, { toMsg: (): Msg | null => null });

const EMPTY_FIELD = { text: '', error: null };

const ticked = (now: number): Msg => ({ type: 'Ticked', now });
const askTheTime = Task.perform(Time.now, ticked);

export const initial = (flags: Flags): Model => ({
  flags,
  clock: { type: 'Unknown' },
  visible: true,
  settings: Settings.init(defaults),
  cityField: EMPTY_FIELD,
});

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'Ticked':
      return [{ ...model, clock: { type: 'Known', now: msg.now } }, Cmd.none];

    // This also comes at the start, and so ends the time for which the clock is unknown.
    case 'ChangedVisibility':
      return [{ ...model, visible: msg.visible }, askTheTime];

    case 'ChoseHours':
      return change(model, { type: 'SetHours', hours: msg.hours });

    case 'TypedCity':
      return [{ ...model, cityField: { text: msg.text, error: null } }, Cmd.none];

    case 'SubmittedCity': {
      const { text } = model.cityField;
      const choice = chooseCity(model.settings.value, model.flags.zones, text);
      return choice.type === 'Refused'
        ? [{ ...model, cityField: { text, error: choice.reason } }, focus(CITY_FIELD)]
        : change({ ...model, cityField: EMPTY_FIELD }, { type: 'AddCity', city: choice.city });
    }

    case 'RemovedCity': {
      const cleared = { ...model, cityField: { ...model.cityField, error: null } };
      return Step.also(change(cleared, { type: 'RemoveCity', city: msg.city }), focus(ADD_BUTTON));
    }
  }
}

const change = (model: Model, what: Change): Step<Model, Msg> =>
  settings.step(model, (saved) => Settings.change(saved, what));

export const tryAgain = (model: Model): Step<Model, Msg> => settings.step(model, Settings.tryAgain);

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));

const subscriptions = ({ visible }: Model): Sub<Msg> =>
  Sub.batch([
    visible ? Time.every({ ms: SECOND, from: 0 }, ticked) : Sub.none,
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
  ]);

export const program = Embed.parent({ update, subscriptions, view }, [settings]);
