import fc from 'fast-check';
import { of } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, record, ticking } from '../../../test/recording.ts';
import { Task, Time } from '../../index.ts';
import { History } from './history.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('history', () => {
  test('every kept moment is the model that the program had, and no more than the limit are kept', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(200), (limit, total) => {
        const history = new History((msg, sum) => sum + msg, { number: 0, model: 0 }, limit);
        const sum = (n) => (n * (n + 1)) / 2;
        for (let n = 1; n <= total; n++) history.add({ msg: n }, sum(n), 0);

        expect(history.last).toBe(total);
        expect(total - history.first).toBeLessThanOrEqual(limit);
        expect(total - history.first).toBeGreaterThanOrEqual(Math.min(total, 0.9 * limit));
        for (let n = history.first; n <= total; n++) {
          const before = sum(n === history.first ? n : n - 1);
          expect(history.moment(n)).toMatchObject({ number: n, model: sum(n), before });
        }
        expect(history.moment(-1).number).toBe(history.first);
      }),
      { seed: 6 },
    );
  });

  test('a slow update is kept for fewer messages, so that a step back stays short', () => {
    const step = vi.fn((_, count) => count + 1);
    const history = new History(step, { number: 0, model: 0 }, 100_000);
    for (let n = 1; n <= 5000; n++) history.add({ msg: 'Slow' }, n, 10);
    expect(history.first).toBe(3000);
    expect(history.moment(4003).model).toBe(4003);
    expect(step).toHaveBeenCalledTimes(3);
  });

  test('going back runs no effect', () => {
    const source = vi.fn(() => of(1));
    const { app, history } = record(echo());
    app.dispatch({ type: 'A', cmd: Task.ignore(Task.fromObservable('once', source)) });
    app.dispatch({ type: 'B' });
    expect(history.moment(1).model).toEqual(['A']);
    expect(source).toHaveBeenCalledTimes(1);
  });

  test('finished effects go with their messages, and running ones stay', () => {
    const program = echo({ subscriptions: () => ticking('Tick', 1000) });
    const { app, history } = record(program, { limit: 10 });
    for (let n = 0; n < 100; n++) app.dispatch({ type: 'A', cmd: Task.ignore(Time.now) });
    expect(history.effects).toHaveLength(12);
    expect(history.effects[0]).toMatchObject({ name: 'Time.every', cause: 0 });
  });
});
