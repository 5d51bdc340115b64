import { gpx } from '@tmcw/togeojson';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixAt, line, NOON, TAVEUNI } from '../fixtures/receiver.ts';
import { toGeoJson } from './geojson.ts';
import { toGpx } from './gpx.ts';
import { addPoint } from './live-track.ts';
import { toPoint } from './point.ts';
import { emptyTrack, segmentsOf } from './track.ts';

const trackOf = (...segments) =>
  segments
    .flatMap((fixes) => fixes.map((fix, index) => toPoint(fix, index === 0 ? 'None' : 'Line')))
    .reduce(addPoint, emptyTrack);

const through = (...longitudes) =>
  longitudes.map((longitude, index) => fixAt({ latitude: index, longitude }, NOON + 2000 * index));

/** With Tom MacWright's togeojson, which shares no code with the writer. */
const readGpx = (text) =>
  gpx(new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'text/xml')).features;

test('an independent parser reads back every segment, place, height and time of a GPX file', () => {
  const range = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
  const fix = fc
    .tuple(range(90), range(180), fc.option(range(9000)), fc.nat())
    .map(([latitude, longitude, altitude, ms]) =>
      fixAt({ latitude, longitude }, NOON + ms, { altitude }),
    );
  fc.assert(
    fc.property(fc.array(fc.array(fix, { minLength: 2 }), { minLength: 2 }), (segments) => {
      const track = trackOf(...segments);
      const [{ geometry, properties }] = readGpx(toGpx(track, 'Walk'));
      const each = (read) => segmentsOf(track).map((points) => points.map(read));
      expect(geometry.coordinates).toEqual(
        each(({ longitude, latitude, altitude }) =>
          [longitude, latitude, altitude].filter((value) => value !== null),
        ),
      );
      expect(properties.coordinateProperties.times).toEqual(
        each(({ time }) => new Date(time).toISOString()),
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('GPX has no exponents, no longitude of 180, and the height before the time', () => {
  const fixes = [180, 179.999_999_99, 1e-7].map((longitude) =>
    fixAt({ latitude: -1e-9, longitude }, NOON, { altitude: 1e-7 }),
  );
  expect(toGpx(trackOf(fixes), 'Walk').match(/<trkpt.*?<time>/g)).toEqual([
    '<trkpt lat="0.0000000" lon="-180.0000000"><ele>0.0</ele><time>',
    '<trkpt lat="0.0000000" lon="-180.0000000"><ele>0.0</ele><time>',
    '<trkpt lat="0.0000000" lon="0.0000001"><ele>0.0</ele><time>',
  ]);
});

test('a name stays text in GPX', () => {
  const name = 'Fish & <b>chips</b> ]]>';
  expect(readGpx(toGpx(trackOf(line()), name))[0].properties.name).toBe(name);
  expect(readGpx(toGpx(trackOf(line()), 'a\0b\ud800c'))[0].properties.name).toBe('a b c');
});

test('GPX crosses the 180th meridian in one segment', () => {
  const [{ geometry }] = readGpx(toGpx(trackOf(line({ from: TAVEUNI })), 'Walk'));
  expect(geometry.type).toBe('LineString');
  expect(geometry.coordinates.at(0)[0]).toBe(179.999);
  expect(geometry.coordinates.at(-1)[0]).toBeCloseTo(-179.9997, 4);
});

const features = (track) => JSON.parse(toGeoJson(track, 'Walk')).features;

test('GeoJSON has a feature for each segment, longitude first, and a lone point is a Point', () => {
  const lone = fixAt({ latitude: 5, longitude: 6 }, NOON + 60_000, { altitude: 7 });
  const [first, second] = features(trackOf(through(10, 20), [lone]));
  expect(first.geometry).toEqual({
    type: 'LineString',
    coordinates: [
      [10, 0],
      [20, 1],
    ],
  });
  expect(first.properties).toEqual({
    name: 'Walk',
    coordinateProperties: { times: ['2025-01-01T12:00:00.000Z', '2025-01-01T12:00:02.000Z'] },
  });
  expect(second.geometry).toEqual({ type: 'Point', coordinates: [6, 5, 7] });
});

test('GeoJSON positions are of one length when the altitude comes and goes, and none is lost', () => {
  const fixes = through(10, 20, 30).map((fix, at) => ({ ...fix, altitude: [7, null, 9][at] }));
  const [{ geometry, properties }] = features(trackOf(fixes));
  expect(geometry.coordinates.join(' ')).toBe('10,0 20,1 30,2');
  expect(properties.coordinateProperties.altitudes).toEqual([7, null, 9]);
});

test('GeoJSON is cut at the 180th meridian, in both directions', () => {
  const [{ geometry, properties }] = features(trackOf(through(179, -179, 179)));
  expect(geometry.type).toBe('MultiLineString');
  expect(geometry.coordinates.map((part) => part.join(' '))).toEqual([
    '179,0 180,0.5',
    '-180,0.5 -179,1 -180,1.5',
    '180,1.5 179,2',
  ]);
  expect(properties.coordinateProperties.times[0][1]).toBe('2025-01-01T12:00:01.000Z');
});

test('GeoJSON copes with a point exactly on the 180th meridian', () => {
  const [{ geometry }] = features(trackOf(through(179, 180, 179)));
  expect(geometry.coordinates.map((part) => part.join(' '))).toEqual([
    '179,0 180,1',
    '-180,1 -180,1 -180,1',
    '180,1 179,2',
  ]);
});
