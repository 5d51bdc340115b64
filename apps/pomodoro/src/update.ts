import { Cmd, Dom, Files, Result, Storage, Sub, Task, Time } from 'tea-core';
import { isTimeZone } from './days.ts';
import * as Chime from './effects/chime.ts';
import * as Metronome from './effects/metronome.ts';
import * as Notification from './effects/notification.ts';
import { toCsvFile } from './export.ts';
import { parseMinutes } from './minutes.ts';
import { type Flags, MAIN_BUTTON, type Model, type Msg } from './model.ts';
import * as Session from './session.ts';
import { store } from './store.ts';
import { act, adopt, isRefusal, load } from './sync.ts';

export const init = ({ timeZone = 'UTC' }: Flags = {}): [Model, Cmd<Msg>] => [
  {
    session: Session.initial,
    unsaved: [],
    now: 0,
    // A browser that cannot tell its zone may give a name that it does not accept itself.
    timeZone: isTimeZone(timeZone) ? timeZone : 'UTC',
    visible: true,
    drafts: { Focus: null, Relax: null, Chillout: null },
    weeksBack: 0,
    storageError: null,
    notificationError: null,
  },
  load('Opened'),
];

/** No branch of `update` starts or stops a timer: ticks come for as long as the state wants them. */
export function subscriptions({ session, visible }: Model): Sub<Msg> {
  const { clock } = session.timer;
  const running = clock.type === 'Running';
  const ticked = (now: number): Msg => ({ type: 'Ticked', now });

  return Sub.batch([
    // Counted from the deadline, each tick falls as the digits change, and the last on the deadline.
    running ? Time.every({ ms: 1000, from: clock.deadline }, ticked) : Sub.none,
    running && !visible ? Metronome.everySecond(ticked) : Sub.none,
    Storage.changes(store, (stored) => ({ type: 'OtherTabSaved', stored })),
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
    Dom.keys<Msg>({
      Space: { type: 'Asked', action: { type: running ? 'Pause' : 'Start' } },
      s: { type: 'Asked', action: { type: 'Skip' } },
    }),
  ]);
}

export function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Asked': {
      const sound = msg.action.type === 'Start' ? Chime.unlock : Cmd.none;
      return [model, Cmd.batch([ask(msg.action), sound])];
    }
    case 'GotTimeFor':
      return act(model, msg.action, msg.now);
    case 'Ticked':
      return act(model, { type: 'Wait' }, msg.now);
    case 'ChangedVisibility': {
      // A page that was put to sleep has not heard what other tabs saved, nor seen midnight pass.
      const cameBack = msg.visible && !model.visible;
      return [{ ...model, visible: msg.visible }, cameBack ? load('Opened') : Cmd.none];
    }

    case 'TypedMinutes': {
      const { phase, text } = msg;
      const fallback = model.drafts[phase]?.fallback ?? model.session.durations[phase];
      const minutes = Result.withDefault(parseMinutes(text), fallback);
      return [
        { ...model, drafts: { ...model.drafts, [phase]: { text, fallback } } },
        ask({ type: 'SetDuration', phase, minutes }),
      ];
    }
    case 'LeftMinutes': {
      const draft = model.drafts[msg.phase];
      const kept = draft && !parseMinutes(draft.text).ok ? draft : null;
      return [{ ...model, drafts: { ...model.drafts, [msg.phase]: kept } }, Cmd.none];
    }
    case 'SwitchedChime':
      return [model, Cmd.batch([prefer({ chime: msg.on }), msg.on ? Chime.sample : Cmd.none])];
    case 'SwitchedNotifications':
      return [
        { ...model, notificationError: null },
        Cmd.batch([prefer({ notify: msg.on }), msg.on ? askToNotify : Cmd.none]),
      ];
    case 'CouldNotNotify':
      return [{ ...model, notificationError: msg.error }, prefer({ notify: false })];

    case 'ChoseWeek':
      return [{ ...model, weeksBack: msg.weeksBack }, Cmd.none];
    case 'ClickedExport':
      return [
        model,
        Files.download(toCsvFile(Session.logSoFar(model.session, model.now, model.timeZone))),
      ];

    case 'Loaded':
      return adopt(model, msg.loading);
    case 'OtherTabSaved':
      // When two tabs save at once, each hears of the other's save. Only reading tells which stood.
      return msg.stored.ok
        ? [model, load('OtherTabSaved')]
        : [{ ...model, storageError: msg.stored.error }, Cmd.none];
    case 'Saved': {
      const storageError = isRefusal(model.storageError) ? null : model.storageError;
      return [{ ...model, session: msg.session, storageError }, Cmd.none];
    }
    case 'SaveFailed': {
      const unsaved = isRefusal(msg.error) ? [...model.unsaved, ...msg.changes] : model.unsaved;
      return [{ ...model, unsaved, storageError: msg.error }, Cmd.none];
    }
    case 'DismissedStorageError':
      return [{ ...model, storageError: null }, Task.ignore(Dom.focus(MAIN_BUTTON))];
  }
}

/** `update` has no clock, so an action first goes out to fetch the time. */
const ask = (action: Session.Action): Cmd<Msg> =>
  Task.perform(Time.now, (now) => ({ type: 'GotTimeFor', action, now }));

const prefer = (preferences: Partial<Session.Preferences>): Cmd<Msg> =>
  ask({ type: 'Prefer', preferences });

const askToNotify: Cmd<Msg> = Task.attempt(Notification.askPermission, (result) =>
  result.ok ? null : { type: 'CouldNotNotify', error: result.error },
);
