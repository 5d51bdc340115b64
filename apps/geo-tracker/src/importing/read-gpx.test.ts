import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gpxFile, trackOf, trackPoint } from '../fixtures/gpx.ts';
import { NOON } from '../fixtures/receiver.ts';
import { toGpx } from '../track/gpx.ts';
import { pointsOf, totalsOf, trackFrom } from '../track/track.ts';
import { MOST_TRACKS } from './gpx-file.ts';
import { readGpx } from './read-gpx.ts';

const read = (text, encoding = 'utf8') => readGpx(Buffer.from(text, encoding));
const firstTrack = async (text) => (await read(text)).value.tracks[0].track;
const rounded = ({ distance, bridged }) => [distance, bridged].map(Math.round);

const THREE = [0, 1, 2].map((step) => trackPoint(step, { seconds: 60 * step, ele: 10 * step }));
const PLAIN = gpxFile(trackOf('Walk', THREE));

test('places, heights and times are read', async () => {
  expect(pointsOf(await firstTrack(PLAIN))[1]).toEqual({
    latitude: 0,
    longitude: 10.001,
    altitude: 10,
    accuracy: null,
    time: NOON + 60_000,
    join: 'Line',
  });
});

test.each([
  ['GPX 1.0', PLAIN.replace('"1.1" creator', '"1.0" creator').replace('GPX/1/1', 'GPX/1/0')],
  ['no namespace or declaration', PLAIN.replace(/^.*<gpx[^>]*>/s, '<gpx>')],
  ['a prefix on every element', PLAIN.replaceAll(/<(\/?)(\w)/g, '<$1g:$2')],
  ['a byte order mark and a comment', `\uFEFF${PLAIN.replace('<gpx', '<!-- <trk> --><gpx')}`],
  ['white space around values', PLAIN.replaceAll(/>([^<\s]+)</g, '>\r\n\t$1\r\n<')],
  ['single quotes', PLAIN.replaceAll('"', "'")],
  ['decimal commas', PLAIN.replaceAll('lon="10.', 'lon="10,')],
  ['times with no zone', PLAIN.replaceAll('.000Z', '')],
  ['times with an offset', PLAIN.replaceAll('T12', 'T14').replaceAll('.000Z', '.0000000+02:00')],
  ['a name in CDATA', PLAIN.replace('Walk', '<![CDATA[Walk]]>')],
  ['an empty track and segment', PLAIN.replace('<trk>', '<trk/><trk><trkseg/>')],
  [
    'metadata',
    PLAIN.replace(
      '<trk>',
      '<metadata><name>File</name><time>2000-01-01T00:00:00Z</time></metadata><trk>',
    ),
  ],
  [
    'extensions',
    PLAIN.replaceAll(
      '</trkpt>',
      '<name>P</name><extensions><x:ele>9</x:ele><x:time>9</x:time></extensions></trkpt>',
    ),
  ],
])('%s makes no difference', async (_name, text) => {
  expect(text).not.toBe(PLAIN);
  expect(await read(text)).toEqual(await read(PLAIN));
});

test.each([
  ['Latin-1', PLAIN.replace('UTF-8', 'ISO-8859-1'), 'latin1'],
  ['UTF-16', `\uFEFF${PLAIN.replace('UTF-8', 'UTF-16')}`, 'utf16le'],
  ['UTF-8 that says it is UTF-16', PLAIN.replace('UTF-8', 'UTF-16'), 'utf8'],
])('a name is read from %s, with a bare ampersand', async (_name, text, encoding) => {
  const { value } = await read(text.replace('Walk', 'Büß & &lt;co&gt;'), encoding);
  expect(value.tracks[0].name).toBe('Büß & <co>');
});

test('tracks and routes are read apart, and a route has no times', async () => {
  const route = `<rte><name>Plan</name>${THREE.join('').replaceAll('trkpt', 'rtept')}</rte>`;
  const { value } = await read(gpxFile(route, trackOf('A', THREE), trackOf('B', THREE.slice(1))));
  const figures = value.tracks.map(({ name, track }) => {
    const { distance, time } = totalsOf(track);
    return [name, Math.round(distance), time];
  });
  expect(figures).toEqual([
    ['Plan', 223, 0],
    ['A', 223, 120_000],
    ['B', 111, 60_000],
  ]);
});

test('times and heights may be missing or unreadable on any point', async () => {
  const odd = trackPoint(1).replace('></', '><ele></ele><time>noon</time></');
  const track = await firstTrack(gpxFile(trackOf('', [THREE[0], odd, THREE[2], trackPoint(3)])));
  expect(pointsOf(track).map(({ altitude, time }) => [altitude, time])).toEqual([
    [0, NOON],
    [null, null],
    [20, NOON + 120_000],
    [null, null],
  ]);
  expect(rounded(totalsOf(track))).toEqual([334, 0]);
});

describe('a gap', () => {
  const at = (step, seconds) => trackPoint(step, { seconds });

  test.each([
    ['between segments is bridged', [[at(0, 0), at(1, 60)], [at(3, 120)]], [334, 223]],
    ['in time is bridged', [[at(0, 0), at(1, 60), at(3, 600)]], [334, 223]],
    ['with no times is bridged', [[at(0)], [at(2), at(3)]], [334, 223]],
    ['that nobody could cross is not', [[at(0, 0), at(1, 60)], [at(3000, 120)]], [111, 0]],
  ])('%s', async (_name, segments, expected) => {
    expect(rounded(totalsOf(await firstTrack(gpxFile(trackOf('', ...segments)))))).toEqual(
      expected,
    );
  });
});

test('what is left out is counted', async () => {
  const bad = ['lat="0" lon="0"', 'lat="91" lon="1"', 'lat="" lon="1"', 'lon="1"'].map(
    (place) => `<trkpt ${place}/>`,
  );
  const { value } = await read(gpxFile('<wpt lat="1" lon="1"/>', trackOf('', [...bad, ...THREE])));
  expect(value.leftOut).toEqual({ badPoints: 4, strays: 0, waypoints: 1, isCutShort: false });
  expect(totalsOf(value.tracks[0].track).points).toBe(3);
});

test.each([
  ['a stray point is left out', [0, 0.5, 9, 1.5, 2], 1, 223],
  ['a turn for home is kept', [0, 4, 8, 4, 0], 0, 1781],
  ['so is one with no way around it', [0, 8, 0], 0, 1781],
])('%s', async (_name, steps, strays, metres) => {
  const points = steps.map((step, index) => trackPoint(step, { seconds: 30 * index }));
  const { value } = await read(gpxFile(trackOf('', points)));
  expect(value.leftOut.strays).toBe(strays);
  expect(rounded(totalsOf(value.tracks[0].track))).toEqual([metres, 0]);
});

test('a file that is cut short anywhere gives its whole points, and says so', async () => {
  const whole = pointsOf(await firstTrack(PLAIN));
  for (let length = PLAIN.indexOf('</trkpt>') + 8; length < PLAIN.indexOf('</gpx>'); length++) {
    const text = PLAIN.slice(0, length);
    const { value } = await read(text);
    expect(value.leftOut.isCutShort).toBe(true);
    expect(pointsOf(value.tracks[0].track)).toEqual(
      whole.slice(0, text.split('</trkpt>').length - 1),
    );
  }
});

test.each([
  ['nothing', '', 'NotGpx'],
  ['JSON', '{"type":"FeatureCollection"}', 'NotGpx'],
  ['KML', '<?xml version="1.0"?><kml><Document/></kml>', 'NotGpx'],
  ['endless nesting', `<gpx>${'<a>'.repeat(200_000)}`, 'NotGpx'],
  ['waypoints alone', gpxFile('<wpt lat="1" lon="1"/>'), 'NoTrack'],
  ['too many tracks', gpxFile('<trk/>'.repeat(MOST_TRACKS + 1)), 'TooManyTracks'],
])('%s is refused', async (_name, text, type) => {
  expect((await read(text)).error.type).toBe(type);
});

test('an exported track is imported as it was', async () => {
  const point = fc.record({
    step: fc.nat(20),
    altitude: fc.option(fc.integer({ min: -400, max: 9000 })),
    isTimed: fc.boolean(),
    join: fc.constantFrom('Line', 'Bridge', 'None'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(point, { minLength: 1 }), async (given) => {
      const points = given.map(({ step, altitude, isTimed, join }, index) => ({
        latitude: 1,
        longitude: step / 1000,
        altitude,
        accuracy: null,
        time: isTimed ? NOON + 60_000 * index : null,
        join: index === 0 ? 'None' : join,
      }));
      expect(pointsOf(await firstTrack(toGpx(trackFrom(points), 'Walk')))).toEqual(points);
    }),
    { seed: 1 },
  );
});
