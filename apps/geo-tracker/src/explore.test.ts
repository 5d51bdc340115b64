import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { gpxFile, trackOf, trackPoint } from './fixtures/gpx.ts';
import { fixAt, GREENWICH, NOON } from './fixtures/receiver.ts';
import { readGpx } from './importing/read-gpx.ts';
import { geoTracker } from './program.ts';
import { pointsIn } from './test-support.ts';
import { travel } from './track/geodesy.ts';

const RIDE = gpxFile(trackOf('Ride', [trackPoint(0), trackPoint(1), trackPoint(2)]));
const ride = await readGpx(new TextEncoder().encode(RIDE));

/** Where a walker is at a moment, heading east at 1.4 m/s. */
const walkerAt = (now) => fixAt(travel(GREENWICH, 90, (1.4 * (now - NOON)) / 1000), now);

function emits({ name }, app) {
  if (name === 'Geolocation.changes') return Array(6).fill({ ok: true, value: walkerAt(app.now) });
  if (name === 'keepScreenOn') return ['KeptOn', 'Refused'];
  return name === 'Map' ? [{ type: 'Loaded' }, { type: 'FailedToLoad' }] : [];
}

function replies({ name }, app) {
  if (name === 'Geolocation.now') return [walkerAt(app.now)];
  return name === 'readGpx' ? [ride] : [];
}

const options = {
  flags: { tileUrl: 'https://tiles.example/{z}/{x}/{y}.png' },
  runs: Number(process.env.EXPLORE_RUNS ?? 8),
  files: { 'ride.gpx': RIDE },
  emits,
  replies,
  always(app) {
    const times = pointsIn(app).map(({ time }) => time);
    expect(times, 'points are in order, and none is there twice').toEqual(
      [...new Set(times)].sort(),
    );
    const ids = app.model.library.entries.map(({ id }) => id);
    expect(ids, 'no track is listed twice').toEqual([...new Set(ids)]);
  },
};

/** What all tabs should agree on, and a reload should bring back. */
const kept = (app) => ({
  points: pointsIn(app).map(({ time }) => time),
  isRecording: app.model.recording.recorder.session.countedTo !== null,
  tracks: app.model.library.entries.map(({ id }) => id).sort(),
});

test('two tabs end up with the same recording and tracks, which a reload keeps', () => {
  explore(geoTracker, {
    ...options,
    mishaps: ['reload'],
    atRest(app, [first]) {
      const before = kept(app);
      expect(before).toEqual(kept(first));
      app.reload();
      expect(kept(app)).toEqual(before);
    },
  });
});

test('nothing stays busy, whatever the clock and storage do', () => {
  explore(geoTracker, {
    ...options,
    mishaps: ['reload', 'hiddenTab', 'clockJump', 'fullStorage'],
    atRest({ model }) {
      expect(model.recording.stored).toMatch(/Loaded|Refused/);
      expect(model.importing.type).not.toBe('Reading');
    },
  });
});
