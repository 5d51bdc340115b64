import type { Experiment } from './experiment.ts';
import type { Pace } from './pace.ts';
import type { Ripple } from './ripples.ts';

export interface Flags {
  /** The page's whole address. */
  readonly address: string;
  /** Any whole number. It picks the seed when the address names none. */
  readonly entropy: number;
}

export type Activity =
  | { readonly type: 'Throwing'; readonly pace: Pace }
  /** It goes on by itself when the page can be seen again. */
  | { readonly type: 'Hidden' }
  | { readonly type: 'Paused' };

export type ChartRange = 'Recent' | 'Whole';

export interface SeedField {
  readonly text: string;
  readonly refused: boolean;
}

export interface Model {
  readonly experiment: Experiment;
  /** The number that the experiment began from. */
  readonly seedNumber: number;
  readonly activity: Activity;
  /** In darts a second. */
  readonly speed: number;
  readonly ripples: readonly Ripple[];
  readonly chartRange: ChartRange;
  readonly seedField: SeedField;
  readonly address: string;
  /** What the address gave as a seed, if that was no seed. */
  readonly badSeed: string | null;
}

export type Msg =
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'ClickedStart' }
  | { readonly type: 'ClickedPause' }
  | { readonly type: 'ClickedThrowOne' }
  | { readonly type: 'ClickedReset' }
  | { readonly type: 'ChoseSpeed'; readonly speed: number }
  | { readonly type: 'ChoseChartRange'; readonly range: ChartRange }
  | { readonly type: 'TypedSeed'; readonly text: string }
  | { readonly type: 'SubmittedSeed' }
  | { readonly type: 'ClickedNewSeed' }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean };
