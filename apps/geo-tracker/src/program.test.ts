import { hours, seconds } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import { fixAt, GREENWICH, line, NOON } from './fixtures/receiver.ts';
import { downloads, metresIn, open, pointsIn, remark, walk } from './test-support.ts';

const ALERT = { role: 'alert' };

describe('the position', () => {
  test('is unknown, then asked for once, then followed', () => {
    const app = open();
    expect(app.findAll({ role: 'status' })).toContainEqual(
      expect.objectContaining({ text: expect.stringContaining('No location yet') }),
    );

    app.resolve('Geolocation.now', fixAt(GREENWICH, NOON));
    expect(['Latitude', 'Longitude', 'Accuracy'].map(app.text)).toEqual([
      '51.477900°',
      '-0.001500°',
      '5 m',
    ]);
    expect(['Altitude', 'Speed', 'Heading'].filter(app.has)).toEqual([]);

    walk(app, [fixAt({ latitude: 1, longitude: 2 }, NOON, { altitude: 0, speed: 0, heading: 0 })]);
    expect(app.text('Latitude')).toBe('1.000000°');
    expect(['Altitude', 'Speed', 'Heading'].map(app.text)).toEqual(['0 m', '0.0 km/h', '0° N']);
    app.expectIdle({ except: ['Geolocation.changes', 'Map'] });
  });

  test.each([
    ['Denied', 'site’s settings', false, true],
    ['Unavailable', 'Turn on location services', true, true],
    ['Timeout', 'view of the sky', true, true],
    ['Unsupported', 'another browser', false, false],
    ['InsecureOrigin', 'HTTPS', false, false],
  ])('%s has its own advice', (type, advice, keepsListening, canTryAgain) => {
    const app = open();
    app.reject('Geolocation.now', { type });
    expect(app.text(ALERT)).toContain(advice);
    expect(app.subscriptions('Geolocation.changes').length > 0).toBe(keepsListening);
    expect(app.has('Try again')).toBe(canTryAgain);
  });

  test('is asked for and followed again after a denial', () => {
    const app = open();
    app.reject('Geolocation.now', { type: 'Denied' });
    app.click('Try again');
    expect(app.focusedId).toBe('location');
    expect(app.pending('Geolocation.now')).toHaveLength(1);
    walk(app, [fixAt(GREENWICH, NOON)]);
    expect(app.has(ALERT)).toBe(false);
  });

  test('cannot time out once the subscription has given it', () => {
    const app = open();
    walk(app, [fixAt(GREENWICH, NOON)]);
    expect(app.cancelled('Geolocation.now')).toHaveLength(1);
  });
});

describe('recording', () => {
  test('gives distance, time and pace, from where Record was pressed to Stop', () => {
    const app = open();
    const fixes = line({ seconds: 200 });
    walk(app, fixes.slice(0, 6));
    app.click('Record');
    walk(app, fixes.slice(6, 16));
    expect(app.title).toMatch(/^● 1\d\d m/);
    app.click('Stop');
    walk(app, fixes.slice(16));
    expect(['Distance', 'Time', 'Pace'].map(app.text)).toEqual(['140 m', '1:40', '11:54 /km']);
    app.expectIdle({ except: ['Geolocation.changes', 'Map'] });
  });

  test('leaves the wait before Record out of the pace, when the receiver was silent at rest', () => {
    const app = open();
    walk(app, [fixAt(GREENWICH, NOON)]);
    app.advance(seconds(100));
    app.click('Record');
    walk(app, line({ start: app.now }).slice(1));
    app.click('Stop');
    expect(['Distance', 'Time', 'Pace'].map(app.text)).toEqual(['140 m', '1:40', '11:54 /km']);
  });

  test('does not begin where the device was before it slept', () => {
    const app = open();
    walk(app, [fixAt({ latitude: 51.4, longitude: 0 }, NOON)]);
    app.advance(hours(2));
    app.click('Record');
    walk(app, line({ start: app.now + 2000 }));
    app.click('Stop');
    expect(app.text('Distance')).toBe('140 m');
  });

  test.each(['Timeout', 'Unavailable'])('goes on after %s', (type) => {
    const app = open();
    app.click('Record');
    walk(app, line().slice(0, 5));
    app.emit('Geolocation.changes', { ok: false, error: { type } });
    expect(app.has('Last known position')).toBe(true);
    expect(app.text('Latitude')).toBe('51.477900°');
    walk(app, line().slice(5));
    app.click('Stop');
    expect(app.has(ALERT)).toBe(false);
    expect(app.text('Distance')).toBe('140 m');
  });

  test('again adds a segment to the track, without the way or the time in between', () => {
    const app = open();
    const fixes = line({ seconds: 250 });
    app.click('Record');
    walk(app, fixes.slice(0, 11));
    app.click('Stop');
    walk(app, fixes.slice(11, 16));
    app.click('Record');
    walk(app, fixes.slice(16));
    app.click('Stop');
    expect(['Distance', 'Time'].map(app.text)).toEqual(['280 m', '3:20']);
    expect(remark(app)).toContain('in 2 segments');
  });

  test('again after a reload is still a new segment', () => {
    const app = open();
    const fixes = line({ seconds: 250 });
    app.click('Record');
    walk(app, fixes.slice(0, 11));
    app.click('Stop');
    app.reload({ away: seconds(30) });
    app.click('Record');
    app.reload();
    walk(app, fixes.slice(15));
    app.click('Stop');
    expect(app.text('Distance')).toBe('280 m');
  });

  test('says how much of the distance was bridged, also after a reload', () => {
    const app = open();
    const fixes = line({ seconds: 500 });
    app.click('Record');
    walk(app, fixes.slice(0, 11));
    expect(app.has('Bridged')).toBe(false);
    walk(app, fixes.slice(40));
    app.click('Stop');
    app.reload();
    expect(['Distance', 'Bridged', 'Pace'].map(app.text)).toEqual(['700 m', '420 m', '11:54 /km']);
  });

  test('says so when the position is too vague to keep', () => {
    const app = open();
    app.click('Record');
    walk(app, line({ accuracy: 3000 }));
    expect(remark(app)).toContain('too vague to keep');
    expect(app.find('Export GPX').disabled).toBe(true);
  });

  test('is thrown away only after a question', () => {
    const app = open();
    app.click('Record');
    walk(app, line());
    expect(app.has('Discard')).toBe(false);
    app.click('Stop');
    app.click('Discard');
    app.click('Keep it');
    expect(app.text('Distance')).toBe('140 m');

    app.click('Discard');
    app.click('Delete for good');
    expect(app.focusedId).toBe('record');
    app.reload();
    expect(['Distance', 'Time'].map(app.text)).toEqual(['0 m', '0:00']);
    expect([...app.storage.entries.keys()]).toEqual(['geo-tracker:session']);
  });

  test('is exported under the time when it began', () => {
    const app = open();
    app.click('Record');
    walk(app, line());
    app.click('Export GPX');
    app.click('Export GeoJSON');
    expect(downloads(app)).toMatchObject([
      { name: 'track-2025-01-01-1200-utc.gpx', type: 'application/gpx+xml' },
      { name: 'track-2025-01-01-1200-utc.geojson', type: 'application/geo+json' },
    ]);
  });
});

describe('a simulated walk', () => {
  test('needs no receiver, is marked, also in exports, and is never stored', () => {
    const app = open();
    app.reject('Geolocation.now', { type: 'Unsupported' });
    app.click('Simulate a walk');
    app.advance(seconds(30));
    expect(app.has('Simulated track')).toBe(true);
    expect(app.text('Time')).toBe('5:00');
    expect(metresIn(app)).toBeGreaterThan(390);
    expect(metresIn(app)).toBeLessThan(430);

    app.click('Stop');
    app.click('Record');
    app.click('Export GPX');
    expect(downloads(app)[0].name).toMatch(/^simulated-walk-/);
    expect(downloads(app)[0].content).toContain('<name>Simulated walk');
    expect(app.storage.entries.size).toBe(0);

    app.click('Use my location');
    expect(['Distance', 'Latitude'].map(app.text)).toEqual(['0 m', '–']);
    expect(app.subscriptions('Time.every')).toEqual([]);
  });

  test('leaves a real recording to go on behind it, unmixed', () => {
    const [app, undisturbed] = [open(), open()];
    for (const tab of [app, undisturbed]) {
      tab.click('Record');
      walk(tab, line().slice(0, 4));
    }
    app.click('Simulate a walk');
    expect(app.text({ role: 'status', nth: 0 })).toContain('is still being recorded');
    app.click('Stop');
    app.click('Record');
    walk([app, undisturbed], line().slice(4));
    app.click('Use my location');
    expect(app.storage.entries).toEqual(undisturbed.storage.entries);
    expect(pointsIn(app)).toEqual(pointsIn(undisturbed));
  });
});

test('miles and feet are for every figure, are remembered, and reach other tabs', () => {
  const app = open();
  const other = app.openTab();
  app.click('Record');
  walk(
    app,
    line({ seconds: 1000 }).map((fix, at) => ({ ...fix, altitude: at, speed: 1.4 })),
  );
  app.click('Stop');
  app.click('Miles');
  expect(['Distance', 'Pace', 'Climb', 'Accuracy', 'Altitude', 'Speed'].map(app.text)).toEqual([
    '0.87 mi',
    '19:10 /mi',
    '328 ft',
    '16 ft',
    '328 ft',
    '3.1 mph',
  ]);
  expect(app.has('Elevation profile, from 0 ft to 328 ft')).toBe(true);
  app.reload();
  expect([app, other].map((tab) => tab.text('Distance'))).toEqual(['0.87 mi', '0.87 mi']);
});
