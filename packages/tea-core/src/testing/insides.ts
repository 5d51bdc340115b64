import type { SimulatedEffect } from './effect-log.ts';
import type { MemoryStorage } from './memory-storage.ts';
import type { Tab } from './stand-ins/page.ts';
import type { ViewTree } from './view-tree.ts';
import type { VirtualClock } from './virtual-clock.ts';

/** What `explore` reads to learn which steps a simulation could take next. It is not public. */
export interface Insides {
  readonly clock: VirtualClock;
  readonly tab: Tab;
  readonly storage: MemoryStorage;
  tree(): ViewTree;
  /** Whether an effect waits for the test, and does not run by itself. */
  isHeld(effect: SimulatedEffect): boolean;
}

/** By simulation. */
export const insides = /* @__PURE__ */ new WeakMap<object, Insides>();
