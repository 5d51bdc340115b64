import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { Cmd, Result, Storage, Sub, Task } from '../../index.ts';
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
