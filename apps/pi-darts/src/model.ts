import { Embed } from 'tea-core';
import type { Ripple } from './board/ripples.ts';
import type { Experiment } from './experiment.ts';
import type { Pace } from './pace.ts';
import * as Chooser from './seed/chooser.ts';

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

export interface Model {
  readonly experiment: Experiment;
  readonly seed: Chooser.Model;
  readonly activity: Activity;
  /** In darts a second. */
  readonly speed: number;
  readonly ripples: readonly Ripple[];
  readonly chartRange: ChartRange;
}

export type Msg =
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'ClickedStart' }
  | { readonly type: 'ClickedPause' }
  | { readonly type: 'ClickedThrowOne' }
  | { readonly type: 'ClickedReset' }
  | { readonly type: 'ChoseSpeed'; readonly speed: number }
  | { readonly type: 'ChoseChartRange'; readonly range: ChartRange }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | Chooser.News;

export const seed = Embed.one('seed', Chooser, {
  props: ({ experiment }: Model) => ({ chance: experiment.seed }),
});
