import { checkbox, type Explanation, field, notice, panel } from '@tea-core/ui';
import { div, type Html, input } from 'tea-core/html';
import type { NotificationError } from '../effects/notification.ts';
import { parseMinutes } from '../minutes.ts';
import type { Draft, Model, Msg } from '../model.ts';
import { MINUTE, PHASES, type Phase } from '../timer.ts';

export function settingsPanel({ session, drafts, notificationError }: Model): Html<Msg> {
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
