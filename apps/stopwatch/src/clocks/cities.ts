// The places that can have a world clock, and finding one from what the user typed.
import { isZone } from './clock.ts';

export interface City {
  readonly name: string;
  readonly zone: string;
}

/** Browsers list some zones under former names, and none under these cities that share one. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  'Africa/Asmera': ['Asmara'],
  'Africa/Johannesburg': ['Johannesburg', 'Cape Town'],
  'America/Chicago': ['Chicago', 'Austin', 'Dallas', 'Houston'],
  'America/Godthab': ['Nuuk'],
  'America/Los_Angeles': ['Los Angeles', 'Las Vegas', 'San Francisco', 'Seattle'],
  'America/New_York': ['New York', 'Atlanta', 'Boston', 'Miami', 'Washington'],
  'America/Sao_Paulo': ['São Paulo', 'Rio de Janeiro'],
  'America/Toronto': ['Toronto', 'Montreal', 'Ottawa'],
  'Asia/Calcutta': ['Kolkata', 'Bengaluru', 'Chennai', 'Mumbai', 'New Delhi'],
  'Asia/Dubai': ['Dubai', 'Abu Dhabi'],
  'Asia/Katmandu': ['Kathmandu'],
  'Asia/Rangoon': ['Yangon'],
  'Asia/Saigon': ['Ho Chi Minh City'],
  'Asia/Shanghai': ['Shanghai', 'Beijing', 'Shenzhen'],
  'Asia/Tokyo': ['Tokyo', 'Osaka'],
  'Atlantic/Faeroe': ['Faroe'],
  'Europe/Berlin': ['Berlin', 'Frankfurt', 'Hamburg', 'Munich'],
  'Europe/Kiev': ['Kyiv'],
  'Europe/London': ['London', 'Edinburgh', 'Manchester'],
  'Europe/Madrid': ['Madrid', 'Barcelona'],
  'Europe/Rome': ['Rome', 'Milan'],
  'Europe/Zurich': ['Zurich', 'Geneva'],
  'Pacific/Auckland': ['Auckland', 'Wellington'],
  UTC: ['UTC'],
};

/** The city that a zone is named for: "Buenos Aires" for `America/Argentina/Buenos_Aires`. */
function nameOf(zone: string): string {
  // `Etc/GMT+5` is five hours behind GMT, so its last part alone would mislead.
  if (/^etc\//i.test(zone)) return zone;
  return NAMES[zone]?.[0] ?? lastPart(zone).replaceAll('_', ' ');
}

const lastPart = (zone: string): string => zone.slice(zone.lastIndexOf('/') + 1);

/** Every city on offer, by name, given the zones that the browser lists. */
export function citiesOf(zones: readonly string[]): City[] {
  const cities = [...zones, ...Object.keys(NAMES)].flatMap((zone) =>
    (NAMES[zone] ?? [nameOf(zone)]).map((name) => ({ name, zone })),
  );
  const byName = new Map(cities.map((city) => [simplify(city.name), city]));
  return [...byName.values()].sort((one, other) => one.name.localeCompare(other.name, 'en'));
}

/** The city or zone with this name, or else all cities with a word that begins so. */
export function findCities(zones: readonly string[], text: string): City[] {
  const wanted = simplify(text);
  if (wanted === '') return [];
  const cities = citiesOf(zones);
  const named = cities.find(({ name }) => simplify(name) === wanted);
  if (named) return [named];

  const zone =
    zones.find((listed) => [simplify(listed), simplify(lastPart(listed))].includes(wanted)) ??
    text.trim();
  if (zone.includes('/') && isZone(zone)) return [{ name: nameOf(zone), zone }];
  return cities.filter(({ name }) => ` ${simplify(name)}`.includes(` ${wanted}`));
}

/** Forgives case, accents and punctuation. */
const simplify = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.'’]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
