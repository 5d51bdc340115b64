import { hours, minutes, seconds, simulate } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import { pomodoro } from './program.ts';

const AWAY = { role: 'paragraph', text: 'Your focus time ended while you were away' };
const dial = (app) => `${app.text('Phase')} ${app.text('Timer')}`;

function started(options = {}) {
  const app = simulate(pomodoro, options);
  app.click('Start');
  return app;
}

describe('the cycle', () => {
  test('it begins in Focus, and waits', () => {
    const app = simulate(pomodoro);
    app.advance(hours(1));
    expect(dial(app)).toBe('Focus 25:00');
    expect(app.text('Completed')).toBe('0');
    app.expectIdle();
  });

  test('a paused timer does not move', () => {
    const app = simulate(pomodoro);
    app.click('Start');
    app.advance(minutes(10));
    app.click('Pause');
    app.advance(minutes(60));
    expect(app.text('Timer')).toBe('15:00');
  });

  test('phases follow on, Completed rises as breaks end, and each fourth break is long', () => {
    const app = started();
    for (const [round, rest] of [5, 5, 5, 20, 5, 5, 5, 20].entries()) {
      app.advance(minutes(25) - 1);
      expect(dial(app)).toBe('Focus 00:01');
      app.advance(1);
      expect(dial(app)).toBe(rest === 5 ? 'Relax 05:00' : 'Chillout 20:00');
      expect(app.text('Completed')).toBe(`${round}`);
      app.advance(minutes(rest));
      expect(app.text('Completed')).toBe(`${round + 1}`);
    }
    expect(app.text('Today')).toBe('3 h 20 min');
  });

  test('pausing in mid-second loses nothing', () => {
    const app = simulate(pomodoro);
    for (let count = 0; count < 10; count++) {
      app.click('Start');
      app.advance(700);
      app.click('Pause');
      app.advance(450);
    }
    expect(app.text('Timer')).toBe('24:53');
  });

  test('Clear stops, resets the cycle and keeps the history', () => {
    const app = started();
    app.advance(minutes(40));
    app.click('Clear');
    app.advance(hours(1));
    expect(dial(app)).toBe('Focus 25:00');
    expect(app.text('Completed')).toBe('0');
    expect(app.text('Today')).toBe('35 min');
  });

  test('Skip credits only the time spent, and runs on only if the timer ran', () => {
    const app = started();
    app.advance(minutes(10));
    app.click('Skip');
    app.advance(minutes(1));
    expect(dial(app)).toBe('Relax 04:00');
    app.click('Pause');
    app.click('Skip');
    app.advance(minutes(1));
    expect(dial(app)).toBe('Focus 25:00');
    expect(app.text('Completed')).toBe('1');
    expect(app.text('Today')).toBe('10 min');
  });

  test('Elapsed and Remaining add up, on the dial and in the title', () => {
    const app = started();
    app.advance(seconds(61.5));
    app.click('Elapsed');
    expect(app.title).toBe('01:01 Focus · Pomodoro');
    expect(app.find('Elapsed').attributes['aria-pressed']).toBe(true);
    expect(app.find('Remaining').attributes['aria-pressed']).toBe(false);
    app.click('Remaining');
    app.click('Pause');
    expect(app.title).toBe('23:59 Focus (paused) · Pomodoro');
  });

  test('Space starts and pauses and S skips, except in a field', () => {
    const app = simulate(pomodoro);
    app.press('Space');
    app.advance(minutes(1));
    app.press('Space');
    app.press('s', 'Task');
    app.advance(minutes(1));
    expect(dial(app)).toBe('Focus 24:00');
    app.press('s');
    expect(dial(app)).toBe('Relax 05:00');
  });

  test.each(['Pause', 'Clear'])('after %s no timer runs, even in a hidden tab', (button) => {
    const app = started();
    app.end('Chime.unlock');
    app.setVisible(false);
    expect(app.subscriptions('Metronome.everySecond')).toHaveLength(1);
    app.click(button);
    app.expectIdle();
  });
});

describe('time that does not flow evenly', () => {
  const sleep = (app, ms) => {
    app.jumpClock(ms - seconds(1));
    app.advance(seconds(1));
  };

  test('the timer goes on through a short sleep', () => {
    const app = started();
    sleep(app, minutes(10));
    expect(dial(app)).toBe('Focus 15:00');
  });

  test('two minutes late, the next phase has begun; any later, it waits', () => {
    const inTime = started();
    sleep(inTime, minutes(27));
    expect(dial(inTime)).toBe('Relax 03:00');

    const late = started();
    sleep(late, minutes(27) + 1);
    late.advance(minutes(1));
    expect(dial(late)).toBe('Relax 05:00');
  });

  test('a night asleep is credited as one Focus, in silence', () => {
    const app = started();
    sleep(app, hours(12));
    expect(app.has(AWAY)).toBe(true);
    expect(app.text('Last 7 days')).toBe('25 min');
    app.expectIdle({ except: ['Chime.unlock'] });
    app.click('Start');
    app.advance(minutes(1));
    expect(dial(app)).toBe('Relax 04:00');
    expect(app.has(AWAY)).toBe(false);
  });

  test('a break that ends in sleep is completed, and no Focus begins', () => {
    const app = started();
    app.click('Skip');
    sleep(app, hours(3));
    expect([dial(app), app.text('Completed'), app.text('Today')]).toEqual([
      'Focus 25:00',
      '1',
      '0 min',
    ]);
  });

  test('a click that comes before the first tick after sleep credits no more', () => {
    const app = started();
    app.jumpClock(hours(8));
    app.click('Pause');
    expect([dial(app), app.text('Today')]).toEqual(['Relax 05:00', '25 min']);
  });

  test('paused time is not counted', () => {
    const app = started();
    app.advance(minutes(10));
    app.click('Pause');
    app.advance(hours(2));
    app.click('Start');
    app.advance(minutes(15));
    expect([dial(app), app.text('Today')]).toEqual(['Relax 05:00', '25 min']);
  });

  test.each([seconds(30), minutes(5), hours(1), hours(48)])(
    'a clock set back by %i ms costs at most the second in which it happened',
    (back) => {
      const app = started();
      app.advance(minutes(10));
      app.jumpClock(-back);
      app.advance(seconds(1));
      expect(dial(app)).toBe('Focus 15:00');
      app.advance(minutes(15));
      expect(dial(app)).toBe('Relax 05:00');
      expect(app.model.session.value.log.reduce((sum, { ms }) => sum + ms, 0)).toBe(minutes(25));
    },
  );

  test('a clock set back while the page was closed does not stall the timer', () => {
    const app = started();
    app.jumpClock(-hours(1));
    app.reload();
    app.advance(minutes(1));
    expect(dial(app)).toBe('Focus 24:00');
  });
});

describe('durations', () => {
  test('a new duration shows at once, but does not move a phase that has begun', () => {
    const app = simulate(pomodoro);
    app.type('Focus minutes', '50');
    expect(dial(app)).toBe('Focus 50:00');
    app.click('Start');
    app.advance(minutes(20));
    app.type('Focus minutes', '10');
    expect(app.has({ role: 'paragraph', text: 'From the next Focus on.' })).toBe(true);
    app.advance(minutes(35));
    expect(dial(app)).toBe('Focus 10:00');
  });

  test.each([
    ['', 'Enter 1 to 180, in digits.'],
    ['ten', 'Enter 1 to 180, in digits.'],
    ['1e2', 'Enter 1 to 180, in digits.'],
    ['2.5', 'Use whole minutes.'],
    ['2,5', 'Use whole minutes.'],
    ['0', 'The least is 1 minute.'],
    ['-5', 'The least is 1 minute.'],
    ['181', 'The most is 180 minutes.'],
  ])('"%s" is refused, and stays in the field', (text, reason) => {
    const app = simulate(pomodoro);
    app.type('Focus minutes', text);
    app.trigger('Focus minutes', 'onBlur');
    expect(app.has({ role: 'paragraph', text: `${reason} Still using 25.` })).toBe(true);
    expect([app.text('Focus minutes'), app.text('Timer')]).toEqual([text, '25:00']);
  });

  test.each([
    ['1', '01:00'],
    [' 180 ', '180:00'],
    ['４５', '45:00'],
  ])('"%s" is accepted', (text, timer) => {
    const app = simulate(pomodoro);
    app.type('Focus minutes', text);
    expect(app.text('Timer')).toBe(timer);
  });

  test('the valid beginning of a refused number is not kept', () => {
    const app = simulate(pomodoro);
    for (const text of ['9', '99', '999']) app.trigger('Focus minutes', 'onInput', text);
    expect(app.text('Timer')).toBe('25:00');
  });
});
