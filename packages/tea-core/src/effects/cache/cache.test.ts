import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { Cache, Cmd, Task } from '../../index.ts';
import { simulate } from '../../testing/index.ts';

const store = Cache.store({ key: 'teas', version: 1, schema: v.string() });

/** A program that needs the keys in its model. Its messages are functions that take a step. */
function start(options = {}, world = {}) {
  const tea = Cache.define({
    name: 'tea',
    fetch: (key) => Task.fromPromise({ name: 'fetch', args: key }, () => new Promise(() => {})),
    freshFor: 1000,
    ...options,
  });
  const program = Cache.program(
    {
      init: () => [{ cache: Cache.empty, keys: [] }, Cmd.none],
      update: (step, model) => step(model),
    },
    { needs: ({ keys }) => keys.map((key) => tea(key)) },
  );
  return drive(simulate(program, world), tea);
}

function drive(app, tea) {
  const driver = {
    app,
    tea,
    need: (...keys) => app.send((model) => [{ ...model, keys }, Cmd.none]),
    answer: (key, value = key) => app.resolve({ name: 'fetch', args: key }, value),
    fail: (key) => app.reject({ name: 'fetch', args: key }, 'Down'),
    load(key, value) {
      driver.need(key);
      driver.answer(key, value);
    },
    retry: () => app.send((model) => [Cache.retry(model), Cmd.none]),
    invalidate: (target) => app.send((model) => Cache.invalidate(model, target)),
    change: (key, edit) => app.send((model) => Cache.change(model, tea(key), edit)),
    requests: () => app.pending('fetch').map(({ args }) => args),
    get: (key) => Cache.get(app.model.cache, tea(key)),
    status: (key) => Cache.status(app.model.cache, tea(key)),
    stored: () => JSON.parse(app.storage.entries.get('teas')).data.map(({ value }) => value),
    openTab: () => drive(app.openTab(), tea),
  };
  return driver;
}

test('many askers share one request, and a step that changes no need leaves the cache alone', () => {
  const shop = start();
  expect(shop.get('a').type).toBe('NotAsked');
  shop.need('a', 'a', 'b');
  const { cache } = shop.app.model;
  shop.need('b', 'a');
  expect(shop.app.model.cache).toBe(cache);
  expect([shop.requests(), shop.get('a').type]).toEqual([['a', 'b'], 'Loading']);
  shop.answer('a', 'Assam');
  expect(shop.get('a')).toEqual({ type: 'Success', value: 'Assam' });
});

test('a value is fresh for its time, and then is shown while a new one loads or fails to', () => {
  const shop = start();
  shop.load('a', 'old');
  const fetchedAt = shop.app.now;
  shop.app.advance(999);
  shop.need();
  shop.need('a');
  expect(shop.requests()).toEqual([]);

  shop.app.advance(1);
  shop.need();
  shop.need('a');
  expect(shop.status('a')).toEqual({ value: 'old', fetchedAt, isLoading: true, error: null });
  shop.fail('a');
  expect(shop.status('a')).toEqual({ value: 'old', fetchedAt, isLoading: false, error: 'Down' });
  shop.retry();
  shop.answer('a', 'new');
  expect(shop.status('a')).toMatchObject({ value: 'new', error: null });
});

test('a value from the future is stale', () => {
  const shop = start();
  shop.load('a');
  shop.app.jumpClock(-1);
  shop.retry();
  expect(shop.requests()).toEqual(['a']);
});

test('a failure stands until a retry, or until the query is needed anew', () => {
  const shop = start();
  shop.load('fine');
  shop.need('fine', 'a');
  shop.fail('a');
  shop.need('fine', 'a');
  expect([shop.get('a'), shop.requests()]).toEqual([{ type: 'Failure', error: 'Down' }, []]);
  shop.retry();
  expect([shop.get('a').type, shop.requests()]).toEqual(['Loading', ['a']]);
  shop.fail('a');
  shop.need();
  shop.need('a');
  expect(shop.requests()).toEqual(['a']);
});

test.each([
  [false, ['a', 'b']],
  [true, ['b']],
])('with abortsUnneeded %s, the requests %j go on', (abortsUnneeded, requests) => {
  const shop = start({ abortsUnneeded });
  shop.need('a');
  shop.need('b');
  expect(shop.requests()).toEqual(requests);
});

test('the values that were used longest ago make room, but never one that is needed', () => {
  const shop = start({ limit: 2 });
  const kept = () => ['a', 'b', 'c'].filter((key) => shop.get(key).type === 'Success');
  shop.load('a');
  shop.load('b');
  shop.need('a');
  shop.load('c');
  expect(kept()).toEqual(['a', 'c']);
  shop.need('a', 'b', 'c');
  shop.answer('b');
  expect(kept()).toEqual(['a', 'b', 'c']);
});

test('invalidating starts a request afresh, and reaches what is not needed or only stored', () => {
  const shop = start({ store });
  shop.load('stored');
  shop.app.reload();
  shop.load('spare');
  shop.need('needed');
  shop.invalidate(shop.tea);
  expect([shop.app.cancelled('fetch').length, shop.requests()]).toEqual([1, ['needed']]);
  shop.need('needed', 'spare', 'stored');
  expect([shop.requests().length, shop.get('stored').value]).toEqual([3, 'stored']);
});

test('invalidating one query leaves the others fresh, across a reload too', () => {
  const shop = start({ store });
  shop.load('a');
  shop.load('b');
  shop.invalidate(shop.tea('a'));
  shop.app.reload();
  shop.need('a', 'b');
  expect(shop.requests()).toEqual(['a']);
});

test('arguments are one key whatever the order of their fields', () => {
  const { tea } = start();
  expect(tea({ a: 1, b: [2] }).key).toBe(tea({ b: [2], a: 1 }).key);
  const different = [['a,b'], ['a', 'b'], [new Set([1])], [new Set([2])], [null], []];
  expect(new Set(different.map((args) => tea(...args).key)).size).toBe(different.length);
});

describe('a store', () => {
  test('is shared by tabs, which keep each other’s copies and changes', () => {
    const first = start({ store });
    const second = first.openTab();
    first.load('a');
    second.load('b');
    second.need('a');
    expect([second.get('a').value, second.requests()]).toEqual(['a', []]);
    first.change('a', (text) => `${text}1`);
    second.change('a', (text) => `${text}2`);
    expect([second.get('a').value, second.stored()]).toEqual(['a2', ['a12', 'b']]);
  });

  test('holds the newest values that fit, and passes over one that never could', () => {
    const shop = start({ store, limit: 5, size: (text) => text.length });
    for (const key of ['a', 'bb', 'ccc', 'too large']) shop.load(key);
    expect(shop.stored()).toEqual(['ccc', 'bb']);
  });

  test.each([
    { storageFault: 'Blocked' },
    { storageFault: 'Full' },
    { storage: { teas: '{"version":1,"data":[{"key":"a","savedAt":1,"value":7}]}' } },
    { storage: { teas: '{"version":1,"data":[null]}' } },
  ])('that is no use fails no query: %j', (world) => {
    const shop = start({ store }, world);
    shop.load('a', 'Assam');
    expect(shop.get('a').value).toBe('Assam');
  });
});

test('one query can depend on another’s value, and onLoad tells update of each', () => {
  const next = Cache.define({ name: 'next', fetch: (n) => Task.succeed(n + 1), freshFor: 1000 });
  const second = ({ cache }) => {
    const { value } = Cache.status(cache, next(0));
    return value === null ? null : next(value);
  };
  const program = Cache.program(
    {
      init: () => [{ cache: Cache.empty, loads: 0 }, Cmd.none],
      update: (_, model) => [{ ...model, loads: model.loads + 1 }, Cmd.none],
    },
    { needs: (model) => [next(0), second(model)], onLoad: { type: 'Loaded' } },
  );
  const { model } = simulate(program);
  expect([Cache.get(model.cache, second(model)).value, model.loads]).toEqual([2, 2]);
});

test('in any story, each key has one request at most, its own value, and room within the limit', () => {
  const KEYS = ['a', 'b', 'c', 'd', 'e'];
  const key = fc.constantFrom(...KEYS);
  const action = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constant('need'), fc.array(key, { maxLength: 2 })) },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('answer', 'answer', 'fail'), fc.nat()) },
    fc.tuple(fc.constant('invalidate'), key),
    fc.tuple(fc.constantFrom('retry', 'wait', 'reload')),
  );
  const options = fc.record({ abortsUnneeded: fc.boolean(), store: fc.constantFrom(store, null) });

  const property = fc.property(options, fc.array(action, { minLength: 30 }), (given, story) => {
    const shop = start({ ...given, limit: 3 });
    for (const [name, argument] of story) {
      const waiting = shop.requests();
      if (name === 'need') shop.need(...argument);
      else if (name === 'invalidate') shop.invalidate(shop.tea(argument));
      else if (name === 'retry') shop.retry();
      else if (name === 'wait') shop.app.advance(600);
      else if (name === 'reload') shop.app.reload();
      else if (waiting.length > 0) shop[name](waiting[argument % waiting.length]);

      const requests = shop.requests().sort();
      const { keys: needed, cache } = shop.app.model;
      expect(requests).toEqual(KEYS.filter((key) => shop.status(key).isLoading));
      expect(needed.map((key) => shop.get(key).type)).not.toContain('NotAsked');
      const held = KEYS.filter((key) => shop.status(key).value !== null);
      expect(held.map((key) => shop.get(key).value)).toEqual(held);
      expect(held.length).toBeLessThanOrEqual(Math.max(3, new Set([...needed, ...requests]).size));
      expect(JSON.parse(JSON.stringify(cache))).toEqual(cache);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
