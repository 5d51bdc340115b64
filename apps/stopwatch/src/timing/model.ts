import { type Stopwatch, unused } from './stopwatch.ts';

export interface Model {
  readonly stopwatch: Stopwatch;
  /** What Reset threw away, until there are laps again. */
  readonly beforeReset: Stopwatch | null;
  /** The number of the lap at the top of the table. */
  readonly topLap: number | 'Newest';
  readonly visible: boolean;
  /** Whether storage has refused something that this tab shows. */
  readonly isUnsaved: boolean;
}

export type Button = 'Start' | 'Pause' | 'Lap' | 'Reset' | 'Undo';

export type Msg =
  | { readonly type: 'Ticked' }
  | { readonly type: 'Pressed'; readonly button: Button }
  | { readonly type: 'UsedShortcut'; readonly button: Button }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'FoundCopies'; readonly copies: readonly Stopwatch[] }
  | { readonly type: 'StorageRefused' }
  | { readonly type: 'StorageWorksAgain' }
  | { readonly type: 'TurnedPage'; readonly topLap: Model['topLap'] }
  | { readonly type: 'ClickedExport' };

export const initial: Model = {
  stopwatch: unused,
  beforeReset: null,
  topLap: 'Newest',
  visible: true,
  isUnsaved: false,
};

/** The Start and Pause button, which takes the focus when the control that had it goes. */
export const START_BUTTON = 'start';
