import type { Synced } from '@tea-core/ui';
import type { City } from './cities.ts';
import type { Hours } from './clock.ts';
import type { Change, Settings } from './settings.ts';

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
  readonly settings: Synced.Model<Settings, Change>;
  readonly cityField: { readonly text: string; readonly error: string | null };
}

export type Msg =
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'ChoseHours'; readonly hours: Hours }
  | { readonly type: 'TypedCity'; readonly text: string }
  | { readonly type: 'SubmittedCity' }
  | { readonly type: 'RemovedCity'; readonly city: City };

/** The ids of the controls that `update` moves the focus to. */
export const CITY_FIELD = 'city';
export const ADD_BUTTON = 'add';
