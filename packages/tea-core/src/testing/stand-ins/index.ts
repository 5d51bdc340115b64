// The built-in stand-ins. They are given the same `World` as those in the option `standIns`.
import { interval, map } from 'rxjs';
import { ok } from '../../core/result.ts';
import * as Random from '../../effects/random.ts';
import type { StandIns } from '../world.ts';
import { addressStandIns, pageStandIns } from './page.ts';
import { storageStandIns } from './storage.ts';

export const newDice = (): { seed: Random.Seed } => ({ seed: Random.seed(0) });

const otherStandIns: StandIns = ({ scheduler, perBrowser }) => ({
  'Time.frames': () => interval(16, scheduler).pipe(map(() => scheduler.now())),
  'Random.generate'() {
    const dice = perBrowser(newDice);
    const [value, seed] = Random.step(Random.int(0, 2 ** 32), dice.seed);
    dice.seed = seed;
    return ok(value);
  },
  // These need only be recorded, and every effect is.
  'Port.send': () => ok(undefined),
  'Files.download': () => ok(undefined),
});

export const BUILT_IN: readonly StandIns[] = [
  addressStandIns,
  pageStandIns,
  storageStandIns,
  otherStandIns,
];
