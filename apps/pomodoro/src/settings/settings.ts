// The settings panel. The settings themselves are in the session, so its news is the action to take.
import { checkbox, type Explanation, field, notice, panel } from '@tea-core/ui';
import { Cmd, Result, type Step, Task } from 'tea-core';
import { div, type Html, input } from 'tea-core/html';
import * as Chime from '../effects/chime.ts';
import { askPermission, type NotificationError } from '../effects/notification.ts';
import type { Action, Preferences, Session } from '../session.ts';
import { MINUTE, PHASES, type Phase } from '../timer/timer.ts';
import { ringIfDue } from './announce.ts';
import { parseMinutes } from './minutes.ts';

export interface Model {
  readonly drafts: Readonly<Record<Phase, Draft | null>>;
  readonly notificationError: NotificationError | null;
}

/** A duration that is being typed. */
interface Draft {
  readonly text: string;
  /** The minutes from before the edit, which hold while the text is not valid. */
  readonly fallback: number;
}

export type Msg =
  | { readonly type: 'TypedMinutes'; readonly phase: Phase; readonly text: string }
  | { readonly type: 'LeftMinutes'; readonly phase: Phase }
  | { readonly type: 'SwitchedChime'; readonly on: boolean }
  | { readonly type: 'SwitchedNotifications'; readonly on: boolean }
  | { readonly type: 'CouldNotNotify'; readonly error: NotificationError };

interface Props {
  readonly session: Session;
}

export const initial: Model = {
  drafts: { Focus: null, Relax: null, Chillout: null },
  notificationError: null,
};

export function update(msg: Msg, model: Model, { session }: Props): Step<Model, Msg, Action> {
  switch (msg.type) {
    case 'TypedMinutes': {
      const { phase, text } = msg;
      const fallback = model.drafts[phase]?.fallback ?? session.durations[phase];
      const minutes = Result.withDefault(parseMinutes(text), fallback);
      const drafts = { ...model.drafts, [phase]: { text, fallback } };
      return [{ ...model, drafts }, Cmd.none, { type: 'SetDuration', phase, minutes }];
    }

    case 'LeftMinutes': {
      const draft = model.drafts[msg.phase];
      const kept = draft && !parseMinutes(draft.text).ok ? draft : null;
      return [{ ...model, drafts: { ...model.drafts, [msg.phase]: kept } }, Cmd.none];
    }

    case 'SwitchedChime':
      return [model, msg.on ? Chime.sample : Cmd.none, prefer({ chime: msg.on })];

    case 'SwitchedNotifications': {
      const asking = msg.on ? askToNotify : Cmd.none;
      return [{ ...model, notificationError: null }, asking, prefer({ notify: msg.on })];
    }

    case 'CouldNotNotify':
      return [{ ...model, notificationError: msg.error }, Cmd.none, prefer({ notify: false })];
  }
}

const prefer = (preferences: Partial<Preferences>): Action => ({ type: 'Prefer', preferences });

const couldNotNotify = (error: NotificationError): Msg => ({ type: 'CouldNotNotify', error });

const askToNotify = Task.attempt(askPermission, (result) =>
  result.ok ? null : couldNotNotify(result.error),
);

/** Gives the alerts that are switched on, if a phase ran out between two sessions. */
export const announce = (before: Session, after: Session): Cmd<Msg> =>
  Cmd.map(ringIfDue(before, after), couldNotNotify);

export function view({ drafts, notificationError }: Model, { session }: Props): Html<Msg> {
  const { timer, durations, preferences } = session;
  const appliesLater = (phase: Phase): boolean =>
    phase === timer.phase &&
    'length' in timer.clock &&
    timer.clock.length !== durations[phase] * MINUTE;

  return panel({ title: 'Settings' }, [
    div(
      { class: 'durations' },
      PHASES.map((phase) =>
        durationField(phase, durations[phase], drafts[phase], appliesLater(phase)),
      ),
    ),
    div({ class: 'row alerts' }, [
      checkbox('Play a chime', preferences.chime, (on) => ({ type: 'SwitchedChime', on })),
      checkbox('Show a notification', preferences.notify, (on) => ({
        type: 'SwitchedNotifications',
        on,
      })),
    ]),
    notificationError && notice('warning', explainNotificationError(notificationError)),
  ]);
}

function durationField(
  phase: Phase,
  minutes: number,
  draft: Draft | null,
  appliesLater: boolean,
): Html<Msg> {
  const text = draft?.text ?? String(minutes);
  const parsed = parseMinutes(text);
  return field(
    {
      id: `minutes-${phase}`,
      label: `${phase} minutes`,
      hint: appliesLater ? `From the next ${phase} on.` : undefined,
      error: parsed.ok ? null : `${parsed.error} Still using ${minutes}.`,
    },
    (tied) =>
      input({
        ...tied,
        value: text,
        inputmode: 'numeric',
        autocomplete: 'off',
        onInput: (text) => ({ type: 'TypedMinutes', phase, text }),
        onBlur: { type: 'LeftMinutes', phase },
      }),
  );
}

function explainNotificationError(error: NotificationError): Explanation {
  switch (error.type) {
    case 'Denied':
      return {
        title: 'Notifications are blocked',
        text: 'Permission was denied. Allow them in your browser’s settings for this site, then tick the box again.',
      };
    case 'Unanswered':
      return {
        title: 'Notifications need your permission',
        text: 'Tick the box again, and choose Allow when the browser asks.',
      };
    case 'Insecure':
      return {
        title: 'Notifications need a secure address',
        text: 'Open this page over HTTPS or on localhost. The chime works here as it is.',
      };
    case 'Unsupported':
      return {
        title: 'This browser does not support notifications',
        text: 'The chime and the tab’s title still tell you when time is up.',
      };
  }
}
