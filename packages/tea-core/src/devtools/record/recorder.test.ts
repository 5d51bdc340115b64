import fc from 'fast-check';
import { of, Subject } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, later, record, stories, ticking } from '../../../test/recording.ts';
import { div, ElementEffect } from '../../html/index.ts';
import { Cmd, Sub, Task, Time } from '../../index.ts';
import { start } from '../../runtime/run.ts';
import { createSurface } from '../../testing/element-effects.ts';
import { ViewTree } from '../../testing/view-tree.ts';
import { Steering } from '../steering/steering.ts';
import { Recorder } from './recorder.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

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

  test('the effect of an element is recorded, and is the sender of its messages', () => {
    const effect = ElementEffect.size(({ width }) => ({ type: `Sized ${width}` }));
    const view = (model) => div({ effect: model.length === 0 && effect });
    const { program, seam, history } = new Recorder(
      { program: echo({ view }), beginning: { model: [], cmd: Cmd.none }, historyLimit: 9 },
      new Steering(),
    );
    const sizes$ = new Subject();
    let model = [];
    start(
      program,
      {},
      {
        intercept: (call) => seam.intercept(call, sizes$),
        observe(msg, next) {
          model = next;
          seam.observe(msg, next);
        },
      },
      createSurface(() => new ViewTree(program.view(model)), expect.unreachable),
    );
    sizes$.next({ width: 3 });

    expect(stories(history)).toEqual(['ElementEffect.size 0-1 cancelled']);
    expect(history.entry(1)).toMatchObject({ label: 'Sized 3', sender: history.effects[0] });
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
