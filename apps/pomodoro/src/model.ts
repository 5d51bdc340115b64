import { Synced } from '@tea-core/ui';
import { Embed } from 'tea-core';
import { type Action, apply, type Change, type Session } from './session.ts';
import * as Settings from './settings/settings.ts';
import { store } from './storage.ts';

export interface Flags {
  /** Whose midnight divides the days: an IANA name, such as `Europe/Berlin`. By default, UTC. */
  readonly timeZone?: string;
}

export interface Model {
  /** The timer, the settings and the log, which all tabs share. */
  readonly session: Synced.Model<Session, Change>;
  /** The time when this tab last looked. */
  readonly now: number;
  readonly timeZone: string;
  readonly visible: boolean;
  readonly settings: Settings.Model;
  /** Which seven days the chart shows. 0 ends with today. */
  readonly weeksBack: number;
}

export type Msg =
  | { readonly type: 'Asked'; readonly action: Action }
  | { readonly type: 'Ticked' }
  | { readonly type: 'ChangedVisibility'; readonly visible: boolean }
  | { readonly type: 'ChoseWeek'; readonly weeksBack: number }
  | { readonly type: 'ClickedExport' }
  | Synced.News<Session>;

export const SharedSession = Synced.define(store, apply);

export const session = Embed.one('session', SharedSession);

export const settings = Embed.one('settings', Settings, {
  props: (model: Model) => ({ session: model.session.value }),
  toMsg: (action): Msg => ({ type: 'Asked', action }),
});
