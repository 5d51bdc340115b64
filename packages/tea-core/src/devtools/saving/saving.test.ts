import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { transformWithOxc } from 'vite';
import { describe, expect, test, vi } from 'vitest';
import { record as start } from '../../../test/recording.ts';
import { div } from '../../html/index.ts';
import { Cmd, Task, Time } from '../../index.ts';
import { simulate } from '../../testing/index.ts';
import { Literals } from './literal.ts';
import { describeLosses } from './losses.ts';
import { readRecording, writeRecording } from './recording.ts';
import { replay } from './replay.ts';
import { writeTest } from './test-source.ts';
import { decodeValues, ValueTable } from './value-table.ts';

const shelf = {
  init: ({ owner }) => [{ owner, count: 0, last: null }, Cmd.none],
  update(msg, model) {
    switch (msg.type) {
      case 'Put':
        return [{ ...model, count: model.count + 1, last: msg.thing }, Cmd.none];
      case 'AskedTime':
        return [model, Task.perform(Time.now, (thing) => ({ type: 'Put', thing }))];
      case 'AskedConstant':
        return [model, Task.perform(Task.succeed(7), (thing) => ({ type: 'Put', thing }))];
    }
  },
  view: ({ owner }) => div({}, [owner.toUpperCase()]),
};
const stamping = {
  ...shelf,
  update: (msg, model, { now }) => shelf.update(msg, { ...model, times: [model.times, now] }),
};
const flags = { owner: 'Ada' };
const put = (thing) => ({ type: 'Put', thing });

function record(messages, limit = 10_000, program = shelf) {
  const { app, history } = start(program, { flags, limit });
  for (const msg of messages) {
    if (typeof msg === 'number') vi.setSystemTime(msg);
    else app.dispatch(msg);
  }
  vi.useRealTimers();
  return history;
}

const AWKWARD = {
  map: new Map([[{ id: 1 }, new Set(['a'])]]),
  date: new Date(86_400_000),
  bytes: Float32Array.of(0.5, Number.NaN),
  odd: [undefined, Number.NaN, -0, Number.NEGATIVE_INFINITY, 10n],
};

const data = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'toString', "it's")),
  stringUnit: 'binary',
});

function throughJson(value) {
  const table = new ValueTable();
  const [slot, rows] = JSON.parse(JSON.stringify([table.add(value, 'value'), table.rows]));
  return decodeValues(rows).read(slot);
}

describe('values', () => {
  test('any data comes back the same, from a file and from source code', () => {
    fc.assert(
      fc.property(data, (value) => {
        expect(throughJson(value)).toEqual(value);
        expect(new Function(`return ${new Literals().write(value, '', '')}`)()).toEqual(value);
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  test('sharing, cycles, views of a buffer and a list 100,000 deep come back too', () => {
    const loop = { view: Uint16Array.of(1, 2, 3).subarray(1), buffer: Uint8Array.of(9).buffer };
    loop.self = loop;
    const copy = throughJson(loop);
    expect(copy.self).toBe(copy);
    expect([...copy.view, ...new Uint8Array(copy.buffer)]).toEqual([2, 3, 9]);

    let list = null;
    for (let at = 0; at < 100_000; at++) list = { at, rest: list };
    let length = 0;
    for (let link = throughJson(list); link; link = link.rest) length++;
    expect(length).toBe(100_000);
  });
});

describe('recordings', () => {
  const sample = readFileSync(new URL('fixtures/recording-v1.json', import.meta.url), 'utf8');
  const edited = (change) => JSON.stringify({ ...JSON.parse(sample), ...change });

  test('the saved sample of version 1 replays', async () => {
    const { value } = await replay(shelf, readRecording(sample).value);
    expect(value.differsAt).toBeNull();
    expect(value.history.moment(1).model).toEqual({ owner: 'Ada', count: 1, last: AWKWARD });
    expect(value.history.entry(3).sender).toMatchObject({ name: 'Time.now', cause: 2 });
    expect(value.history.moment(4).model).toMatchObject({ count: 3, last: { kind: 'File' } });
  });

  test('each message keeps its time, in the history and in a file', async () => {
    const history = record([5000, put(1), 7000, put(2), 9000, put(3)], 100, stamping);
    const { text } = writeRecording(history, flags);
    const { value } = await replay(stamping, readRecording(text).value);
    expect(value.differsAt).toBeNull();
    for (const kept of [history, value.history]) {
      expect(kept.moment(2).model.times.flat()).toEqual([undefined, 5000, 7000]);
    }
  });

  test('version 1, which kept no times, opens in a program that reads the time', async () => {
    const { value } = await replay(stamping, readRecording(sample).value);
    expect(value.history.moment(1).model).toMatchObject({ count: 1, last: AWKWARD });
  });

  test('a history that has dropped its start replays from what is left', async () => {
    const history = record([...Array(100).keys()].map(put), 20);
    const { value } = await replay(shelf, readRecording(writeRecording(history, flags).text).value);
    expect([value.history.first, value.history.last]).toEqual([80, 100]);
    expect(value.history.moment(90).model.count).toBe(90);
  });

  test('what is not data is reported, on the way out and on the way in', () => {
    const things = [new File([], 'a'), { call() {} }, new (class Point {})(), Symbol()];
    const { text, unsaved } = writeRecording(record(things.map(put)), flags);
    expect(readRecording(text).value.unsaved).toEqual(unsaved);
    expect(describeLosses(unsaved)).toBe(
      '4 values could not be saved: message 1.thing (File), message 2.thing.call (function), message 3.thing (Point) and 1 more.',
    );
  });

  test.each([
    ['empty', '', /not a recording/],
    ['other JSON', '{"name":"x"}', /not a recording/],
    ['null', 'null', /not a recording/],
    ['cut short', sample.slice(0, 300), /damaged: it is cut short/],
    ['newer', edited({ version: 3 }), /version 3.*Update tea-core/],
    ['of version 2 with no times', edited({ version: 2 }), /damaged: its time of message 1/],
    ['no version', edited({ version: '1' }), /damaged: its version/],
    ['no messages', edited({ messages: null }), /damaged: its list of messages/],
    ['lost values', edited({ values: [] }), /damaged: a value is missing/],
    ['a foreign class', edited({ values: [['Function', '']] }), /damaged: a value is of no known/],
    ['broken bytes', edited({ values: [['Float64Array', 'AA==']] }), /damaged: the bytes/],
    ['a bad effect', edited({ effects: [{}] }), /damaged: its effect 1/],
  ])('a file that is %s is refused', (_, text, message) => {
    expect(readRecording(text).error).toMatch(message);
  });

  test('whatever part of a file is replaced, it is read or refused, and nothing throws', async () => {
    const places = (value, path = []) =>
      Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, item]) => [
        [...path, key],
        ...places(item, [...path, key]),
      ]);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...places(JSON.parse(sample))),
        fc.jsonValue({ maxDepth: 2 }),
        async (path, junk) => {
          const file = JSON.parse(sample);
          path.slice(0, -1).reduce((at, key) => at[key], file)[path.at(-1)] = junk;
          const read = readRecording(JSON.stringify(file));
          const outcome = read.ok ? await replay(shelf, read.value) : read;
          expect(outcome.ok || /^This (file|recording) is/.test(outcome.error)).toBe(true);
        },
      ),
      { seed: 6, numRuns: 400 },
    );
  });

  test('a recording of other code is refused, or said to end differently', async () => {
    const { value } = readRecording(sample);
    const stranger = { ...shelf, update: () => undefined };
    expect((await replay(stranger, value)).error).toMatch(/another program.*Message 1 \(Put\)/);
    const blind = { ...shelf, view: ({ cards }) => cards.length };
    expect((await replay(blind, value)).error).toMatch(/first model cannot be drawn/);
    const lazier = { ...shelf, update: (_, model) => [model, Cmd.none] };
    expect((await replay(lazier, value)).value.differsAt).toBe('count');
  });
});

describe('a copied test', () => {
  const write = (history, upTo = history.last, program = shelf) =>
    writeTest({ program, testImport: { name: 'shelf', from: './x' }, flags, history, upTo });

  async function run(source, program = shelf) {
    const { code } = await transformWithOxc(source.replace(/^import .*/gm, ''), 'test.ts');
    const imports = { shelf: program, Cmd, simulate, expect, test: (_, body) => body() };
    new Function(...Object.keys(imports), code)(...Object.values(imports));
  }
  const miscounting = {
    ...shelf,
    update: (msg, model) => shelf.update(msg, { ...model, count: model.count + 1 }),
  };

  test('reads as a person would write it', () => {
    expect(write(record([put("it's"), put(2)]), 1).value.code).toBe(
      `import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { shelf } from './x';

test('a recorded session', () => {
  // Every effect is held back, since what it answered is among the messages.
  const app = simulate(shelf, { flags: { owner: 'Ada' }, hold: 'all' });

  app.send({ type: 'Put', thing: 'it\\'s' });

  expect(app.model).toEqual({ owner: 'Ada', count: 1, last: 'it\\'s' });
});
`,
    );
  });

  test.each([
    ['awkward values', () => record([put(AWKWARD)])],
    ['an effect', () => record([{ type: 'AskedTime' }])],
    ['a command that answers with no effect', () => record([{ type: 'AskedConstant' }, put(1)])],
    ['a file', () => record([put(new File([], 'a'))])],
    ['a dropped start', () => record([...Array(50).keys()].map(put), 10)],
    ['more messages than a test takes', () => record([...Array(1200).keys()].map(put))],
  ])('passes with %s, and fails when update changes', async (_, history) => {
    const { code, messages } = write(history()).value;
    expect(messages).toBeLessThanOrEqual(1000);
    await run(code);
    await expect(run(code, miscounting)).rejects.toThrow(/to deeply equal/);
  });

  test.each([put(1), { type: 'AskedConstant' }])(
    'gives update its times, with $type',
    async (msg) => {
      const history = record([5000, msg, 7000, put(2), 6000, put(3)], 100, stamping);
      const { code } = write(history, history.last, stamping).value;
      await run(code, stamping);
      await expect(run(code.replace('2000', '2001'), stamping)).rejects.toThrow(/to deeply equal/);
    },
  );

  test('allows for the last digits of a fraction, and no more', async () => {
    const third = (error) => [new Map([[1, 1 / 3 + error]]), Float64Array.of(1 / 3)];
    const off = (error) => ({
      ...shelf,
      update: (_, model) => shelf.update(put(third(error)), model),
    });
    const { code } = write(record([put(third(0))])).value;
    await run(code, off(1e-9));
    await expect(run(code, off(1e-4))).rejects.toThrow(/to deeply equal/);
  });

  test('is refused when it would be too large', () => {
    expect(write(record([put(new Uint8Array(600_000))])).error).toMatch(/500,000 values/);
  });
});
