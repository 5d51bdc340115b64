import { describe, expect, test } from 'vitest';
import { commander, probe, say } from '../../test/probes.ts';
import { Cmd, Task } from '../index.ts';
import { simulate } from '../testing/index.ts';

function setUp() {
  const log = [];
  return { log, app: commander(), a: probe('a', log), b: probe('b', log) };
}

describe('promise 4: a cancelled or replaced Cmd', () => {
  test('is unsubscribed before its replacement starts', () => {
    const { log, app, a, b } = setUp();
    app.start(Cmd.latest('key', a.cmd));
    app.start(Cmd.latest('key', b.cmd));
    a.values$.next('old');
    b.values$.next('new');
    expect([log, app.heard]).toEqual([['start a', 'stop a', 'start b'], ['new']]);
  });

  test.each([
    ['a stream', (source) => source.cmd],
    ['a Task that has ended', (source) => Task.attempt(source.task, String)],
    ['an inner keyed command', (source) => Cmd.latest('inner', Task.attempt(source.task, String))],
  ])('never delivers a message that is already queued: %s', (_, toCmd) => {
    const { app, a } = setUp();
    app.start(Cmd.latest('key', toCmd(a)));
    app.inOneTurn(() => {
      app.start(Cmd.cancel('key'));
      a.values$.next('queued');
      a.values$.complete();
    });
    expect(app.heard).toEqual([]);
  });

  test('aborts the signal of a promise', () => {
    const app = commander();
    let signal: AbortSignal;
    const endless = Task.fromPromise('endless', (given) => {
      signal = given;
      return new Promise(() => {});
    });
    app.start(Cmd.latest('key', Task.ignore(endless)));
    expect(signal.aborted).toBe(false);
    app.start(Cmd.cancel('key'));
    expect(signal.aborted).toBe(true);
  });

  test('is only ever one of the same program', () => {
    const { app, a } = setUp();
    app.start(Cmd.latest('key', a.cmd));
    commander().start(Cmd.cancel('key'));
    a.values$.next('alive');
    expect(app.heard).toEqual(['alive']);
  });
});

test('queue waits for all of the command before it', () => {
  const { log, app, a, b } = setUp();
  app.start(Cmd.queue('key', Cmd.batch([say('quick'), a.cmd])), Cmd.queue('key', b.cmd));
  expect(log).toEqual(['start a']);
  a.values$.complete();
  expect(log).toEqual(['start a', 'stop a', 'start b']);
});

test('a hundred thousand queued commands keep their order', () => {
  const app = commander();
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  app.start(Cmd.batch(numbers.map((n) => Cmd.queue('key', say(n)))));
  expect(app.heard).toEqual(numbers);
});

test('cancel also drops those that wait', () => {
  const { log, app, a, b } = setUp();
  app.start(Cmd.queue('key', a.cmd), Cmd.queue('key', b.cmd), Cmd.cancel('key'));
  expect(log).toEqual(['start a', 'stop a']);
});

test('unlessBusy yields, and the key is free by the time that the reply is handled', () => {
  const poll = Cmd.unlessBusy(
    'poll',
    Task.attempt(
      Task.fromPromise('poll', async () => {}),
      () => 'answered',
    ),
  );
  const app = simulate({ init: () => [null, poll], update: () => [null, poll] });
  app.send('again');
  expect(app.effects()).toHaveLength(1);
  app.resolve('poll');
  expect(app.effects().map(({ status }) => status)).toEqual(['ended', 'running']);
});

test('debounce starts only the last command, after a quiet spell', () => {
  const app = simulate({
    init: () => [[], Cmd.none],
    update: (msg, sent) =>
      msg.typed ? [sent, Cmd.debounce('key', 300, say(msg.typed))] : [[...sent, msg], Cmd.none],
  });
  for (const typed of ['t', 'te', 'tea']) {
    app.send({ typed });
    app.advance(299);
  }
  expect(app.model).toEqual([]);
  app.advance(1);
  expect(app.model).toEqual(['tea']);
  app.expectIdle();
});

test('cancelScope ends all inside a scope, keyed, waiting or nested, and nothing outside it', () => {
  const log = [];
  const [bare, first, waiting, deep, beside, other] = 'bare first waiting deep beside other'
    .split(' ')
    .map((name) => probe(name, log));
  const app = commander();
  app.start(
    Cmd.latest('outer', Cmd.batch([Cmd.scope('a', bare.cmd), beside.cmd])),
    Cmd.scope('a', Cmd.batch([Cmd.queue('key', first.cmd), Cmd.queue('key', waiting.cmd)])),
    Cmd.scope('a', Cmd.scope('b', deep.cmd)),
    Cmd.scope('c', Cmd.scope('a', other.cmd)),
  );
  log.length = 0;
  app.inOneTurn(() => {
    app.start(Cmd.cancelScope('a'), Cmd.scope('a', Cmd.queue('key', say('afresh'))));
    for (const { values$ } of [bare, first, deep]) values$.next('late');
  });
  expect(log).toEqual(['stop bare', 'stop first', 'stop deep']);
  expect(app.heard).toEqual(['afresh']);

  app.start(Cmd.scope('c', Cmd.cancelScope('a')));
  expect(log.slice(3)).toEqual(['stop other']);
});

test('a scope keeps its keys apart', () => {
  const { log, app, a, b } = setUp();
  app.start(Cmd.scope(1, Cmd.latest('key', a.cmd)), Cmd.scope(2, Cmd.latest('key', b.cmd)));
  app.start(Cmd.cancel('key'), Cmd.scope(2, Cmd.cancel('key')));
  expect(log).toEqual(['start a', 'start b', 'stop b']);
});

test('a command inside one with the same key neither cancels it nor waits for it', () => {
  const app = commander();
  app.start(Cmd.latest('key', Cmd.batch([Cmd.latest('key', say(1)), Cmd.queue('key', say(2))])));
  expect(app.heard).toEqual([1, 2]);
});

test('commands gathered one at a time, however deeply, all start', () => {
  const app = commander();
  let all = Cmd.none;
  for (let n = 0; n < 50_000; n++) all = Cmd.batch([all, say(n)]);
  app.start(all);
  expect([app.heard.length, app.errors]).toEqual([50_000, []]);
});
