import { hours, minutes, seconds, simulate } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import saved from './fixtures/session-v1.json';
import { pomodoro } from './program.ts';

const KEY = 'pomodoro:session';
const state = (app) => ['Phase', 'Timer', 'Completed', 'Today'].map((name) => app.text(name));
const withClock = (clock) =>
  JSON.stringify({ ...saved, data: { ...saved.data, timer: { ...saved.data.timer, clock } } });

describe('a reload', () => {
  test('reads version 1', () => {
    const app = simulate(pomodoro, { storage: { [KEY]: JSON.stringify(saved) } });
    expect(state(app)).toEqual(['Focus', '40:00', '2', '1 h 50 min']);
    expect([app.text('Task'), app.text('Relax minutes')]).toEqual(['Write the report', '10']);
  });

  test.each([
    [minutes(5), ['Focus', '10:00', '0', '15 min']],
    [minutes(16), ['Relax', '04:00', '0', '25 min']],
    [hours(5), ['Relax', '05:00', '0', '25 min']],
  ])('after %i ms away finds the timer where it should be', (away, expected) => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.advance(minutes(10));
    app.reload({ away });
    app.reload();
    expect(state(app)).toEqual(expected);
  });

  test('finds a paused timer paused', () => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.advance(minutes(10));
    app.click('Pause');
    app.reload({ away: hours(5) });
    expect(state(app)).toEqual(['Focus', '15:00', '0', '10 min']);
    app.expectIdle();
  });

  test('ticks store nothing', () => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.advance(minutes(10));
    expect(app.effects('Storage.write')).toHaveLength(1);
  });
});

describe('two tabs', () => {
  function twoRunning() {
    const first = simulate(pomodoro);
    const second = first.openTab();
    first.click('Start');
    first.advance(minutes(10));
    return [first, second];
  }

  test('show one timer at one speed, and record it once', () => {
    const [first, second] = twoRunning();
    first.advance(minutes(21));
    for (const tab of [first, second, first.openTab()]) {
      expect(state(tab)).toEqual(['Focus', '24:00', '1', '26 min']);
    }
  });

  test.each([
    ['Pause', '15:00'],
    ['Clear', '25:00'],
  ])('%s in one stops the other', (button, timer) => {
    const [first, second] = twoRunning();
    second.click(button);
    second.advance(hours(1));
    expect(state(first)).toEqual(['Focus', timer, '0', '10 min']);
    first.expectIdle({ except: ['Chime.unlock'] });
  });

  test('correct for a clock that is set back once, not once each', () => {
    const [first, second] = twoRunning();
    first.jumpClock(-hours(1));
    first.advance(seconds(1) + minutes(5));
    for (const tab of [first, second])
      expect(state(tab)).toEqual(['Focus', '10:00', '0', '15 min']);
  });

  test('news of a save that has been overtaken is not believed', () => {
    const app = simulate(pomodoro, { hold: ['Storage.changes'] });
    app.click('Start');
    app.advance(minutes(10));
    const overtaken = app.storage.entries.get(KEY);
    app.click('Pause');
    for (const sub of app.subscriptions('Storage.changes')) app.emit(sub, [[KEY, overtaken]]);
    app.advance(minutes(5));
    expect(app.text('Timer')).toBe('15:00');
  });

  test('a tab that missed a change does not undo it', () => {
    const app = simulate(pomodoro);
    app.storage.entries.set(KEY, JSON.stringify(saved));
    app.type('Task', 'Read');
    app.reload();
    expect([...state(app), app.text('Task')]).toEqual([
      'Focus',
      '40:00',
      '2',
      '1 h 50 min',
      'Read',
    ]);
  });

  test('a tab that missed a change catches up when it is shown', () => {
    const app = simulate(pomodoro);
    app.setVisible(false);
    app.storage.entries.set(KEY, JSON.stringify(saved));
    app.setVisible(true);
    expect(app.text('Timer')).toBe('40:00');
  });
});

describe('storage that fails', () => {
  const running = saved.data.timer.clock;

  test.each([
    ['cut short', JSON.stringify(saved).slice(0, 90), 'Could not read'],
    ['of another shape', '{"version":1,"data":[]}', 'Could not read'],
    ['with a far-off deadline', withClock({ ...running, deadline: 2e12 }), 'Could not read'],
    ['with a deadline before its start', withClock({ ...running, deadline: 5 }), 'Could not read'],
    ['from a newer version', JSON.stringify({ ...saved, version: 2 }), 'A newer version'],
  ])('data %s is kept aside and reported', (_, text, report) => {
    const app = simulate(pomodoro, { storage: { [KEY]: text } });
    app.click('Start');
    app.advance(minutes(1));
    expect(app.text('Timer')).toBe('24:00');
    expect(app.text({ role: 'alert' })).toContain(report);
    expect([...app.storage.entries.values()]).toContain(text);
    app.click('Dismiss');
    expect([app.has({ role: 'alert' }), app.focusedId]).toEqual([false, 'main-button']);
  });

  test('data that is damaged under an open tab is restored from that tab', () => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.storage.entries.set(KEY, '{');
    app.advance(minutes(25));
    expect(app.text({ role: 'alert' })).toContain('Could not read');
    app.reload();
    expect(state(app)).toEqual(['Relax', '05:00', '0', '25 min']);
  });

  test.each(['Full', 'Blocked'])('when %s, the timer goes on, and all is saved later', (fault) => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.storage.fault = fault;
    app.advance(minutes(35));
    app.click('Skip');
    app.setVisible(false);
    app.setVisible(true);
    expect(app.text({ role: 'alert' })).toContain(`storage is ${fault.toLowerCase()}`);
    expect(state(app)).toEqual(['Relax', '05:00', '1', '30 min']);

    app.storage.fault = null;
    app.click('Pause');
    expect(app.has({ role: 'alert' })).toBe(false);
    app.reload();
    expect(state(app)).toEqual(['Relax', '05:00', '1', '30 min']);
  });

  test('history that was out of reach at the start is not overwritten', () => {
    const storage = { [KEY]: withClock({ type: 'Ready' }) };
    const app = simulate(pomodoro, { storage, storageFault: 'Blocked' });
    app.click('Start');
    app.advance(minutes(10));
    app.storage.fault = null;
    app.click('Pause');
    app.reload();
    expect(app.text('Today')).toBe('1 h 50 min');
  });
});
