import { type City, findCities } from './cities.ts';
import type { Hours } from './clock.ts';

export interface Settings {
  /** `null` follows the locale. */
  readonly hours: Hours | null;
  readonly cities: readonly City[];
}

export const MOST_CITIES = 12;

export const defaults: Settings = {
  hours: null,
  cities: [
    { name: 'New York', zone: 'America/New_York' },
    { name: 'London', zone: 'Europe/London' },
    { name: 'Tokyo', zone: 'Asia/Tokyo' },
  ],
};

const has = ({ cities }: Settings, city: City): boolean =>
  cities.some(({ name }) => name === city.name);

export type Change =
  | { readonly type: 'SetHours'; readonly hours: Hours }
  | { readonly type: 'AddCity' | 'RemoveCity'; readonly city: City };

export function apply(settings: Settings, change: Change): Settings {
  const { cities } = settings;
  switch (change.type) {
    case 'SetHours':
      return { ...settings, hours: change.hours };
    case 'AddCity':
      return has(settings, change.city)
        ? settings
        : { ...settings, cities: [...cities, change.city] };
    case 'RemoveCity':
      return { ...settings, cities: cities.filter(({ name }) => name !== change.city.name) };
  }
}

export type Choice =
  | { readonly type: 'Chosen'; readonly city: City }
  | { readonly type: 'Refused'; readonly reason: string };

/** The city that the user means to add, or why there is none. */
export function chooseCity(settings: Settings, zones: readonly string[], text: string): Choice {
  const refuse = (reason: string): Choice => ({ type: 'Refused', reason });
  if (settings.cities.length >= MOST_CITIES) {
    return refuse(`There is room for ${MOST_CITIES} clocks. Remove one first.`);
  }
  if (text.trim() === '') return refuse('Type the name of a city.');

  const [city, other] = findCities(zones, text);
  if (!city) return refuse(`“${text.trim()}” is not on the list. Try a large city near it.`);
  if (other) return refuse(`Several cities match, such as ${city.name} and ${other.name}.`);
  return has(settings, city) ? refuse(`${city.name} is here already.`) : { type: 'Chosen', city };
}
