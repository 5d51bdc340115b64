import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, distance, headingTo, longitudeNear, travel } from './geodesy.ts';

const at = (latitude, longitude) => ({ latitude, longitude });
const dms = (degrees, minutes, seconds) => degrees + minutes / 60 + seconds / 3600;

test.each([
  {
    line: 'Flinders Peak to Buninyong, from Geoscience Australia’s example of Vincenty’s formulae',
    from: at(-dms(37, 57, 3.7203), dms(144, 25, 29.5244)),
    to: at(-dms(37, 39, 10.1561), dms(143, 55, 35.3839)),
    metres: 54_972.271,
  },
  {
    line: 'Wellington to Salamanca, nearly antipodal, from GeographicLib’s README',
    from: at(-41.32, 174.81),
    to: at(40.96, -5.5),
    metres: 19_959_679.267,
  },
  {
    line: 'the equator to the pole, the meridian quadrant of GRS 80',
    from: at(0, 0),
    to: at(90, 0),
    metres: 10_001_965.729,
  },
  {
    line: 'a degree of the equator across 180°, from WGS 84’s radius of 6,378,137 m',
    from: at(0, 179.5),
    to: at(0, -179.5),
    metres: 111_319.491,
  },
])('to the centimetre: $line', ({ from, to, metres }) => {
  expect(Math.abs(distance(from, to) - metres)).toBeLessThan(0.01);
});

test('halfway across the 180th meridian is on it, and not at Greenwich', () => {
  expect(between(at(10, 179), at(12, -179), 0.5)).toEqual(at(11, -180));
});

test('a longitude is named near another', () => {
  expect([longitudeNear(-179, 179), longitudeNear(179, -179), longitudeNear(5, 720)]).toEqual([
    181, -181, 725,
  ]);
});

test('travelling somewhere and measuring the way there agree', () => {
  const range = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      range(-89, 89),
      range(-180, 180),
      range(1, 359),
      range(1, 1e6),
      (latitude, longitude, heading, metres) => {
        const from = at(latitude, longitude);
        const to = travel(from, heading, metres);
        expect(distance(from, to)).toBeCloseTo(metres, 3);
        expect(headingTo(from, to)).toBeCloseTo(heading, 3);
      },
    ),
    { seed: 1 },
  );
});

test('the quick measure of a short way is within a millimetre of the geodesic', () => {
  const range = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      range(-89, 89),
      range(-180, 180),
      range(0, 360),
      range(0, 800),
      (latitude, longitude, heading, metres) => {
        const from = { latitude, longitude };
        expect(Math.abs(distance(from, travel(from, heading, metres)) - metres)).toBeLessThan(
          0.001,
        );
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
