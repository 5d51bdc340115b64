import { choice, field, Icons, icon, panel, pushButton, readout } from '@tea-core/ui';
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
import { type City, citiesOf } from './cities.ts';
import {
  describeDifference,
  type Format,
  formatDate,
  formatTime,
  timeOfDay,
  usualHours,
} from './clock.ts';
import { ADD_BUTTON, CITY_FIELD, type Flags, type Model, type Msg } from './model.ts';
import type { Settings } from './settings.ts';

export function view({ clock, flags, settings, cityField }: Model): Html<Msg> {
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
