import { Embed } from 'tea-core';
import * as Clocks from './clocks/clocks.ts';
import type { Stopwatch } from './timing/stopwatch.ts';

export interface Model {
  readonly clock: Clocks.Clock;
  readonly visible: boolean;
  readonly stopwatch: Stopwatch;
  /** What Reset threw away, until there are laps again. */
  readonly beforeReset: Stopwatch | null;
  /** The number of the lap at the top of the table. */
  readonly topLap: number | 'Newest';
  readonly clocks: Clocks.Model;
}

export type Button = 'Start' | 'Pause' | 'Lap' | 'Reset' | 'Undo';

export type Msg =
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'Pressed'; readonly button: Button }
  | { readonly type: 'UsedShortcut'; readonly button: Button }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'FoundCopies'; readonly copies: readonly Stopwatch[] }
  | { readonly type: 'AskedToSaveAll' }
  | { readonly type: 'TurnedPage'; readonly topLap: Model['topLap'] }
  | { readonly type: 'ClickedExport' };

export const clocks = Embed.one('clocks', Clocks.program, {
  props: ({ clock }: Model) => ({ clock }),
});

/** The Start and Pause button, which takes the focus when the control that had it goes. */
export const START_BUTTON = 'start';
