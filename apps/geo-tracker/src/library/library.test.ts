import { hours } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { line, NOON } from '../fixtures/receiver.ts';
import savedTracksVersion1 from '../fixtures/saved-tracks-version-1.json';
import version1 from '../fixtures/version-1.json';
import { downloads, open, remark, savedTracks, walk } from '../test-support.ts';

const ALERT = { role: 'alert' };

function recordWalk(app, name, seconds) {
  app.type('Track name', name);
  app.click('Record');
  walk(app, line({ from: app.model.location.position, start: app.now, seconds }));
  app.click('Stop');
}

const openTrack = (app, name) => app.click({ role: 'button', name: new RegExp(`^${name}`) });

test('starting another track keeps the last one in the list, whole', () => {
  const app = open();
  recordWalk(app, 'To the shop', 100);
  app.click('Export GPX');
  const [before] = downloads(app);
  app.click('New track');
  expect(['Track name', 'Distance', 'Time'].map(app.text)).toEqual(['', '0 m', '0:00']);
  recordWalk(app, '', 200);
  app.click('New track');

  app.reload();
  expect(savedTracks(app)).toEqual([
    'Unnamed track 1 Jan 2025, 12:01 280 m',
    'To the shop 1 Jan 2025, 12:00 140 m',
  ]);
  openTrack(app, 'To the shop');
  expect(['Track name', 'Distance', 'Time'].map(app.text)).toEqual([
    'To the shop',
    '140 m',
    '1:40',
  ]);
  app.click('Export GPX');
  expect(downloads(app).at(-1)).toEqual({ ...before, name: 'to-the-shop.gpx' });
});

test('the track that was stored before there was a list can join it', () => {
  const app = open({ storage: version1, now: NOON + hours(1) });
  app.click('New track');
  app.reload();
  openTrack(app, 'Unnamed track');
  expect(['Distance', 'Time'].map(app.text)).toEqual(['167 m', '1:35']);
  expect(remark(app)).toBe('4 points in 2 segments.');
});

test('version 1 of the saved tracks, the name and the units is read', () => {
  const app = open({ storage: savedTracksVersion1 });
  expect(app.text('Track name')).toBe('Next walk');
  openTrack(app, 'Ridge');
  expect(['Distance', 'Bridged', 'Climb'].map(app.text)).toEqual(['0.21 mi', '730 ft', '98 ft']);
});

test('a recording goes on behind a saved track', () => {
  const app = open({ storage: savedTracksVersion1 });
  app.click('Kilometres');
  app.click('Record');
  openTrack(app, 'Ridge');
  walk(app, line());
  expect(app.text('Distance')).toBe('334 m');
  app.click('Current track');
  app.click('Stop');
  expect(app.text('Distance')).toBe('140 m');
});

test('another tab sees a track saved, renamed and deleted', () => {
  const app = open();
  const other = app.openTab();
  recordWalk(app, 'Out', 100);
  expect(other.text('Track name')).toBe('Out');
  app.click('New track');
  expect(['Track name', 'Distance'].map(other.text)).toEqual(['', '0 m']);

  for (const tab of [app, other]) openTrack(tab, 'Out');
  app.type('Track name', 'Out and back');
  expect(other.text('Track name')).toBe('Out and back');
  expect(savedTracks(other)).toEqual(savedTracks(app));

  app.click('Delete');
  app.click('Keep it');
  expect(savedTracks(app)).toHaveLength(1);
  app.click('Delete');
  app.click('Delete for good');
  expect([app, other].map(savedTracks)).toEqual([[], []]);
  expect(other.has('Record')).toBe(true);
  expect([...app.storage.entries.keys()]).toEqual(['geo-tracker:session']);
});

test('a track that storage will not take stays the current one', () => {
  const app = open();
  recordWalk(app, 'Precious', 100);
  app.storage.fault = 'Full';
  app.click('New track');
  expect(app.text(ALERT)).toContain('full');
  expect(['Track name', 'Distance'].map(app.text)).toEqual(['Precious', '140 m']);
  expect(savedTracks(app)).toEqual([]);

  app.storage.fault = null;
  app.click('New track');
  expect(savedTracks(app)).toHaveLength(1);
});

test('damaged points are kept aside and reported', () => {
  const app = open({
    storage: { ...savedTracksVersion1, 'geo-tracker:points/imported-1-000': '[' },
  });
  openTrack(app, 'Ridge');
  expect(app.text(ALERT)).toContain('damaged');
  expect(remark(app)).toContain('could not be read');
  expect([...app.storage.entries.values()]).toContain('[');
});
