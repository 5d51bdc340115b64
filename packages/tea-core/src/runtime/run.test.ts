import { firstValueFrom, Observable, of, throwError, toArray } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commander, probe, say } from '../../test/probes.ts';
import { Cmd, run, Sub, Task, Time } from '../index.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const counter = { init: () => [0, Cmd.none], update: (by, count) => [count + by, Cmd.none] };

test('init gets the flags', () => {
  expect(run({ ...counter, init: (from) => [from, Cmd.none] }, { flags: 7 }).model).toBe(7);
});

test('model$ replays the current model, gives each new one, and completes on stop', async () => {
  const app = run(counter);
  app.dispatch(1);
  const models = firstValueFrom(app.model$.pipe(toArray()));
  for (const by of [2, 0, 3]) app.dispatch(by);
  app.stop();
  expect(await models).toEqual([1, 3, 6]);
  expect(await firstValueFrom(app.model$.pipe(toArray()))).toEqual([6]);
});

describe('promise 1: one first-in first-out queue', () => {
  test('replies during init keep their order, behind those that came before', () => {
    const app = run({
      init: () => [[], Cmd.batch([say('a'), Cmd.fromObservable('two', () => of('b', 'c'))])],
      update: (msg, seen) => [[...seen, msg], msg === 'a' ? say('after a') : Cmd.none],
    });
    expect(app.model).toEqual(['a', 'b', 'c', 'after a']);
  });

  test('thousands of waiting messages keep their order, ahead of their own replies', () => {
    const numbers = Array.from({ length: 5000 }, (_, n) => n);
    const seen = [];
    run({
      init: () => [null, Cmd.batch(numbers.map((n) => say(n)))],
      update(n) {
        seen.push(n);
        return [null, n < 5000 ? say(n + 5000) : Cmd.none];
      },
    });
    expect(seen).toEqual([...numbers, ...numbers.map((n) => n + 5000)]);
  });

  test('update is not re-entered, and dispatch returns once the queue is empty', () => {
    const log = [];
    const app = run({
      init: () => [null, Cmd.none],
      update(msg) {
        log.push(`in ${msg}`);
        if (msg === 'outer') app.dispatch('inner');
        log.push(`out ${msg}`);
        return [null, Cmd.none];
      },
    });
    app.dispatch('outer');
    expect(log).toEqual(['in outer', 'out outer', 'in inner', 'out inner']);
  });

  test('a watcher that dispatches does not make another see models out of order', () => {
    const app = run(counter);
    const seen = [];
    app.model$.subscribe((count) => count === 1 && app.dispatch(1));
    app.model$.subscribe((count) => seen.push(count));
    app.dispatch(1);
    expect(seen).toEqual([0, 1, 2]);
  });

  test('a watcher that dispatches on the replayed model sees the next one after it', () => {
    const app = run(counter);
    const seen = [];
    app.model$.subscribe((count) => {
      seen.push(count);
      if (count === 0) app.dispatch(1);
    });
    expect(seen).toEqual([0, 1]);
  });
});

describe('promise 2: update, commit, Subs, then Cmds', () => {
  test('in that order, with old Subs stopped before new ones start', () => {
    const log = [];
    const [old, fresh, first, second] = ['old', 'new', 'first', 'second'].map((n) => probe(n, log));
    const app = run({
      init: () => ['before', Cmd.none],
      update: () => {
        log.push('update');
        return ['after', Cmd.batch([first.cmd, second.cmd])];
      },
      subscriptions: (model) => (model === 'before' ? old : fresh).sub(),
    });
    app.model$.subscribe((model) => log.push(`model ${model}`));
    log.length = 0;
    app.dispatch('go');
    expect(log).toEqual([
      'update',
      'model after',
      'stop old',
      'start new',
      'start first',
      'start second',
    ]);
  });

  test('a reply that a Cmd sets off at once reaches the Sub that the same message started', () => {
    const replies = probe('replies');
    const ask = Task.ignore(Task.succeed(null).map(() => replies.values$.next('reply')));
    const app = run({
      init: () => ['idle', Cmd.none],
      update: (msg) => [msg, msg === 'asking' ? ask : Cmd.none],
      subscriptions: (model) => (model === 'asking' ? replies.sub() : Sub.none),
    });
    app.dispatch('asking');
    expect(app.model).toBe('reply');
  });
});

test('promise 5: a chain of a million messages runs in a loop', () => {
  const app = run({
    init: () => [0, say(1)],
    update: (n) => [n, n < 1_000_000 ? say(n + 1) : Cmd.none],
  });
  expect(app.model).toBe(1_000_000);
});

describe('promise 6: a throw goes to onError, and the program goes on', () => {
  const boom = new Error('boom');
  const explode = () => {
    throw boom;
  };

  test('from update, which leaves the last good model', () => {
    const errors = [];
    const app = run(
      { ...counter, update: (by, count) => [count + (by || explode()), Cmd.none] },
      { onError: (error) => errors.push(error) },
    );
    for (const by of [1, 0, 2]) app.dispatch(by);
    expect([app.model, errors]).toEqual([3, [boom]]);
  });

  test('from subscriptions, which leaves the running Subs', () => {
    const errors = [];
    const ticks = probe('ticks');
    const app = run(
      { ...counter, subscriptions: (count) => (count === 1 ? explode() : ticks.sub()) },
      { onError: (error) => errors.push(error) },
    );
    ticks.values$.next(1);
    ticks.values$.next(1);
    expect([app.model, errors]).toEqual([2, [boom]]);
  });

  test.each([
    ['a Task’s toMsg', Task.perform(Task.succeed(1), explode)],
    ['a Task’s step', Task.attempt(Task.succeed(1).andThen(explode), () => 'never')],
    ['a Task’s source', Task.attempt(Task.fromObservable('bad', explode), () => 'never')],
    ['Cmd.map', Cmd.map(say(1), explode)],
    ['a Cmd’s source', Cmd.fromObservable('bad', explode)],
    ['a Cmd’s Observable', Cmd.fromObservable('bad', () => throwError(() => boom))],
  ])('from %s, which frees its key', (_, cmd) => {
    const app = commander();
    app.start(Cmd.queue('key', cmd), say('beside'), Cmd.queue('key', say('behind')));
    expect([app.heard, app.errors]).toEqual([['beside', 'behind'], [boom]]);
  });

  test.each([
    ['a Sub’s toMsg', Sub.fromObservable('bad', () => of(1), explode)],
    ['a Sub’s source', Sub.fromObservable('bad', explode, (value) => value)],
  ])('from %s, and other Subs carry on', (_, sub) => {
    const app = commander();
    const good = probe('good');
    app.listen(sub, good.sub());
    good.values$.next('still here');
    expect([app.heard, app.errors]).toEqual([['still here'], [boom]]);
  });

  test('from a teardown, and the rest are still torn down', () => {
    const app = commander();
    const good = probe('good');
    const bad = () => new Observable(() => explode);
    app.listen(Sub.fromObservable('bad', bad, String), good.sub());
    app.start(Cmd.fromObservable('bad', bad), good.cmd);
    app.stop();
    expect([good.values$.observed, app.errors.length]).toEqual([false, 2]);
  });

  test('by default to the console, as does a throw in onError itself', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    run({ ...counter, update: explode }).dispatch(1);
    run({ ...counter, update: explode }, { onError: explode }).dispatch(1);
    expect(logged.mock.calls).toEqual([[boom], [boom]]);
  });

  test.each([
    [() => 1, 'update must return [model, cmd].'],
    [() => [1, Time.now], 'Expected a Cmd. To run a Task, use Task.attempt or Task.perform.'],
  ])('an untyped caller’s mistake is named: %#', (update, message) => {
    const onError = vi.fn();
    run({ ...counter, update }, { onError }).dispatch(1);
    expect(onError.mock.calls).toEqual([[new TypeError(message)]]);
  });
});

describe('promise 7: stop', () => {
  test('leaves no timer or source, and may be called twice', () => {
    vi.useFakeTimers();
    const app = commander();
    const source = probe('source');
    app.listen(Time.every(10, String), Time.at(Date.now() + 5000, String), source.sub());
    app.start(
      source.cmd,
      Cmd.debounce('typing', 300, say('late')),
      Cmd.queue('line', Task.attempt(source.task.timeout(100), String)),
      Cmd.queue('line', source.cmd),
    );
    expect(vi.getTimerCount()).toBeGreaterThan(0);
    app.stop();
    app.stop();
    app.start(say('too late'));
    expect([vi.getTimerCount(), source.values$.observed, app.heard]).toEqual([0, false, []]);
  });

  test('from inside a turn, starts nothing more', () => {
    const source = probe('source');
    const app = run({
      init: () => [0, Cmd.none],
      update: () => [1, source.cmd],
      subscriptions: (model) => (model ? source.sub() : Sub.none),
    });
    app.model$.subscribe((model) => model && app.stop());
    app.dispatch('go');
    expect(source.values$.observed).toBe(false);
  });
});
