// A child: the time here and in the user's cities, and the settings for both.
import { choice, field, Icons, icon, panel, pushButton, readout, Synced } from '@tea-core/ui';
import { Cmd, Dom, Embed, Step, Task } from 'tea-core';
import {
  button,
  datalist,
  div,
  form,
  type Html,
  input,
  lazy,
  li,
  option,
  p,
  strong,
  ul,
} from 'tea-core/html';
import { floorTo, MINUTE, SECOND } from '../duration.ts';
import { clockFace } from '../faces.ts';
import { settingsStore } from '../storage.ts';
import { type City, citiesOf } from './cities.ts';
import {
  describeDifference,
  type Format,
  formatDate,
  formatTime,
  type Hours,
  timeOfDay,
  usualHours,
} from './clock.ts';
import { apply, type Change, chooseCity, defaults, type Settings } from './settings.ts';

export interface Flags {
  readonly locale: string;
  /** The user's own time zone. */
  readonly zone: string;
  /** The time zones that the browser lists. */
  readonly zones: readonly string[];
}

/** `init` is pure too, so the first model cannot know the time. */
export type Clock = { readonly type: 'Unknown' } | { readonly type: 'Known'; readonly now: number };

export interface Model {
  readonly flags: Flags;
  readonly settings: Synced.Model<Settings, Change>;
  readonly cityField: { readonly text: string; readonly error: string | null };
}

type Msg =
  | { readonly type: 'ChoseHours'; readonly hours: Hours }
  | { readonly type: 'TypedCity'; readonly text: string }
  | { readonly type: 'SubmittedCity' }
  | { readonly type: 'RemovedCity'; readonly city: City };

/** The ids of the controls that `update` moves the focus to. */
const CITY_FIELD = 'city';
const ADD_BUTTON = 'add';

const Saved = Synced.define(settingsStore, apply);
const settings = Embed.one('settings', Saved, { toMsg: (): Msg | null => null });

const EMPTY_FIELD = { text: '', error: null };

export const init = (flags: Flags): Model => ({
  flags,
  settings: Saved.init(defaults),
  cityField: EMPTY_FIELD,
});

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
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
  settings.step(model, (saved) => Saved.change(saved, what));

export const tryAgain = (model: Model): Step<Model, Msg> => settings.step(model, Saved.tryAgain);

const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));

function view({ flags, settings, cityField }: Model, { clock }: { clock: Clock }): Html<Msg> {
  const second = clock.type === 'Known' ? floorTo(SECOND, clock.now) : null;
  return lazy(clocksPanel, [second, flags, settings.value, cityField]);
}

function clocksPanel(
  now: number | null,
  flags: Flags,
  settings: Settings,
  cityField: Model['cityField'],
): Html<Msg> {
  const hours = settings.hours ?? usualHours(flags.locale);
  const hoursChoice = choice({
    label: 'Hours',
    hideLabel: true,
    options: [
      [12, '12-hour'],
      [24, '24-hour'],
    ],
    value: hours,
    onChoose: (hours): Msg => ({ type: 'ChoseHours', hours }),
  });
  return panel({ title: 'Clocks', actions: [hoursChoice] }, [
    div({ class: 'clocks-head' }, [
      homeClock(now, flags.zone, { locale: flags.locale, hours }),
      cityForm(cityField, flags.zones),
    ]),
    now !== null &&
      settings.cities.length > 0 &&
      ul(
        { class: 'world-clocks' },
        settings.cities.map((city) =>
          lazy(worldClock, [city, floorTo(MINUTE, now), flags, hours], city.name),
        ),
      ),
  ]);
}

const homeClock = (now: number | null, zone: string, format: Format): Html<never> =>
  div({ class: 'home-clock' }, [
    clockFace(now === null ? null : timeOfDay(now, zone), true),
    div({}, [
      readout('Current time', now === null ? 'Unknown' : formatTime(now, zone, format, '2-digit')),
      now !== null && p({ class: 'note' }, [formatDate(now, zone, format.locale)]),
    ]),
  ]);

const worldClock = (
  city: City,
  now: number,
  { locale, zone }: Flags,
  hours: Format['hours'],
): Html<Msg> =>
  li({ class: 'world-clock' }, [
    clockFace(timeOfDay(now, city.zone)),
    div({ class: 'world-clock-text' }, [
      div({ class: 'row spread' }, [
        strong({}, [city.name]),
        p({ class: 'world-clock-time' }, [formatTime(now, city.zone, { locale, hours })]),
      ]),
      p({ class: 'note' }, [describeDifference(now, city.zone, zone)]),
    ]),
    pushButton(
      `Remove ${city.name}`,
      { type: 'RemovedCity', city },
      { kind: 'quiet', icon: Icons.close, iconOnly: true },
    ),
  ]);

const cityForm = ({ text, error }: Model['cityField'], zones: Flags['zones']): Html<Msg> =>
  form({ class: 'city-form', onSubmit: { type: 'SubmittedCity' } }, [
    field<Msg>({ id: CITY_FIELD, label: 'City or time zone', error }, (tied) =>
      div({ class: 'city-entry' }, [
        input({
          ...tied,
          list: 'cities',
          autocomplete: 'off',
          maxlength: 60,
          value: text,
          onInput: (text) => ({ type: 'TypedCity', text }),
        }),
        button({ type: 'submit', id: ADD_BUTTON, class: 'button' }, [icon(Icons.plus), 'Add']),
      ]),
    ),
    p({ class: 'visually-hidden', 'aria-live': 'polite' }, [error && 'No clock was added.']),
    lazy(suggestions, [zones]),
  ]);

const suggestions = (zones: Flags['zones']): Html<never> =>
  datalist(
    { id: 'cities' },
    citiesOf(zones).map(({ name }) => option({ value: name }, [])),
  );

export const program = Embed.parent({ update, view }, [settings]);
