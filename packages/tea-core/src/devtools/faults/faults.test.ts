import { expect, test } from 'vitest';
import { echo, record } from '../../../test/recording.ts';
import { Cmd } from '../../index.ts';
import { describeFault } from './fault.ts';

const full = () => ({
  count: 0,
  list: [{ id: 1 }],
  map: new Map([['a', { id: 1 }]]),
  set: new Set(),
  date: new Date(0),
});

test.each([
  ['a field', (model) => model.count++],
  ['a new field', (model) => Object.assign(model, { extra: 1 })],
  ['a deleted field', (model) => delete model.count],
  ['push', (model) => model.list.push(2)],
  ['pop', (model) => model.list.pop()],
  ['an item', (model) => model.list[0].id++],
  ['a Map', (model) => model.map.set('b', 1)],
  ['a value in a Map', (model) => model.map.get('a').id++],
  ['a Set', (model) => model.set.add(1)],
  ['a Date', (model) => model.date.setFullYear(2000)],
])('a mutation by %s throws where it happens, and changes nothing', (_, mutate) => {
  const update = (msg, model) => {
    if (msg.type === 'Mutated') mutate(model);
    return [full(), Cmd.none];
  };
  const { app, onError } = record(echo({ update }), { freezes: true });
  app.dispatch({ type: 'Filled' });
  const msg = { type: 'Mutated' };
  app.dispatch(msg);

  const [[error]] = onError.mock.calls;
  expect(describeFault(error, { type: 'Update', msg }, true).title).toBe(
    'update changed the model on Mutated',
  );
  expect(app.model).toEqual(full());
});

test('a cycle is frozen, and instances of classes are left to themselves', () => {
  const model = { bytes: new Uint8Array(2), widget: new (class Widget {})() };
  model.self = model;
  record(echo({ init: () => [model, Cmd.none] }), { freezes: true });
  expect([model, model.widget].map(Object.isFrozen)).toEqual([true, false]);
});
