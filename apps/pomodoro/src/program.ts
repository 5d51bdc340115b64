// The parent. It runs the timer, and makes each change that it or a child asks for to the session.
import { withStorageNotices } from '@tea-core/ui';
import { Cmd, Dom, Embed, Files, type Now, Step, Sub, Time } from 'tea-core';
import * as Chime from './effects/chime.ts';
import * as Metronome from './effects/metronome.ts';
import { isTimeZone } from './history/days.ts';
import { toCsvFile } from './history/export.ts';
import { type Flags, type Model, type Msg, SharedSession, session, settings } from './model.ts';
import { type Action, initial, logSoFar, noticeSetBack, type Session } from './session.ts';
import * as Settings from './settings/settings.ts';
import { store } from './storage.ts';
import { MAIN_BUTTON } from './timer/view.ts';
import { title, view } from './view.ts';

const init = ({ timeZone = 'UTC' }: Flags = {}): Step<Model, Msg> => [
  {
    session: SharedSession.init(initial),
    now: 0,
    // A browser that cannot tell its zone may give a name that it does not accept itself.
    timeZone: isTimeZone(timeZone) ? timeZone : 'UTC',
    visible: true,
    settings: Settings.initial,
    weeksBack: 0,
  },
  Cmd.none,
];

function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg> {
  const current = model.session.value;
  switch (msg.type) {
    case 'Asked': {
      const sound = msg.action.type === 'Start' ? Chime.unlock : Cmd.none;
      return Step.also(act(model, current, [msg.action], now), sound);
    }

    case 'Ticked':
      return act(model, current, [{ type: 'Wait' }], now);

    case 'ChangedVisibility':
      return [{ ...model, visible: msg.visible }, Cmd.none];

    case 'ChoseWeek':
      return [{ ...model, weeksBack: msg.weeksBack }, Cmd.none];

    case 'ClickedExport':
      return [model, Files.download(toCsvFile(logSoFar(current, model.now, model.timeZone)))];

    case 'Loaded': {
      // A run that began in the future tells of a clock that was set back while no tab was looking.
      const { clock } = current.timer;
      const wasAway = msg.cause === 'Shown' && clock.type === 'Running';
      const setBack = wasAway ? noticeSetBack(current, clock.since, now) : [];
      return act(model, msg.before, [...setBack, { type: 'Wait' }], now);
    }
  }
}

/** Changes the session, and rings if a phase has run out since `before`. */
function act(model: Model, before: Session, actions: Action[], now: number): Step<Model, Msg> {
  const all = [...noticeSetBack(before, model.now, now), ...actions];
  const changes = all.map((action) => ({ action, now, timeZone: model.timeZone }));
  return Step.andThen(
    session.step({ ...model, now }, (shared) => SharedSession.change(shared, ...changes)),
    (next) => settings.step(next, (own) => [own, Settings.announce(before, next.session.value)]),
  );
}

/** No branch of `update` starts or stops a timer: ticks come for as long as the state wants them. */
function subscriptions({ session, visible }: Model): Sub<Msg> {
  const { clock } = session.value.timer;
  const running = clock.type === 'Running';
  const ticked = (): Msg => ({ type: 'Ticked' });

  return Sub.batch([
    // Counted from the deadline, each tick falls as the digits change, and the last on the deadline.
    running ? Time.every({ ms: 1000, from: clock.deadline }, ticked) : Sub.none,
    running && !visible ? Metronome.everySecond(ticked) : Sub.none,
    Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible })),
    Dom.keys<Msg>({
      Space: { type: 'Asked', action: { type: running ? 'Pause' : 'Start' } },
      s: { type: 'Asked', action: { type: 'Skip' } },
    }),
  ]);
}

const program = Embed.parent({ init, update, subscriptions, view, title }, [session, settings]);

export const pomodoro = withStorageNotices(program, {
  name: 'pomodoro',
  stores: { 'your timer and focus history': [store] },
  backUp: 'Export your focus time now and then, to keep a copy.',
  focusId: MAIN_BUTTON,
});
