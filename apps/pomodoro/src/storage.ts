import { Storage } from 'tea-core';
import * as v from 'valibot';
import type { Session } from './session.ts';
import { MOST_MINUTES } from './settings/minutes.ts';
import { MINUTE, PHASES } from './timer/timer.ts';

const between = (least: number, most: number) =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

const minutes = v.pipe(between(1, MOST_MINUTES), v.integer());
const length = between(MINUTE, MOST_MINUTES * MINUTE);
const moment = between(0, Date.UTC(9999, 0));

const clock = v.pipe(
  v.variant('type', [
    v.object({ type: v.picklist(['Ready', 'Missed']) }),
    v.object({ type: v.literal('Paused'), length, remaining: v.number() }),
    v.object({ type: v.literal('Running'), length, since: moment, deadline: moment }),
  ]),
  v.check((clock) => {
    if (!('length' in clock)) return true;
    const left = clock.type === 'Paused' ? clock.remaining : clock.deadline - clock.since;
    return left >= 0 && left <= clock.length;
  }, 'The time left must be between nothing and the length of the phase'),
);

export const store = Storage.define<Session>({
  key: 'pomodoro:session',
  version: 1,
  // Every tab saves at the moment when a phase ends, so they must take turns.
  area: Storage.atomicLocal,
  schema: v.object({
    timer: v.object({
      phase: v.picklist(PHASES),
      completed: v.pipe(v.number(), v.integer(), v.minValue(0)),
      clock,
    }),
    durations: v.object({ Focus: minutes, Relax: minutes, Chillout: minutes }),
    preferences: v.object({
      task: v.string(),
      display: v.picklist(['Remaining', 'Elapsed']),
      chime: v.boolean(),
      notify: v.boolean(),
    }),
    log: v.array(
      v.object({
        day: v.pipe(v.string(), v.isoDate()),
        task: v.string(),
        ms: between(0, Number.MAX_SAFE_INTEGER),
      }),
    ),
  }),
});
