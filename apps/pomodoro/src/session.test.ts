import fc from 'fast-check';
import { expect, test } from 'vitest';
import { total } from './history/focus-log.ts';
import { apply, initial, logSoFar } from './session.ts';
import { MINUTE, progress } from './timer/timer.ts';

/** A timer that counts minutes one by one: too naive for a browser, but plainly right. */
function countingTimer() {
  const timer = { phase: 'Focus', left: 3, running: false, completed: 0, focused: 0 };
  const next = () => {
    if (timer.phase !== 'Focus') {
      Object.assign(timer, { phase: 'Focus', left: 3, completed: timer.completed + 1 });
    } else if (timer.completed % 4 === 3) Object.assign(timer, { phase: 'Chillout', left: 2 });
    else Object.assign(timer, { phase: 'Relax', left: 1 });
  };
  const steps = {
    Start: () => Object.assign(timer, { running: true }),
    Pause: () => Object.assign(timer, { running: false }),
    Clear: () => Object.assign(timer, { phase: 'Focus', left: 3, running: false, completed: 0 }),
    Skip: next,
    Wait: () => {},
  };
  const passMinute = () => {
    if (!timer.running) return;
    if (timer.phase === 'Focus') timer.focused += 1;
    timer.left -= 1;
    if (timer.left === 0) next();
  };
  return { timer, steps, passMinute };
}

test('any run of actions agrees with a timer that counts, and looking again changes nothing', () => {
  const type = fc.constantFrom('Start', 'Start', 'Pause', 'Skip', 'Skip', 'Clear', 'Wait', 'Wait');
  const story = fc.array(fc.tuple(fc.nat(3), type), { minLength: 30, maxLength: 60 });
  fc.assert(
    fc.property(story, (actions) => {
      const { timer, steps, passMinute } = countingTimer();
      const timeZone = 'UTC';
      let session = { ...initial, durations: { Focus: 3, Relax: 1, Chillout: 2 } };
      let now = Date.UTC(2025, 0, 1, 23, 40);

      for (const [gap, type] of actions) {
        now += gap * MINUTE;
        for (let minute = 0; minute < gap; minute++) passMinute();
        steps[type]();
        session = apply(session, { action: { type }, now, timeZone });

        expect({
          phase: session.timer.phase,
          left: progress(session.timer, session.durations, now).remaining / MINUTE,
          running: session.timer.clock.type === 'Running',
          completed: session.timer.completed,
          focused: total(logSoFar(session, now, timeZone)) / MINUTE,
        }).toEqual(timer);
        expect(apply(session, { action: { type: 'Wait' }, now, timeZone })).toBe(session);
      }
    }),
    { seed: 1 },
  );
});
