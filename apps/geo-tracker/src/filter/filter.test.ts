import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixAt, GREENWICH, line, NOON, TAVEUNI, withError } from '../fixtures/receiver.ts';
import { distance, travel } from '../track/geodesy.ts';
import { addFix, emptyRecorder, start, stop, tick } from '../track/recorder.ts';
import { pointsOf, segmentsOf, totalsOf } from '../track/track.ts';

const recording = (fixes) => fixes.reduce(addFix, start(emptyRecorder, NOON));
const trackOf = (fixes) => stop(recording(fixes), NOON).track;
const totals = (fixes) => totalsOf(trackOf(fixes));

const expectWithin = (actual, expected, share) =>
  expect(Math.abs(actual - expected) / expected, `${actual} m`).toBeLessThanOrEqual(share);

/** Some fixes, with the ones at these indexes somewhere else. */
const displaced = (fixes, indexes, place) =>
  fixes.map((fix, index) => (indexes.includes(index) ? { ...fix, ...place } : fix));

/** A further stretch that begins where and when the first ends. */
const andThen = (fixes, options) => [
  ...fixes,
  ...line({ from: fixes.at(-1), start: fixes.at(-1).time, ...options }).slice(1),
];

const RECEIVERS = [
  { receiver: 'scattered error', confidence: 0.95, memory: 0, seed: 1 },
  { receiver: 'wandering error', confidence: 0.95, memory: 60, seed: 2 },
  { receiver: 'scattered error, Android’s accuracy', confidence: 0.68, memory: 0, seed: 3 },
  { receiver: 'wandering error, Android’s accuracy', confidence: 0.68, memory: 20, seed: 4 },
];

describe.each(RECEIVERS)('with $receiver', (error) => {
  test('four hours of standing still add no distance', () => {
    const fixes = withError(line({ speed: 0, seconds: 4 * 3600, every: 1, accuracy: 10 }), error);
    expect(totals(fixes)).toMatchObject({ distance: 0, points: 1 });
  });

  test('a shuffle of 25 cm a second is not filtered away', () => {
    const fixes = withError(line({ speed: 0.25, seconds: 4000, every: 1, accuracy: 10 }), error);
    expectWithin(totals(fixes).distance, 1000, 0.08);
  });

  test('a walk, half an hour on a bench, and a walk on measure as the two walks', () => {
    const there = andThen(line({ seconds: 500, every: 1 }), { speed: 0, seconds: 1800, every: 1 });
    const fixes = withError(andThen(there, { heading: 0, seconds: 500, every: 1 }), error);
    expectWithin(totals(fixes).distance, 1400, 0.05);
    expect(totals(fixes).segments).toBe(1);
  });
});

test.each([
  ['a walk', 1.4, 1],
  ['a walk with a fix a minute', 1.4, 60],
  ['a bicycle', 7, 5],
  ['a car', 33, 10],
  ['a fast train', 85, 1],
  ['an airliner', 260, 1],
])('%s is measured to half a per cent, in one segment', (_name, speed, every) => {
  const { distance, segments } = totals(line({ speed, every, seconds: 600 }));
  expectWithin(distance, speed * 600, 0.005);
  expect(segments).toBe(1);
});

test('a recorded drive from Flinders Peak to Buninyong is within 0.5% of the published length', () => {
  // The start, bearing and length are those of Geoscience Australia's example.
  const from = { latitude: -37.95103342, longitude: 144.42486789 };
  const fixes = line({ from, heading: 306.86816, speed: 27.4861355, seconds: 2000, every: 1 });
  expect(distance(fixes.at(-1), { latitude: -37.65282114, longitude: 143.92649553 })).toBeLessThan(
    1,
  );
  expectWithin(totals(withError(fixes, { memory: 10 })).distance, 54_972.271, 0.005);
});

test('a car that pulls away between two fixes loses nothing', () => {
  const fixes = andThen(line({ speed: 0 }), { speed: 30, seconds: 100 });
  expectWithin(totals(fixes).distance, 3000, 0.005);
  expect(totals(fixes).segments).toBe(1);
});

test.each([
  ['one fix', 0],
  ['several fixes', 30],
])(
  'a train that speeds up in a tunnel loses nothing, after %s at the station',
  (_name, seconds) => {
    const tunnel = andThen(line({ speed: 0, seconds }), { speed: 25, seconds: 100, every: 100 });
    const { distance, segments } = totals(andThen(tunnel, { speed: 85, seconds: 20, every: 1 }));
    expectWithin(distance, 2500 + 1700, 0.005);
    expect(segments).toBe(1);
  },
);

/** Legs of one length, on each of some headings in turn. */
const legs = (metres, headings, options) => {
  const leg = (heading) => ({ ...options, heading, seconds: metres / options.speed });
  const [first, ...others] = headings.map(leg);
  return others.reduce(andThen, line(first));
};

const repeat = (times, headings) => Array.from({ length: times }, () => headings).flat();

describe.each([
  ['switchbacks', 30, repeat(2, [80, 280]), { speed: 1, every: 1, accuracy: 5 }],
  ['a hill run', 60, repeat(10, [70, 290]), { speed: 2, every: 3, accuracy: 25 }],
  ['to and fro', 40, repeat(5, [90, 270]), { speed: 1, every: 1, accuracy: 10 }],
  ['to and fro with rare fixes', 40, repeat(5, [90, 270]), { speed: 1, every: 10, accuracy: 10 }],
  ['laps of a yard', 24, repeat(5, [0, 90, 180, 270]), { speed: 3, every: 1, accuracy: 10 }],
])('%s', (_name, metres, headings, options) => {
  const fixes = legs(metres, headings, options);

  test('is measured with every bend', () => {
    expectWithin(totals(fixes).distance, metres * headings.length, 0.01);
  });

  test('is measured through wandering error', () => {
    const noisy = withError(fixes, { memory: 120 / options.every });
    expectWithin(totals(noisy).distance, metres * headings.length, 0.1);
  });
});

describe('drift that is smooth and brisk, but stays within the accuracy', () => {
  const drift = (from, start) =>
    line({ from, start, speed: 0, seconds: 3600, every: 1, accuracy: 10 }).map((fix, second) => ({
      ...fix,
      ...travel(travel(fix, 90, 9 * Math.sin(second / 7)), 0, 9 * Math.sin(second / 11)),
    }));

  test('adds nothing in an hour', () => {
    expect(totals(drift(GREENWICH, NOON)).distance).toBe(0);
  });

  test('is soon seen through after a walk', () => {
    const walk = line({ seconds: 500, every: 1, accuracy: 10 });
    const end = walk.at(-1);
    expect(totals([...walk, ...drift(end, end.time)]).distance).toBeLessThan(700 + 120);
  });
});

test('the receiver’s own speed tells pacing from drift, where the fixes alone cannot', () => {
  const fixes = legs(40, repeat(5, [90, 270]), { speed: 1, every: 1, accuracy: 25 });
  const saying = (speed) => totals(fixes.map((fix) => ({ ...fix, speed }))).distance;
  expectWithin(saying(1), 400, 0.01);
  expect(saying(0)).toBe(0);
});

test('a receiver that always says it is still is followed all the same', () => {
  const fixes = line({ seconds: 600, every: 1 }).map((fix) => ({ ...fix, speed: 0 }));
  expectWithin(totals(fixes).distance, 840, 0.01);
});

test('the corners of a block are not cut', () => {
  const fixes = [0, 270, 180].reduce(
    (before, heading) => andThen(before, { heading, seconds: 150, every: 1 }),
    line({ seconds: 150, every: 1 }),
  );
  expectWithin(totals(fixes).distance, 840, 0.03);
});

describe.each([
  ['0, 0', { latitude: 0, longitude: 0 }],
  ['nearly 0, 0', { latitude: 0.0001, longitude: 0.0001 }],
  ['a mast 3 km away', travel(GREENWICH, 0, 3000)],
  ['a reflection 200 m away', travel(GREENWICH, 0, 200)],
  ['no place', { latitude: Number.NaN, longitude: 400 }],
])('a fix at %s leaves no trace', (_name, place) => {
  test.each([
    ['as the very first', [0]],
    ['as the second', [1]],
    ['on the way', [50]],
    ['twice running', [50, 51]],
    ['as the last', [100]],
  ])('%s', (_when, indexes) => {
    const track = trackOf(displaced(line({ every: 1 }), indexes, place));
    expectWithin(totalsOf(track).distance, 140, 0.025);
    expect(totalsOf(track).segments).toBe(1);
    for (const point of pointsOf(track)) expect(point.latitude).toBeCloseTo(GREENWICH.latitude, 5);
  });
});

test('a receiver that says 0, 0 for a minute, or after a night, is never believed', () => {
  const nowhere = (start) => line({ from: { latitude: 0, longitude: 0 }, speed: 0, start });
  const fixes = [...nowhere(NOON - 110_000), ...line(), ...nowhere(NOON + 43_200_000)];
  expect(trackOf(fixes)).toEqual(trackOf(line()));
});

test('one stray fix does not end a rest', () => {
  const fixes = displaced(line({ speed: 0 }), [5], travel(GREENWICH, 0, 60));
  expect(totals(fixes).distance).toBe(0);
});

test('a jump that turns out to be true starts a segment and adds no distance', () => {
  const elsewhere = line({ from: travel(GREENWICH, 0, 50_000), start: NOON + 110_000 });
  const { distance, segments } = totals([...line(), ...elsewhere]);
  expectWithin(distance, 280, 0.02);
  expect(segments).toBe(2);
});

test('a gap starts a segment, and is bridged by a straight line that takes no time', () => {
  const later = line({ from: travel(GREENWICH, 90, 640), start: NOON + 600_000 });
  const { distance, bridged, segments, time } = totals([...line(), ...later]);
  expectWithin(distance, 780, 0.005);
  expectWithin(bridged, 500, 0.005);
  expect({ segments, time }).toEqual({ segments: 2, time: 200_000 });
});

test.each([
  ['one fix at each', 0],
  ['a wait at each', 30],
])('a metro is measured between its stations, with %s', (_name, seconds) => {
  const station = (number) =>
    line({
      from: travel(GREENWICH, 0, 1500 * number),
      start: NOON + number * (90 + seconds) * 1000,
      speed: 0,
      seconds,
    });
  expectWithin(totals([0, 1].flatMap(station)).distance, 1500, 0.005);
  expectWithin(totals([0, 1, 2, 3].flatMap(station)).distance, 4500, 0.005);
});

test.each([150, 900])('a walk with a fix every %i s keeps them all', (every) => {
  const { points, distance } = totals(line({ every, seconds: 4 * every }));
  expect(points).toBe(5);
  expectWithin(distance, 4 * every * 1.4, 0.005);
});

test('standing still with a fix every 150 s adds nothing', () => {
  const fixes = withError(line({ speed: 0, every: 150, seconds: 3600, accuracy: 10 }));
  expect(totals(fixes).distance).toBe(0);
});

test('a train is followed by vague fixes when there are no others', () => {
  const vague = andThen(line(), { speed: 30, every: 100, seconds: 600, accuracy: 500 });
  expectWithin(totals(vague).distance, 18_140, 0.005);
});

test.each([
  [5, 60],
  [30, 100],
  [30, 400],
  [150, 2000],
])('on a walk with a fix every %i s, one that is %i m astray adds nothing', (every, metres) => {
  const fixes = line({ every, seconds: 4 * every });
  const strayed = displaced(fixes, [2], travel(fixes[2], 0, metres));
  expectWithin(totals(strayed).distance, 4 * every * 1.4, 0.005);
});

test('the 180th meridian is crossed like any other', () => {
  const track = trackOf(line({ from: TAVEUNI, seconds: 200, every: 1 }));
  expectWithin(totalsOf(track).distance, 280, 0.005);
  expect(pointsOf(track).at(-1).longitude).toBeLessThan(-179.99);
  expect(segmentsOf(track)).toHaveLength(1);
});

test('a receiver that is warming up adds no distance, and vague fixes are not kept', () => {
  const vague = [2000, 80, 80].map((accuracy, index) =>
    fixAt(travel(GREENWICH, 0, accuracy * 0.8), NOON - 3000 + 1000 * index, { accuracy }),
  );
  const track = trackOf([...vague, ...line({ speed: 0 })]);
  expect(totalsOf(track).distance).toBe(0);
  expect(pointsOf(track).map(({ accuracy }) => accuracy)).not.toContain(2000);
});

test('a fix that is given twice counts once', () => {
  expect(trackOf(line().flatMap((fix) => [fix, fix]))).toEqual(trackOf(line()));
});

test('the only fix that a desk computer gives is kept at the end', () => {
  expect(pointsOf(trackOf([fixAt(GREENWICH, NOON)]))).toMatchObject([GREENWICH]);
});

test('recording goes on when the clock is set back an hour', () => {
  const before = line();
  const after = line({ from: before.at(-1), start: NOON - 3_600_000 });
  expectWithin(totals([...before, ...after]).distance, 280, 0.02);
});

test('time counts neither sleep nor a clock that is set back', () => {
  const moments = [60, 120, 40_000, 40_001, 500, 501].map((second) => NOON + 1000 * second);
  expect(moments.reduce(tick, recording([])).session.duration).toBe(122_000);
});

test('whatever a receiver says, points are in order and the distance is theirs', () => {
  const step = fc.record({
    metres: fc.oneof(fc.nat(40), fc.nat(40), fc.nat(1e7)),
    heading: fc.nat(359),
    ms: fc.oneof(fc.nat(5000), fc.nat(5000), fc.integer({ min: -1e6, max: 1e6 })),
    accuracy: fc.oneof(fc.nat(20), fc.nat(20), fc.double()),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      let fix = fixAt(TAVEUNI, NOON);
      const track = trackOf(
        steps.map(({ metres, heading, ms, accuracy }) => {
          fix = fixAt(travel(fix, heading, metres), fix.time + ms, { accuracy });
          return fix;
        }),
      );
      const times = pointsOf(track).map(({ time }) => time);
      expect(times).toEqual([...new Set(times)].sort((a, b) => a - b));
      const lengths = segmentsOf(track).flatMap((points) =>
        points.slice(1).map((point, index) => distance(points[index], point)),
      );
      const { distance: whole, bridged } = totalsOf(track);
      expect(whole - bridged).toBeCloseTo(lengths.reduce((sum, each) => sum + each, 0));
      expect(Math.max(0, ...lengths)).toBeLessThan(350 * 120 + 1000);
    }),
    { seed: 1 },
  );
});
