// The steps that the stories in src/*.test.ts share.
import { simulate } from 'tea-core/testing';
import { geoTracker } from '../src/program.ts';
import { pointsOf } from '../src/track/track.ts';
import type { TestFix } from './receiver.ts';

export const TILE_URL = 'https://tiles.example/{z}/{x}/{y}.png';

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

export const pointsIn = (tab: Tab) => pointsOf(tab.model.archive.recorder.track);

export const metresIn = (tab: Tab) => Number.parseFloat(tab.text('Distance'));
