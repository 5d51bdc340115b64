import { Cmd } from 'tea-core';
import * as Chime from '../effects/chime.ts';
import * as Notification from '../effects/notification.ts';
import type { Session } from '../session.ts';
import { followsOn, type Phase } from '../timer/timer.ts';

const HEADLINES: Readonly<Record<Phase, string>> = {
  Focus: 'Time to focus',
  Relax: 'Time to relax',
  Chillout: 'Time to chill out',
};

/**
 * Rings if a phase has just run out. A skipped phase, or one that ended long ago, is silent.
 * The command's only message is the reason why a notification could not be shown.
 */
export function ringIfDue(
  before: Session,
  { timer, durations, preferences }: Session,
): Cmd<Notification.NotificationError> {
  const { clock } = before.timer;
  if (clock.type !== 'Running' || !followsOn(clock, timer)) return Cmd.none;

  const task = timer.phase === 'Focus' ? preferences.task.trim() : '';
  const note = {
    title: HEADLINES[timer.phase],
    body: `${durations[timer.phase]} min${task && ` · ${task}`}`,
  };
  return Cmd.batch([
    preferences.chime
      ? Chime.ring(timer.phase === 'Focus' ? 'Rising' : 'Falling', clock.deadline)
      : Cmd.none,
    preferences.notify ? Notification.show(note, clock.deadline, (error) => error) : Cmd.none,
  ]);
}
