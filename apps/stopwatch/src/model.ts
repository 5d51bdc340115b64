import type { Result, StorageError } from 'tea-core';
import type { City } from './cities.ts';
import type { Hours } from './clock.ts';
import type { Settings } from './settings.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { Found } from './storage.ts';
import type { Subject, Troubles } from './troubles.ts';

export interface Flags {
  readonly locale: string;
  /** The user's own time zone. */
  readonly zone: string;
  /** The time zones that the browser lists. */
  readonly zones: readonly string[];
}

/** `init` is pure too, so the first model cannot know the time. */
export type Clock = { readonly type: 'Unknown' } | { readonly type: 'Known'; readonly now: number };

export interface Model {
  readonly flags: Flags;
  readonly clock: Clock;
  readonly visible: boolean;
  readonly stopwatch: Stopwatch;
  /** What Reset threw away, until there are laps again. */
  readonly beforeReset: Stopwatch | null;
  /** The number of the lap at the top of the table. */
  readonly topLap: number | 'Newest';
  readonly settings: Settings;
  readonly cityField: { readonly text: string; readonly error: string | null };
  readonly troubles: Troubles;
}

export type Button = 'Start' | 'Pause' | 'Lap' | 'Reset' | 'Undo';

export type Msg =
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'Pressed'; readonly button: Button }
  | { readonly type: 'UsedShortcut'; readonly button: Button }
  | { readonly type: 'TimedPress'; readonly button: Button; readonly now: number }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'FoundCopies'; readonly found: Found }
  | { readonly type: 'TimedCopies'; readonly copies: readonly Stopwatch[]; readonly now: number }
  | { readonly type: 'TurnedPage'; readonly topLap: Model['topLap'] }
  | { readonly type: 'ClickedExport' }
  | { readonly type: 'ChoseHours'; readonly hours: Hours }
  | { readonly type: 'TypedCity'; readonly text: string }
  | { readonly type: 'SubmittedCity' }
  | { readonly type: 'RemovedCity'; readonly city: City }
  | { readonly type: 'GotSettings'; readonly result: Result<Settings | null, StorageError> }
  | { readonly type: 'SavedChange'; readonly subject: Subject }
  | { readonly type: 'SavedWhole'; readonly subject: Subject }
  | { readonly type: 'FailedToSave'; readonly subject: Subject; readonly error: StorageError }
  | { readonly type: 'ClickedTryAgain' }
  | { readonly type: 'DismissedTroubles' };

/** The ids of the controls that `update` moves the focus to. */
export const START_BUTTON = 'start';
export const CITY_FIELD = 'city';
export const ADD_BUTTON = 'add';
