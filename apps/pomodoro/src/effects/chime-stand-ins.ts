// What `simulate` runs in place of the chime. Only tests import it, so the app does not bundle it.
import { EMPTY } from 'rxjs';
import type { StandIns } from 'tea-core/testing';
import type { Tune } from './chime.ts';

/** All that a listener has heard from any tab, in order. */
export const newListener = (): Tune[] => [];

const newMomentsRung = (): Set<number> => new Set();

export const chimeStandIns: StandIns = (world) => {
  const heard = world.perBrowser(newListener);
  const momentsRung = world.perBrowser(newMomentsRung);
  return {
    'Chime.unlock': () => EMPTY,
    'Chime.sample'() {
      heard.push('Falling');
      return EMPTY;
    },
    'Chime.ring'({ tune, moment }: { tune: Tune; moment: number }) {
      if (!momentsRung.has(moment)) heard.push(tune);
      momentsRung.add(moment);
      return EMPTY;
    },
  };
};
