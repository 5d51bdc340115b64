// All that tabs share, and all that can happen to it. The timer and the log change together, and
// the same change always gives the same result. So two tabs that both see a phase end both store the
// same session, and the phase is recorded once.
import { type FocusLog, record } from './history/focus-log.ts';
import * as Timer from './timer/timer.ts';

export interface Preferences {
  readonly task: string;
  readonly display: 'Remaining' | 'Elapsed';
  readonly chime: boolean;
  readonly notify: boolean;
}

export interface Session {
  readonly timer: Timer.Timer;
  readonly durations: Timer.Durations;
  readonly preferences: Preferences;
  readonly log: FocusLog;
}

export type Action =
  | { readonly type: 'Start' | 'Pause' | 'Skip' | 'Clear' }
  /** Only lets time pass. */
  | { readonly type: 'Wait' }
  /** The system clock was set back from `lastSeen`, under the run that has this deadline. */
  | { readonly type: 'SetBack'; readonly deadline: number; readonly lastSeen: number }
  | { readonly type: 'SetDuration'; readonly phase: Timer.Phase; readonly minutes: number }
  | { readonly type: 'Prefer'; readonly preferences: Partial<Preferences> };

export interface Change {
  readonly action: Action;
  readonly now: number;
  readonly timeZone: string;
}

export const initial: Session = {
  timer: Timer.initial,
  durations: { Focus: 25, Relax: 5, Chillout: 20 },
  preferences: { task: '', display: 'Remaining', chime: true, notify: false },
  log: [],
};

/** Gives back the very same session when nothing has changed. */
export function apply(before: Session, { action, now, timeZone }: Change): Session {
  const session = catchUp(before, now, timeZone);
  const { timer, durations, preferences } = session;

  switch (action.type) {
    case 'Wait':
      return session;
    case 'Start':
      return move(session, Timer.start(timer, durations, now), now, timeZone);
    case 'Pause':
      return move(session, Timer.pause(timer, durations, now), now, timeZone);
    case 'Skip':
      return move(session, Timer.skip(timer, durations, now), now, timeZone);
    case 'Clear':
      return move(session, Timer.initial, now, timeZone);
    case 'SetBack': {
      // With any other deadline, another tab has seen to it already.
      if (timer.clock.type !== 'Running' || timer.clock.deadline !== action.deadline)
        return session;
      const paused = Timer.pause(timer, durations, action.lastSeen);
      return move(session, Timer.start(paused, durations, now), action.lastSeen, timeZone);
    }
    case 'SetDuration':
      return { ...session, durations: { ...durations, [action.phase]: action.minutes } };
    case 'Prefer':
      return { ...session, preferences: { ...preferences, ...action.preferences } };
  }
}

/** What a tab should do if it finds the clock earlier than it last saw it. */
export const noticeSetBack = (
  { timer: { clock } }: Session,
  lastSeen: number,
  now: number,
): Action[] =>
  clock.type === 'Running' && now < lastSeen
    ? [{ type: 'SetBack', deadline: clock.deadline, lastSeen }]
    : [];

/** The log, with the focus that is still under way. */
export function logSoFar(session: Session, now: number, timeZone: string): FocusLog {
  const stretch = Timer.focusSoFar(session.timer, now);
  return stretch ? record(session.log, session.preferences.task, stretch, timeZone) : session.log;
}

function catchUp(session: Session, now: number, timeZone: string): Session {
  const moved = move(session, Timer.finish(session.timer, session.durations, now), now, timeZone);
  // A one-minute phase can begin and end within the time allowed for being late.
  return moved === session ? session : catchUp(moved, now, timeZone);
}

/** Any step of the machine ends the run before it, so this is the one place that records focus. */
const move = (session: Session, timer: Timer.Timer, now: number, timeZone: string): Session =>
  timer === session.timer ? session : { ...session, timer, log: logSoFar(session, now, timeZone) };
