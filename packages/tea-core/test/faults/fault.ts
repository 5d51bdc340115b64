import type { ExploreOptions } from '../../src/explore/index.ts';

/** A mistake that people ship, and the same program without it. */
export interface Fault {
  readonly name: string;
  readonly program: (isFaulty: boolean) => any;
  readonly options: ExploreOptions<any, any>;
  /** The number of steps in the shortest story that shows it. */
  readonly shortest: number;
}
