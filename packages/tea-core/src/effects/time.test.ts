import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { commander } from '../../test/probes.ts';
import { Task, Time } from '../index.ts';

// These use the runtime's own scheduler, over timers that overflow as real ones do.
beforeEach(() => vi.useFakeTimers({ now: 10_250 }));
afterEach(() => vi.useRealTimers());

const DAY = 86_400_000;
const time = (now) => now;

test('every ticks from when it starts, or on a phase of its own', () => {
  const app = commander();
  app.listen(
    Time.every(1000, (now) => `free ${now}`),
    Time.every({ ms: 1000, from: 0 }, (now) => `whole ${now}`),
  );
  vi.advanceTimersByTime(2000);
  expect(app.heard).toEqual(['whole 11000', 'free 11250', 'whole 12000', 'free 12250']);
});

test('every makes up no tick after sleep, and goes on when the clock is set back', () => {
  const app = commander();
  app.listen(Time.every({ ms: 1000, from: 0 }, time));
  vi.setSystemTime(DAY + 250);
  vi.advanceTimersByTime(750);
  vi.setSystemTime(5000);
  vi.advanceTimersByTime(2000);
  expect(app.heard).toEqual([DAY + 1000, 6000, 7000]);
});

test.each([0, -1, NaN])('an interval of %d is a fault that says so', (ms) => {
  const app = commander();
  app.listen(Time.every(ms, time));
  expect(app.errors[0].message).toContain('Time.every needs an interval above 0');
});

test('sleep lasts past 2³¹ ms', () => {
  const app = commander();
  app.start(
    Task.perform(
      Time.sleep(30 * DAY).andThen(() => Time.now),
      time,
    ),
  );
  vi.runAllTimers();
  expect(app.heard).toEqual([10_250 + 30 * DAY]);
});

describe('promise 11: Time.at fires once', () => {
  test.each([
    ['on time', 12_345, 12_345],
    ['at once, for a moment that has passed', 5, 10_250],
    ['past 2³¹ ms', 26 * DAY, 26 * DAY],
  ])('%s', (_, moment, expected) => {
    const app = commander();
    app.listen(Time.at(moment, time));
    vi.advanceTimersByTime(moment + 5000);
    app.listen(Time.at(moment, time));
    expect([app.heard, vi.getTimerCount()]).toEqual([[expected], 0]);
  });

  test('within a second of waking, though timers stood still', () => {
    const app = commander();
    app.listen(Time.at(3_600_000, time));
    vi.setSystemTime(DAY);
    vi.advanceTimersByTime(1000);
    expect([app.heard, vi.getTimerCount()]).toEqual([[DAY + 1000], 0]);
  });

  test('and never early, when the clock is set back', () => {
    const app = commander();
    app.listen(Time.at(12_000, time));
    vi.setSystemTime(0);
    vi.advanceTimersByTime(20_000);
    expect(app.heard).toEqual([12_000]);
  });
});
