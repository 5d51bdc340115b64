// The lesson: a state machine, and subscriptions that follow from its state.
//
//   Focus → Relax → Focus → …
//   with Chillout in place of every fourth Relax
//
//   Ready    start             → Running
//   Running  pause             → Paused
//            finish, in time   → Running, next phase
//            finish, too late  → Missed
//   Paused   start             → Running
//   Missed   start             → Running
//
// This file is the machine: plain functions, which are told the time and never ask for it. It keeps
// a deadline and counts no ticks, so a late tick, a lost one or a second tab cannot change its
// speed. In update.ts, `subscriptions` asks for ticks only while the clock is Running.

export const PHASES = ['Focus', 'Relax', 'Chillout'] as const;
export type Phase = (typeof PHASES)[number];

/** How long each phase is, in minutes. */
export type Durations = Readonly<Record<Phase, number>>;

/** Lengths are milliseconds, and moments are milliseconds since 1970. */
export type Clock =
  | { readonly type: 'Ready' }
  /** Ready too, but because nobody was there when the last phase ended. */
  | { readonly type: 'Missed' }
  | { readonly type: 'Paused'; readonly length: number; readonly remaining: number }
  | Running;

export interface Running {
  readonly type: 'Running';
  /** Fixed when the phase begins, so that a new duration does not move it. */
  readonly length: number;
  /** When it last began to run. */
  readonly since: number;
  readonly deadline: number;
}

export interface Timer {
  readonly phase: Phase;
  /** How many breaks have ended. */
  readonly completed: number;
  readonly clock: Clock;
}

export const MINUTE = 60_000;
export const ROUNDS_TO_CHILLOUT = 4;

/** How late a deadline may be noticed with the next phase still following on by itself. */
const GRACE = 2 * MINUTE;

export const initial: Timer = { phase: 'Focus', completed: 0, clock: { type: 'Ready' } };

/** How long the present phase is, and how much of it is left. */
export function progress(
  { phase, clock }: Timer,
  durations: Durations,
  now: number,
): { readonly length: number; readonly remaining: number } {
  switch (clock.type) {
    case 'Ready':
    case 'Missed':
      return { length: durations[phase] * MINUTE, remaining: durations[phase] * MINUTE };
    case 'Paused':
      return { length: clock.length, remaining: clock.remaining };
    case 'Running':
      return { length: clock.length, remaining: clock.deadline - within(clock, now) };
  }
}

/** The stretch of focus that is under way, if there is one. */
export const focusSoFar = (
  { phase, clock }: Timer,
  now: number,
): { readonly from: number; readonly to: number } | null =>
  phase === 'Focus' && clock.type === 'Running'
    ? { from: clock.since, to: within(clock, now) }
    : null;

const within = ({ since, deadline }: Running, moment: number): number =>
  Math.min(Math.max(moment, since), deadline);

export function start(timer: Timer, durations: Durations, now: number): Timer {
  if (timer.clock.type === 'Running') return timer;
  const { length, remaining } = progress(timer, durations, now);
  return { ...timer, clock: { type: 'Running', length, since: now, deadline: now + remaining } };
}

export function pause(timer: Timer, durations: Durations, now: number): Timer {
  if (timer.clock.type !== 'Running') return timer;
  return { ...timer, clock: { type: 'Paused', ...progress(timer, durations, now) } };
}

/** Goes on to the next phase, which runs if this one did. */
export const skip = (timer: Timer, durations: Durations, now: number): Timer =>
  timer.clock.type === 'Running' ? start(next(timer), durations, now) : next(timer);

/** Ends the phase if its deadline has come. The next begins at that deadline, so nothing drifts. */
export function finish(timer: Timer, durations: Durations, now: number): Timer {
  const { clock } = timer;
  if (clock.type !== 'Running' || now < clock.deadline) return timer;
  return now - clock.deadline > GRACE
    ? { ...next(timer), clock: { type: 'Missed' } }
    : start(next(timer), durations, clock.deadline);
}

/** Whether one timer is what `finish` made of the other in time, in this tab or any other. */
export const followsOn = (before: Running, { clock }: Timer): boolean =>
  clock.type === 'Running' && clock.since === before.deadline;

export function nextPhase({ phase, completed }: Timer): Phase {
  if (phase !== 'Focus') return 'Focus';
  return (completed + 1) % ROUNDS_TO_CHILLOUT === 0 ? 'Chillout' : 'Relax';
}

const next = (timer: Timer): Timer => ({
  phase: nextPhase(timer),
  completed: timer.phase === 'Focus' ? timer.completed : timer.completed + 1,
  clock: { type: 'Ready' },
});
