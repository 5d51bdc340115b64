import { of, Subject } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, later, record, stories } from '../../../test/recording.ts';
import { div } from '../../html/index.ts';
import { Cmd, Port, Sub, Task } from '../../index.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('across a save', () => {
  const requester = () => {
    const answers$ = new Subject();
    const send = vi.fn(() => answers$);
    const ask = (type) => Task.perform(Task.fromObservable('request', send), () => ({ type }));
    return { answers$, send, ask };
  };

  test('a request in flight is sent once, and the new code gets its answer', () => {
    const { answers$, send, ask } = requester();
    const first = record(echo());
    first.app.dispatch({ type: 'Asked', cmd: ask('Got') });
    const shouting = echo({ update: (msg, model) => [[...model, `${msg.type}!`], Cmd.none] });
    const { app, history, remark } = first.save().save(shouting);
    answers$.next(1);

    expect(app.model).toEqual(['Asked', 'Got!']);
    expect(send).toHaveBeenCalledTimes(1);
    expect(stories(history)).toEqual(['request 0-1 ended']);
    expect(history.entry(1).sender.name).toBe('request');
    expect(remark).toBeUndefined();
  });

  test('queued work runs in its order, ahead of what is queued afterwards', () => {
    const first = record(echo());
    const enqueue = (app, type) =>
      app.dispatch({ type, cmd: Cmd.queue('k', later(10, `Did${type}`)) });
    for (const type of 'AB') enqueue(first.app, type);
    const { app, history } = first.save();
    enqueue(app, 'C');
    vi.advanceTimersByTime(30);
    expect(app.model).toEqual(['A', 'B', 'C', 'DidA', 'DidB', 'DidC']);
    expect(history.effects.map(({ cause }) => cause)).toEqual([0, 0, 1]);
  });

  test('a Sub starts again, with the new code', () => {
    const hearing = (type) =>
      echo({
        subscriptions: () =>
          Sub.fromObservable(
            's',
            () => of({ type }),
            (msg) => msg,
          ),
      });
    expect(record(hearing('Old')).save(hearing('New')).app.model).toEqual(['Old', 'New']);
  });

  test('a reload of the page sends nothing again, and names what it cut off', () => {
    const { send, ask } = requester();
    const first = record(echo());
    for (const type of 'AB') first.app.dispatch({ type, cmd: Cmd.queue('saves', ask('Got')) });
    const { app, remark } = first.reload();
    expect(app.model).toEqual(['A', 'B']);
    expect(send).toHaveBeenCalledTimes(1);
    expect(remark).toContain('cut off request (and anything queued under “saves”)');
  });

  test('a reload of a program that was still loading starts it from init', () => {
    const { app } = record(echo({ init: () => [[], later(10, 'Loaded')] })).reload();
    vi.advanceTimersByTime(10);
    expect(app.model).toEqual(['Loaded']);
  });

  test('the commands of init are not repeated', () => {
    const init = () => [[], Cmd.batch([later(10, 'Early'), later(100, 'Late')])];
    const first = record(echo({ init }));
    vi.advanceTimersByTime(50);
    const { app } = first.save().save();
    vi.advanceTimersByTime(1000);
    expect(app.model).toEqual(['Early', 'Late']);
  });

  test.each([10, 60])('a debounced command, %i ms in, still answers once', (ms) => {
    const first = record(echo());
    first.app.dispatch({ type: 'Typed', cmd: Cmd.debounce('search', 50, later(50, 'Found')) });
    vi.advanceTimersByTime(ms);
    const { app } = first.save().save();
    vi.advanceTimersByTime(1000);
    expect(app.model).toEqual(['Typed', 'Found']);
  });

  test('a command from before can still be cancelled by its key', () => {
    const first = record(echo());
    first.app.dispatch({ type: 'Asked', cmd: Cmd.latest('k', later(50, 'Got')) });
    const { app } = first.save();
    app.dispatch({ type: 'Gave up', cmd: Cmd.cancel('k') });
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a port gets its last value of each type again', () => {
    const port = Port.outgoing('map');
    const received = [];
    const first = record(echo(), { ports: [port.connect((value) => received.push(value))] });
    for (const value of [{ type: 'Show', at: 1 }, { type: 'Zoom' }, { type: 'Show', at: 2 }]) {
      first.app.dispatch({ type: 'Moved', cmd: port.send(value) });
    }
    first.save();
    expect(received.slice(3)).toEqual([{ type: 'Zoom' }, { type: 'Show', at: 2 }]);
  });

  const holding = (initial, view = () => div({})) =>
    echo({ init: () => [initial, Cmd.none], update: (msg) => [msg, Cmd.none], view });

  test.each([
    ['a new field', { a: 0 }, { a: 5 }, { a: 0, b: [] }, { a: 5, b: [] }],
    ['a lost field', { a: 0, b: 0 }, { a: 5, b: 6 }, { a: 0 }, { a: 5 }],
    ['another kind', { a: 0, b: 0 }, { a: 5, b: 6 }, { a: 0, b: '' }, { a: 5, b: '' }],
    [
      'a nested field',
      { a: { x: 0 } },
      { a: { x: 5 } },
      { a: { x: 0, y: 1 } },
      { a: { x: 5, y: 1 } },
    ],
    ['a filled null', { a: null }, { a: 'x' }, { a: null }, { a: 'x' }],
    ['another case', { type: 'A' }, { type: 'B' }, { type: 'A', n: 1 }, { type: 'B' }],
    ['another first value', { a: 0 }, { a: 5 }, { a: 100 }, { a: 5 }],
  ])('the model is fitted to %s', (_, oldInit, model, newInit, fitted) => {
    const first = record(holding(oldInit));
    first.app.dispatch(model);
    expect(first.save(holding(newInit)).app.model).toEqual(fitted);
  });

  test('a model that the new view cannot draw is given up, unless it can draw none', () => {
    const first = record(holding({ items: [] }));
    first.app.dispatch({ items: ['a'] });
    const broken = first.save(holding({ items: [] }, (model) => model.typo.length));
    expect(broken.app.model).toEqual({ items: ['a'] });

    const view = ({ items }) => div({}, [items.map(({ tags }) => tags.join()).join()]);
    const { app, remark } = broken.save(holding({ items: [] }, view));
    expect(app.model).toEqual({ items: [] });
    expect(remark).toMatch(/no longer fits.*join/);
  });
});
