// The steps that the app's tests share.
import { simulate } from 'tea-core/testing';
import type { TestFix } from './fixtures/receiver.ts';
import { readGpx } from './importing/read-gpx.ts';
import { geoTracker } from './program.ts';
import { pointsOf } from './track/track.ts';

const TILE_URL = 'https://tiles.example/{z}/{x}/{y}.png';

export const open = (options = {}) =>
  simulate(geoTracker, { flags: { tileUrl: TILE_URL }, ...options });

type Tab = ReturnType<typeof open>;

/** Gives each fix, when its time has come, to each of the tabs. */
export function walk(tabs: Tab | Tab[], fixes: TestFix[]): void {
  for (const fix of fixes) {
    for (const tab of [tabs].flat()) {
      tab.advance(Math.max(0, fix.time - tab.now));
      tab.emit('Geolocation.changes', { ok: true, value: fix });
    }
  }
}

export const pointsIn = (tab: Tab) => pointsOf(tab.model.recording.recorder.track);

export const metresIn = (tab: Tab) => Number.parseFloat(tab.text('Distance'));

export const downloads = (tab: Tab) => tab.effects('Files.download').map(({ args }) => args);

/** The line under the controls, which counts the points or says what is being waited for. */
export const remark = (tab: Tab) => tab.text({ role: 'note' });

export const savedTracks = (tab: Tab) => tab.findAll({ role: 'listitem' }).map(({ text }) => text);

/** Chooses a file, and answers for the browser that reads it. */
export async function importFile(tab: Tab, text: string, name = 'ride.gpx'): Promise<void> {
  const bytes = new TextEncoder().encode(text);
  tab.upload('Import track', new File([bytes], name));
  tab.resolve('Files.read', bytes);
  tab.resolve('readGpx', await readGpx(bytes));
}
