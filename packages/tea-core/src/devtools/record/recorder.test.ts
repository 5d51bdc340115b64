import fc from 'fast-check';
import { of, Subject } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { div } from '../../html/index.ts';
import { Cmd, Port, Sub, Task, Time } from '../../index.ts';
import { start } from '../../runtime/run.ts';
import { diagram } from '../panel/marbles.ts';
import { MessageRows } from '../panel/message-rows.ts';
import { handOver, restart } from '../reload/restart.ts';
import { History } from './history.ts';
import { Recorder } from './recorder.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Its model lists the messages, and a message may carry the command to answer it with. */
const echo = (overrides = {}) => ({
  init: () => [[], Cmd.none],
  update: (msg, model) => [[...model, msg.type], msg.cmd ?? Cmd.none],
  view: () => div({}),
  ...overrides,
});

function record(program, { handover, ports, limit = 1000 } = {}) {
  const first = program.init();
  const { beginning, remark } = restart(program, first, handover);
  const recorder = new Recorder(program, beginning, limit);
  const onError = vi.fn();
  const app = start(recorder.program, { ports, onError }, recorder.seam);
  const save = (next = program) => {
    const left = handOver(recorder, first[0], false);
    app.stop();
    return record(next, { handover: left, ports });
  };
  return { app, history: recorder.history, remark, save, onError };
}

const later = (ms, type) => Task.perform(Time.sleep(ms), () => ({ type }));
const ticking = (type, ms) => Time.every(ms, () => ({ type }));
const stories = ({ effects }) =>
  effects.map(({ name, cause, until, status }) => `${name} ${cause}-${until} ${status}`);

describe('recording', () => {
  test('each effect has the message that started it, and how it finished', () => {
    const { app, history } = record(echo());
    const broken = Task.fromObservable(
      'broken',
      () => {
        throw new Error();
      },
      () => 'no',
    );
    app.dispatch({ type: 'A', cmd: Cmd.latest('k', later(10, 'Lost')) });
    app.dispatch({ type: 'B', cmd: Cmd.latest('k', later(10, 'Woke')) });
    vi.advanceTimersByTime(10);
    app.dispatch({ type: 'C', cmd: Task.attempt(broken, () => ({ type: 'Failed' })) });
    app.dispatch({ type: 'D', cmd: Cmd.scope('child', later(10, 'Never')) });

    expect(stories(history)).toEqual([
      'Time.sleep 1-2 cancelled',
      'Time.sleep 2-3 ended',
      'broken 4-5 failed',
      'Time.sleep 6-6 running',
    ]);
    expect(history.effects.map(({ scope }) => scope)).toEqual([[], [], [], ['child']]);
  });

  test('a message is put down to its sender, among others that answer at once or not at all', () => {
    const { app, history } = record(
      echo({
        subscriptions: (model) =>
          model.length > 0
            ? Sub.fromObservable(
                'values',
                () => of('Skipped', 'Heard'),
                (type) => (type === 'Heard' ? { type } : null),
              )
            : Sub.none,
      }),
    );
    const cmd = Cmd.batch([
      Task.ignore(Time.now),
      Task.perform(Task.succeed(0), () => ({ type: 'Pure' })),
      Cmd.fromObservable('stream', () => of({ type: 'Streamed' })),
      Task.perform(Time.now, () => ({ type: 'Timed' })),
    ]);
    app.dispatch({ type: 'Go', cmd });

    const senders = [1, 2, 3, 4, 5].map((at) => history.entry(at));
    expect(senders.map(({ label, sender }) => [label, sender?.name])).toEqual([
      ['Go', undefined],
      ['Heard', 'values'],
      ['Pure', undefined],
      ['Streamed', 'stream'],
      ['Timed', 'Time.now'],
    ]);
  });

  test('a recorded program does what it would do unrecorded', () => {
    const { cmd } = fc.letrec((tie) => ({
      cmd: fc.oneof(
        { maxDepth: 3 },
        fc.nat(30).map((ms) => later(ms, `Slept${ms}`)),
        fc.constant(Cmd.fromObservable('two', () => of({ type: 'One' }, { type: 'Two' }))),
        fc.constantFrom('a', 'b').map(Cmd.cancel),
        fc.array(tie('cmd'), { maxLength: 3 }).map(Cmd.batch),
        tie('cmd').map((inner) => Cmd.scope('s', inner)),
        tie('cmd').map((inner) => Cmd.map(inner, (msg) => (msg.type === 'One' ? null : msg))),
        tie('cmd').map((inner) => Cmd.debounce('a', 5, inner)),
        fc
          .tuple(
            fc.constantFrom(Cmd.latest, Cmd.queue, Cmd.unlessBusy),
            fc.constantFrom('a', 'b'),
            tie('cmd'),
          )
          .map(([keyed, key, inner]) => keyed(key, inner)),
      ),
    }));
    const program = echo({
      subscriptions: (model) => (model.length % 5 < 3 ? ticking('Tick', 7) : Sub.none),
    });
    const play = (app, cmds) => {
      for (const one of cmds) {
        app.dispatch({ type: 'Sent', cmd: one });
        vi.advanceTimersByTime(10);
      }
      vi.advanceTimersByTime(200);
      app.stop();
      return app.model;
    };
    fc.assert(
      fc.property(fc.array(cmd, { maxLength: 6 }), (cmds) => {
        expect(play(record(program).app, cmds)).toEqual(play(start(program, {}, {}), cmds));
      }),
      { seed: 6, numRuns: 150 },
    );
  });

  test('a batch gathered one command at a time is recorded, and its effects are capped', () => {
    const { app, history, onError } = record(echo());
    let cmd = Cmd.none;
    for (let at = 0; at < 20_000; at++) cmd = Cmd.batch([cmd, Task.ignore(Time.now)]);
    app.dispatch({ type: 'Many', cmd });
    expect(onError).not.toHaveBeenCalled();
    expect([history.effects.length, history.entry(1).omitted]).toEqual([200, 19_800]);
  });
});

describe('history', () => {
  test('every kept moment is the model that the program had, and no more than the limit are kept', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(200), (limit, total) => {
        const history = new History((msg, sum) => sum + msg, { number: 0, model: 0 }, limit);
        const sum = (n) => (n * (n + 1)) / 2;
        for (let n = 1; n <= total; n++) history.add(n, sum(n), null, 0);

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
    for (let n = 1; n <= 5000; n++) history.add('Slow', n, null, 10);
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

describe('rows and marbles', () => {
  function session() {
    const { app, history } = record(
      echo({ subscriptions: () => Sub.batch([ticking('Fast', 10), ticking('Slow', 25)]) }),
    );
    vi.advanceTimersByTime(40);
    app.dispatch({ type: 'Child', msg: { type: 'Asked' }, cmd: later(15, 'Got') });
    vi.advanceTimersByTime(16);
    return history;
  }
  const listed = (rows) => rows.all.map(({ labels, count }) => `${labels} ×${count}`);

  test('ticks of different timers fold together', () => {
    expect(listed(new MessageRows(session(), '', true))).toEqual([
      'init ×1',
      'Fast,Slow ×5',
      'Child › Asked ×1',
      expect.stringMatching(/^(Fast,Slow|Slow,Fast) ×2$/),
      'Got ×1',
    ]);
  });

  test.each([
    ['ASKED got', ['Child › Asked ×1', 'Got ×1']],
    ['-fast -slow', ['init ×1', 'Child › Asked ×1', 'Got ×1']],
    ['slow -', ['Slow ×1', 'Slow ×1']],
    ['(', []],
  ])('the filter %j', (filter, rows) => {
    expect(listed(new MessageRows(session(), filter, false))).toEqual(rows);
  });

  test('a bar runs from its cause to its answer, with a marble for each message', () => {
    const history = session();
    const { lanes, cursor } = diagram(history, new MessageRows(history, '', true), 6);
    const bars = lanes.map(({ current, tracks }) => [
      current.name,
      ...tracks.flat().map(({ from, to, marbles }) => [from, to, [...marbles]]),
    ]);
    expect(cursor).toBe(2);
    expect(bars).toEqual([
      ['Time.sleep', [2, 4, [4]]],
      ['Time.every', [0, 16, [1, 3]], [0, 16, [1, 3]]],
    ]);
  });
});

describe('across a save', () => {
  test('only the unfinished parts of a command start again, however many saves there are', () => {
    const answers$ = new Subject();
    const request = vi.fn(() => answers$);
    const beep = vi.fn(() => of(1));
    const cmd = Cmd.batch([
      Task.perform(Task.fromObservable('beep', beep), () => ({ type: 'Beeped' })),
      Task.perform(Task.fromObservable('request', request), () => ({ type: 'Got' })),
    ]);
    const first = record(echo());
    first.app.dispatch({ type: 'Asked', cmd });
    const { app } = first.save().save();
    answers$.next(1);

    expect(app.model).toEqual(['Asked', 'Beeped', 'Got']);
    expect(beep).toHaveBeenCalledTimes(1);
    expect(request).toHaveBeenCalledTimes(3);
    expect(answers$.observed).toBe(false);
  });

  test('the same goes for the commands of init', () => {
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

  test('a command that started again can still be cancelled by its key', () => {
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
