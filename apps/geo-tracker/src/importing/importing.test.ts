import { expect, test } from 'vitest';
import { gpxFile, trackOf, trackPoint } from '../fixtures/gpx.ts';
import version1 from '../fixtures/version-1.json';
import { downloads, importFile, open, remark, savedTracks } from '../test-support.ts';

const ALERT = { role: 'alert' };

const HILL = [100, 150, 120, 160].map((ele, step) => trackPoint(step, { ele, seconds: 60 * step }));
const BARE = [0, 1].map((step) => trackPoint(step));

test('every track of a file joins the list, the first is shown, and the current one is untouched', async () => {
  const app = open({ storage: version1 });
  await importFile(app, gpxFile(trackOf('Hill', HILL), trackOf('', BARE)));
  expect(['Distance', 'Time', 'Pace', 'Climb'].map(app.text)).toEqual([
    '334 m',
    '3:00',
    '8:59 /km',
    '90 m',
  ]);
  expect(app.has('Elevation profile, from 100 m to 160 m')).toBe(true);

  app.reload();
  expect(app.text('Distance')).toBe('167 m');
  expect(savedTracks(app)).toEqual(['Hill 1 Jan 2025, 12:00 334 m', 'ride 2 No date 111 m']);
});

test('a track with no times or heights is given none, on the page or in its exports', async () => {
  const app = open();
  await importFile(app, gpxFile(trackOf('../Plan: &lt;', BARE)));
  expect(['Time', 'Pace', 'Climb'].map(app.text)).toEqual(['–', '–', '–']);
  expect(app.has('Elevation')).toBe(false);
  app.click('Export GPX');
  app.click('Export GeoJSON');
  expect(downloads(app).map(({ name }) => name)).toEqual(['plan.gpx', 'plan.geojson']);
  for (const { content } of downloads(app)) expect(content).not.toMatch(/1970|<time|<ele/);
});

test('a wrong file is refused by name, and changes nothing', async () => {
  const app = open();
  await importFile(app, 'name,lat,lon', 'places.csv');
  expect(app.text(ALERT)).toContain('places.csv is not a GPX file');
  expect(app.storage.entries.size).toBe(0);
});

test('a file over the limit is refused before it is read', () => {
  const app = open();
  app.upload(
    'Import track',
    Object.defineProperty(new File([], 'year.gpx'), 'size', { value: 50_000_001 }),
  );
  expect(app.text(ALERT)).toContain('The limit is 50 MB');
  expect(app.effects('Files.read')).toEqual([]);
});

test('an import that storage refuses is shown, and is saved when that is tried again', async () => {
  const app = open();
  app.storage.fault = 'Full';
  await importFile(app, gpxFile(trackOf('Hill', HILL)));
  expect(app.text('Distance')).toBe('334 m');
  expect(remark(app)).toContain('not saved');
  expect(savedTracks(app)).toEqual([]);

  app.storage.fault = null;
  app.click('Try again');
  expect(app.has(ALERT)).toBe(false);
  app.reload();
  expect(savedTracks(app)).toHaveLength(1);
});
