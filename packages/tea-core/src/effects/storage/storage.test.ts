import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { Cmd, KeptAside, Result, Storage, Sub, Task } from '../../index.ts';
import { simulate } from '../../testing/index.ts';

const notes = Storage.define({
  key: 'notes',
  version: 3,
  schema: v.array(v.string()),
  migrations: { 1: (text) => ({ text }), 2: ({ text }) => text.split(',') },
});

/** A tab that runs the tasks it is handed, and keeps all that it hears. */
const program = {
  init: () => [[], Cmd.none],
  update: (msg, heard) =>
    msg.task ? [heard, Task.attempt(msg.task, (result) => result)] : [[...heard, msg], Cmd.none],
  subscriptions: () =>
    Sub.batch([
      Storage.changes(notes, (changed) => ({ changed })),
      Storage.recordChanges(notes, (changed) => ({ changed })),
    ]),
};

function ask(app, task) {
  app.send({ task });
  return app.model.at(-1);
}

test('format: a value is stored with its version', () => {
  const app = simulate(program);
  expect(ask(app, Storage.load(notes))).toEqual(Result.ok(null));
  ask(app, Storage.save(notes, ['tea']));
  expect([...app.storage.entries]).toEqual([['notes', '{"version":3,"data":["tea"]}']]);
  ask(app, Storage.remove(notes));
  expect(app.storage.entries.size).toBe(0);
});

test.each([
  '{"version":1,"data":"a,b"}',
  '{"version":2,"data":{"text":"a,b"}}',
  '{"version":3,"data":["a","b"]}',
])('%s opens, and is not rewritten by being read', (text) => {
  const app = simulate(program, { storage: { notes: text } });
  expect(ask(app, Storage.load(notes))).toEqual(Result.ok(['a', 'b']));
  expect(app.storage.entries.get('notes')).toBe(text);
});

describe.each([
  ['{"version":3,"da', { type: 'Unreadable', reason: 'It is not JSON.' }],
  ['', { type: 'Unreadable' }],
  ['null', { type: 'Unreadable', reason: 'It has no version.' }],
  ['{"version":0}', { type: 'Unreadable', reason: 'There is no migration from version 0.' }],
  ['{"version":2,"data":5}', { reason: expect.stringContaining('from version 2 failed') }],
  ['{"version":3,"data":[5]}', { reason: expect.stringContaining('[0]: ') }],
  ['{"version":4,"data":[]}', { type: 'Newer', version: 4 }],
])('the text %j', (text, error) => {
  test.each([
    ['load', Storage.load(notes)],
    ['save', Storage.save(notes, ['new'])],
    ['update', Storage.update(notes, () => ['new'])],
    ['remove', Storage.remove(notes)],
  ])('is kept aside and reported by %s', (_, task) => {
    const app = simulate(program, { storage: { notes: text } });
    const result = ask(app, task);
    expect(result.error).toMatchObject(error);
    expect(app.storage.entries.get(result.error.keptAt)).toBe(text);
    expect(ask(app, Storage.load(notes)).ok).toBe(true);
  });
});

test('with no room for a copy, damaged text stays where it is', () => {
  const app = simulate(program, { storage: { notes: 'damaged' }, storageFault: 'Full' });
  expect(ask(app, Storage.load(notes)).error).toMatchObject({ keptAt: 'notes' });
  expect(ask(app, Storage.save(notes, [])).error).toEqual({ type: 'Full' });
  expect([...app.storage.entries]).toEqual([['notes', 'damaged']]);
});

test('a second damaged text does not replace the first copy', () => {
  const app = simulate(program, { storage: { notes: 'first' } });
  ask(app, Storage.load(notes));
  app.storage.entries.set('notes', 'other');
  ask(app, Storage.load(notes));
  expect([...app.storage.entries.values()]).toEqual(['first', 'other']);
});

test('blocked storage is a typed error', () => {
  const app = simulate(program, { storageFault: 'Blocked' });
  expect(ask(app, Storage.load(notes))).toEqual(Result.err({ type: 'Blocked' }));
});

test('a value that could not be read back is not saved', () => {
  const app = simulate(program);
  expect(() => ask(app, Storage.save(notes, [undefined]))).toThrow('"notes" was not saved');
  expect(app.storage.entries.size).toBe(0);
});

test('an update starts again when another tab wrote in between', () => {
  const app = simulate(program);
  const seen = [];
  const add = Storage.update(notes, (current) => {
    if (seen.push(current) === 1) app.storage.entries.set('notes', '{"version":3,"data":["a"]}');
    return [...(current ?? []), 'b'];
  });
  expect([ask(app, add), seen]).toEqual([Result.ok(['a', 'b']), [null, ['a']]]);
});

test('only other tabs hear of a change', () => {
  const one = simulate(program);
  const other = one.openTab();
  ask(one, Storage.save(notes, ['a']));
  ask(one, Storage.saveRecords(notes, Object.entries({ 'x/y': ['b'], z: [] })));
  ask(one, Storage.remove(notes));
  expect(one.model.filter((msg) => 'changed' in msg)).toEqual([]);
  expect(other.model).toEqual([
    { changed: Result.ok(['a']) },
    { changed: { records: new Map(Object.entries({ 'x/y': ['b'], z: [] })), problems: [] } },
    { changed: Result.ok(null) },
  ]);
});

test('one damaged record does not hold up the others', () => {
  const app = simulate(program, { storage: { 'notes/bad': '?', 'notes-else': '?' } });
  ask(app, Storage.saveRecords(notes, Object.entries({ a: ['1'], b: ['2'] })));
  ask(app, Storage.saveRecords(notes, [['a', null]]));
  expect(ask(app, Storage.loadRecords(notes)).value).toEqual({
    records: new Map([['b', ['2']]]),
    problems: [expect.objectContaining({ type: 'Unreadable', key: 'notes/bad' })],
  });
});

describe('a transaction', () => {
  const count = Storage.define({ key: 'count', version: 1, schema: v.number() });
  const both = Storage.transaction((write) => [
    write.update(count, (stored) => stored + 1),
    write.saveRecords(notes, [['a', ['tea']]]),
  ]);
  const storage = { count: '{"version":1,"data":1}' };

  test('writes to several stores as one write, or not at all', () => {
    const app = simulate(program, { storage, storageFault: 'Full' });
    expect(ask(app, both)).toEqual(Result.err({ type: 'Full' }));
    expect(Object.fromEntries(app.storage.entries)).toEqual(storage);
    app.storage.fault = null;
    ask(app, both);
    expect(app.effects({ name: 'Storage.write' }).at(-1).args.writes).toMatchObject([
      { key: 'count', text: '{"version":1,"data":2}' },
      { key: 'notes/a', text: '{"version":3,"data":["tea"]}' },
    ]);
  });

  test('writes nothing if one value does not fit its schema', () => {
    const app = simulate(program);
    const task = Storage.transaction((write) => [write.save(notes, []), write.save(count, NaN)]);
    expect(() => ask(app, task)).toThrow('"count" was not saved');
    expect(app.storage.entries.size).toBe(0);
  });

  test('shows each write those before it, and keeps damaged text aside once', () => {
    const app = simulate(program, { storage: { 'count/bad': '?', 'count/old': storage.count } });
    const task = Storage.transaction((write) => [
      write.remove(Storage.record(count, 'old')),
      write.saveRecords(count, Object.entries({ bad: 2, new: 3 })),
      write.updateRecords(count, (records) => [...records].map(([id, n]) => [id, n * 10])),
    ]);
    const { error } = ask(app, task);
    expect(Object.fromEntries(app.storage.entries)).toEqual({
      [error.keptAt]: '?',
      'count/bad': '{"version":1,"data":20}',
      'count/new': '{"version":1,"data":30}',
    });
  });

  test('cannot span two areas', () => {
    const large = { ...count, area: Storage.indexedDb('large') };
    expect(() =>
      Storage.transaction((write) => [write.remove(count), write.remove(large)]),
    ).toThrow('these are in local and indexedDb:large');
  });
});

test('reports tell a program how its own loads and saves went', () => {
  const listening = { ...program, subscriptions: () => Storage.reports((report) => ({ report })) };
  const app = simulate(listening, { storage: { notes: '?' } });
  const other = app.openTab();
  ask(app, Storage.save(notes, ['a']));
  app.storage.fault = 'Full';
  ask(app, Storage.save(notes, ['b']));
  app.storage.fault = 'Blocked';
  ask(app, Storage.loadRecords(notes));
  expect(app.model.flatMap(({ report }) => report ?? [])).toMatchObject([
    { type: 'Saved', keys: ['notes'] },
    { type: 'KeptAside', problems: [{ type: 'Unreadable', key: 'notes' }] },
    { type: 'Refused', keys: ['notes'], error: { type: 'Full' } },
    { type: 'Refused', keys: ['notes/'], error: { type: 'Blocked' } },
  ]);
  expect(other.model).toEqual([]);
  app.expectIdle();
});

describe('kept-aside data', () => {
  const NEWER = '{"version":4,"data":["new"]}';
  const updated = { ...notes, version: 4 };

  function withKeptAside() {
    const app = simulate(program, { storage: { notes: NEWER, 'notes/a:b': '?', 'notes:x': '?' } });
    ask(app, Storage.save(notes, ['since']));
    ask(app, Storage.loadRecords(notes));
    ask(app, Storage.load({ ...notes, key: 'notes:x' }));
    return app;
  }

  test('is listed for the stores that are asked about, with what is wrong now', () => {
    const app = withKeptAside();
    expect(ask(app, KeptAside.list([notes])).value).toEqual([
      { key: 'notes/a:b', text: '?', flaw: { type: 'Unreadable', reason: 'It is not JSON.' } },
      { key: 'notes', text: NEWER, flaw: { type: 'Newer', version: 4 } },
    ]);
    expect(ask(app, KeptAside.list([updated])).value[1].flaw).toBeNull();
  });

  test('changes places with the value that it replaces', () => {
    const app = withKeptAside();
    ask(app, KeptAside.putBack([updated], [{ key: 'notes', text: NEWER }]));
    expect(ask(app, Storage.load(updated)).value).toEqual(['new']);
    expect(ask(app, KeptAside.list([notes])).value.map(({ text }) => text)).toEqual([
      '?',
      '{"version":3,"data":["since"]}',
    ]);
  });

  test.each([
    [{ key: 'notes/c', text: '?' }, 'Unreadable'],
    [{ key: 'other', text: NEWER }, 'UnknownKey'],
  ])('is not put back at all beside %j', (copy, type) => {
    const app = withKeptAside();
    const before = [...app.storage.entries];
    const result = ask(app, KeptAside.putBack([updated], [{ key: 'notes', text: NEWER }, copy]));
    expect(result.error).toMatchObject({ type, key: copy.key });
    expect([...app.storage.entries]).toEqual(before);
  });

  test('can be discarded', () => {
    const app = withKeptAside();
    ask(app, KeptAside.discard([notes], ask(app, KeptAside.list([notes])).value));
    expect([...app.storage.entries.keys()]).toEqual([
      'notes',
      expect.stringContaining('kept-aside:notes:x:'),
    ]);
  });

  function readBack(text) {
    const app = simulate(program);
    app.send({ task: KeptAside.readFile(new File([text], 'kept.json')) });
    app.resolve('Files.read', new TextEncoder().encode(text));
    return app.model.at(-1);
  }

  test('goes through a file unchanged, in version 1 of its format', () => {
    const entries = [{ key: 'notes', text: '"\ud800\u0000é' }];
    const app = simulate({ ...program, init: () => [[], KeptAside.download('a.json', entries)] });
    const { content } = app.effects('Files.download')[0].args;
    expect(JSON.parse(content)).toEqual({
      format: 'tea-core kept-aside data',
      version: 1,
      entries,
    });
    expect(readBack(content)).toEqual(Result.ok(entries));
  });

  test.each([
    '',
    'null',
    '{"version":1,"entries":[]}',
    '{"format":"tea-core kept-aside data","version":2,"entries":[]}',
    '{"format":"tea-core kept-aside data","version":1,"entries":[{"key":"notes"}]}',
  ])('is not read from the file %j', (text) => {
    expect(readBack(text)).toEqual(Result.err({ type: 'WrongFormat' }));
  });
});
