import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { total } from './history/focus-log.ts';
import { pomodoro } from './program.ts';

const START = Date.UTC(2025, 0, 1, 23, 50);

const options = {
  now: START,
  runs: Number(process.env.EXPLORE_RUNS ?? 6),
  texts: ['1'],
  replies: ({ kind }) => (kind === 'Task' ? [undefined] : []),
  failures: () => [{ type: 'Denied' }],
  emits: ({ name }) => (name.startsWith('Metronome') ? [undefined] : []),
  always(app) {
    const { timer, log } = app.model.session.value;
    expect(app.text('Timer')).toMatch(/^\d+:\d\d$/);
    expect(app.subscriptions('Time.every')).toHaveLength(timer.clock.type === 'Running' ? 1 : 0);
    expect(log.filter(({ ms }) => !(ms > 0))).toEqual([]);
  },
};

test('two tabs share one session, and never record more focus than time has passed', () => {
  explore(pomodoro, {
    ...options,
    mishaps: ['reload', 'hiddenTab'],
    atRest(app, [first]) {
      const session = app.model.session.value;
      expect(session).toEqual(first.model.session.value);
      expect(total(session.log)).toBeLessThanOrEqual(app.now - START);
    },
  });
});

test('the timer and the log stay sound, whatever the clock and storage do', () => {
  explore(pomodoro, {
    ...options,
    mishaps: ['reload', 'secondTab', 'hiddenTab', 'clockJump', 'fullStorage'],
  });
});
