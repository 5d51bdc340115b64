import { readFileSync } from 'node:fs';
import { of } from 'rxjs';
import * as v from 'valibot';
import { transformWithOxc } from 'vite';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, later, record, ticking } from '../../../test/recording.ts';
import { div } from '../../html/index.ts';
import { Cmd, Http, Storage, Sub, Task, Time } from '../../index.ts';
import { toOutcome } from '../../testing/http-reply.ts';
import { simulate } from '../../testing/index.ts';
import { readRecording, writeRecording } from '../saving/recording.ts';
import { replay } from '../saving/replay.ts';
import { writeTest } from '../saving/test-source.ts';
import { describeAct, duration } from './acts.ts';

const SITE = 'https://teas.test';
const server = vi.fn(async ({ url }) => new Response(`all about ${url.split('/').at(-1)}`));

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  vi.stubGlobal('fetch', server.mockClear());
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** With `around` left as it is, an old reply overwrites a newer one. */
const searching = (around = (cmd) => cmd) => ({
  init: () => [[], Cmd.none],
  update(msg, model) {
    if (msg.type === 'Got') return [[...model, msg.text], Cmd.none];
    const request = Http.request({ url: `${SITE}/${msg.query}`, timeout: 5000 });
    const toMsg = ({ ok, value, error }) => ({ type: 'Got', text: ok ? value.body : error.type });
    return [model, around(Task.attempt(request, toMsg))];
  },
  view: (model) => div({}, model),
});

function steered(mode, queries, program = searching()) {
  const recorded = record(program);
  recorded.steering.setRule({ ...recorded.steering.rule, mode });
  for (const query of queries) recorded.app.dispatch({ type: 'Typed', query });
  return recorded;
}

const reply = ({ effect }, answer) => toOutcome(effect.args, answer);

/** Three requests, of which the last is released, the first fails and the second is answered. */
async function race(queries) {
  const recorded = steered('Hold', queries);
  const { steering } = recorded;
  const [first, second, third] = steering.caught();
  steering.release(third);
  await vi.waitFor(() => expect(recorded.app.model).toHaveLength(1));
  steering.answer(first, { ok: false, error: { type: 'NetworkError' } });
  steering.answer(second, reply(second, { text: 'by hand' }));
  steering.skip(90_000);
  return recorded;
}

const RACE = [
  `Held GET ${SITE}/a`,
  `Held GET ${SITE}/b`,
  `Held GET ${SITE}/c`,
  `Released GET ${SITE}/c`,
  `Ended GET ${SITE}/c`,
  `Failed GET ${SITE}/a with { type: "NetworkError" }`,
  `Answered GET ${SITE}/b with 200`,
  'Skipped 1 min 30 s',
];

describe('effects', () => {
  test('held requests end in the order chosen, and only a released one is sent', async () => {
    const { app, steering } = await race('abc');
    expect(app.model).toEqual(['all about c', 'NetworkError', 'by hand']);
    expect(server).toHaveBeenCalledTimes(1);
    expect(steering.waiting.size).toBe(0);
  });

  test('a timeout waits while its request is held, and runs during a delay', () => {
    const { app, steering } = steered('Hold', 'a');
    vi.advanceTimersByTime(60_000);
    steering.setRule({ ...steering.rule, delay: 30_000 });
    steering.delay(steering.caught()[0]);
    vi.advanceTimersByTime(4999);
    expect(app.model).toEqual([]);
    vi.advanceTimersByTime(30_000);
    expect(app.model).toEqual(['Timeout']);
    expect(server).not.toHaveBeenCalled();
  });

  test('a delayed request is sent when the delay is over', () => {
    steered('Delay', 'a');
    vi.advanceTimersByTime(1999);
    expect(server).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(server).toHaveBeenCalledTimes(1);
  });

  test('one that the program cancels is gone, and Run releases the rest', () => {
    const { steering } = steered(
      'Hold',
      'ab',
      searching((cmd) => Cmd.latest('k', cmd)),
    );
    steering.setRule({ ...steering.rule, mode: 'Run' });
    expect(server.mock.calls.map(([{ url }]) => url)).toEqual([`${SITE}/b`]);
  });

  test('answering a request in flight aborts it', () => {
    const { app, steering } = steered('Run', 'a');
    const [request] = steering.waiting;
    steering.answer(request, reply(request, { status: 503 }));
    expect(app.model).toEqual(['BadStatus']);
    expect(server.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test('a write that is failed by hand is reported, as a real refusal is', () => {
    const { app, steering } = record(
      echo({ subscriptions: () => Storage.reports((report) => report) }),
    );
    const store = Storage.define({ key: 'cups', version: 1, schema: v.number() });
    steering.setRule({ mode: 'Hold', name: null, delay: 0 });
    app.dispatch({ type: 'Go', cmd: Task.ignore(Storage.save(store, 1)) });
    steering.answer(steering.caught()[0], { ok: false, error: { type: 'Full' } });
    expect(app.model).toEqual(['Go', 'Refused']);
  });

  test.each([
    ['Http.request', ['Go', 'Mine', 'Woke']],
    ['mine', ['Go', 'Woke']],
    [null, ['Go', 'Woke']],
  ])('holding %s leaves other effects and timers alone', (name, model) => {
    const { app, steering } = record(echo());
    steering.setRule({ mode: 'Hold', name, delay: 0 });
    const mine = Task.perform(
      Task.fromObservable('mine', () => of(1)),
      () => ({ type: 'Mine' }),
    );
    app.dispatch({ type: 'Go', cmd: Cmd.batch([mine, later(10, 'Woke')]) });
    vi.advanceTimersByTime(10);
    expect(app.model).toEqual(model);
  });
});

describe('time', () => {
  const timed = (subscriptions) =>
    record(
      echo({
        subscriptions,
        update: (msg, model, { now }) => [[...model, `${msg.type} ${now}`], Cmd.none],
      }),
    );

  test('a skip rings each timer at its moment, and the rest keep their place', () => {
    const { app, steering } = timed(() =>
      Sub.batch([ticking('Tick', 1000), Time.at(1500, () => ({ type: 'Alarm' }))]),
    );
    steering.skip(2500);
    expect(app.model).toEqual(['Tick 1000', 'Alarm 1500', 'Tick 2000']);
    vi.advanceTimersByTime(500);
    expect(app.model.slice(3)).toEqual(['Tick 3000']);

    steering.returnToRealTime();
    vi.advanceTimersByTime(1000);
    expect(app.model.slice(4)).toEqual(['Tick 1500']);
  });

  test.each([
    ['an alarm', (toMsg) => Time.at(1_500_000, toMsg)],
    ['a countdown', (toMsg) => Time.every({ ms: 1000, from: 1_500_000 }, toMsg)],
  ])('a pomodoro that waits on %s ends now', (_, timer) => {
    const { app, steering } = timed(() => timer(() => ({ type: 'Rang' })));
    vi.advanceTimersByTime(300);
    steering.skipTo([...steering.waiting][0]);
    expect(app.model.at(-1)).toBe('Rang 1500000');
  });

  test('a skip over too many ticks leaves most of them out, and still arrives', () => {
    const update = (_, count) => [count + 1, Cmd.none];
    const { app, steering } = record(
      echo({ init: () => [0, Cmd.none], update, subscriptions: () => ticking('Tick', 1) }),
    );
    steering.skip(86_400_000);
    expect([app.model, steering.clock.now()]).toEqual([10_000, 86_400_000]);
  });

  test('a length of time is told in its two largest units', () => {
    expect([500, 59_600, 3_601_000, 90_000_000].map(duration)).toEqual([
      '500 ms',
      '1 min',
      '1 h',
      '1 d 1 h',
    ]);
  });
});

describe('what was done', () => {
  test('is in an exported recording, and in the saved sample of version 2', async () => {
    const { history } = await race('abc');
    const sample = readFileSync(
      new URL('../saving/fixtures/recording-v2.json', import.meta.url),
      'utf8',
    );
    for (const text of [writeRecording(history).text, sample]) {
      const { value } = await replay(searching(), readRecording(text).value);
      expect(value.history.acts.map(describeAct)).toEqual(RACE);
      expect(value.differsAt).toBeNull();
    }
    for (const act of [
      null,
      { type: 'Held', after: 0, effect: 99 },
      { type: 'Skipped', after: 0 },
    ]) {
      const damaged = JSON.stringify({ ...JSON.parse(sample), acts: [act] });
      expect(readRecording(damaged).error).toMatch(/damaged: its act 1/);
    }
  });

  async function copy(history, program = searching()) {
    const testImport = { name: 'program', from: './x' };
    const { code } = writeTest({ program, testImport, history, upTo: history.last }).value;
    const plain = await transformWithOxc(code.replace(/^import .*/gm, ''), 'test.ts');
    const run = (against) =>
      new Function('program', 'Cmd', 'simulate', 'expect', 'test', plain.code)(
        against,
        Cmd,
        simulate,
        expect,
        (_, body) => body(),
      );
    run(program);
    return { code, run };
  }

  test('is in a copied test, which answers the effects and so notices a mended race', async () => {
    const { code, run } = await copy((await race('abc')).history);
    expect(code).toContain(`
  // Released GET ${SITE}/c
  app.respond('${SITE}/c', { status: 200, text: 'all about c' });
  // Failed GET ${SITE}/a with { type: "NetworkError" }
  app.respond('${SITE}/a', { type: 'NetworkError' });
  // Answered GET ${SITE}/b with 200
  app.respond('${SITE}/b', { status: 200, text: 'by hand' });
  // Skipped 1 min 30 s
`);
    expect(() => run(searching((cmd) => Cmd.latest('k', cmd)))).toThrow(/cancelled/);
  });

  test('a copied test tells twin requests apart', async () => {
    const { code } = await copy((await race('aaa')).history);
    expect(code).toContain("app.respond(app.pending('Http.request')[2], {");
  });

  test.each([
    ['held', 'Hold', "app.resolve('Cmd.debounce');"],
    ['caught only in flight', 'Run', "app.send({ type: 'Got', text: 'BadStatus' });"],
  ])('a copied test passes for a debounced request that was %s', async (_, mode, line) => {
    const program = searching((cmd) => Cmd.debounce('k', 300, cmd));
    const { steering, history } = steered(mode, 'ab', program);
    vi.advanceTimersByTime(300);
    const [request] = steering.waiting;
    steering.answer(request, reply(request, { status: 500 }));
    expect((await copy(history, program)).code).toContain(line);
  });
});
