import { expect, test } from 'vitest';
import { citiesOf, findCities } from './cities.ts';
import { isZone } from './clock.ts';

const zones = Intl.supportedValuesOf('timeZone');

test('every city on offer has a real zone, and is found by its name', () => {
  for (const city of citiesOf(zones)) {
    expect(isZone(city.zone), city.zone).toBe(true);
    expect(findCities(zones, city.name)).toEqual([city]);
  }
});

test.each([
  ['  PARIS ', 'Paris'],
  ['sao paulo', 'São Paulo'],
  ['Zürich', 'Zurich'],
  ['St. John’s', 'St Johns'],
  ['delhi', 'New Delhi'],
  ['reykj', 'Reykjavik'],
  ['Calcutta', 'Kolkata'],
  ['Kiev', 'Kyiv'],
  ['Europe/Kyiv', 'Kyiv'],
  ['america/los angeles', 'Los Angeles'],
  ['America/Argentina/Buenos_Aires', 'Buenos Aires'],
  ['utc', 'UTC'],
])('"%s" finds %s', (text, name) => {
  expect(findCities(zones, text).map((city) => city.name)).toEqual([name]);
});

test.each(['', '...', 'Atlantis', 'Mars/Olympus', 'constructor'])('"%s" finds nothing', (text) => {
  expect(findCities(zones, text)).toEqual([]);
});

test('a zone that counts backwards, as the Etc ones do, is not offered under a misleading name', () => {
  expect(findCities(zones, 'Etc/GMT+5')).toEqual([{ name: 'Etc/GMT+5', zone: 'Etc/GMT+5' }]);
});
