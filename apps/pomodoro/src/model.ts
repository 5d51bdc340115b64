import type { Result, StorageError } from 'tea-core';
import type { NotificationError } from './effects/notification.ts';
import type { Action, Change, Session } from './session.ts';
import type { Phase } from './timer.ts';

export interface Flags {
  /** Whose midnight divides the days: an IANA name, such as `Europe/Berlin`. By default, UTC. */
  readonly timeZone?: string;
}

export interface Model {
  readonly session: Session;
  /** Changes that are in `session` but that storage has refused. Each save tries them again. */
  readonly unsaved: readonly Change[];
  /** The time when this tab last looked. */
  readonly now: number;
  readonly timeZone: string;
  readonly visible: boolean;
  readonly drafts: Readonly<Record<Phase, Draft | null>>;
  /** Which seven days the chart shows. 0 ends with today. */
  readonly weeksBack: number;
  readonly storageError: StorageError | null;
  readonly notificationError: NotificationError | null;
}

/** A duration that is being typed. */
export interface Draft {
  readonly text: string;
  /** The minutes from before the edit, which hold while the text is not valid. */
  readonly fallback: number;
}

export type Stored = Result<Session | null, StorageError>;

export interface Loading {
  readonly stored: Stored;
  readonly now: number;
  readonly reason: 'Opened' | 'OtherTabSaved';
}

export type Msg =
  | { readonly type: 'Asked'; readonly action: Action }
  | { readonly type: 'GotTimeFor'; readonly action: Action; readonly now: number }
  | { readonly type: 'Ticked'; readonly now: number }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'TypedMinutes'; readonly phase: Phase; readonly text: string }
  | { readonly type: 'LeftMinutes'; readonly phase: Phase }
  | { readonly type: 'SwitchedChime'; readonly on: boolean }
  | { readonly type: 'SwitchedNotifications'; readonly on: boolean }
  | { readonly type: 'CouldNotNotify'; readonly error: NotificationError }
  | { readonly type: 'ChoseWeek'; readonly weeksBack: number }
  | { readonly type: 'ClickedExport' }
  | { readonly type: 'Loaded'; readonly loading: Loading }
  | { readonly type: 'OtherTabSaved'; readonly stored: Stored }
  | { readonly type: 'Saved'; readonly session: Session }
  | {
      readonly type: 'SaveFailed';
      readonly error: StorageError;
      readonly changes: readonly Change[];
    }
  | { readonly type: 'DismissedStorageError' };

/** The Start and Pause button, which takes the focus when the control that had it goes. */
export const MAIN_BUTTON = 'main-button';
