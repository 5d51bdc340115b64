import fc from 'fast-check';
import { minutes } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { gather, repositories, requests, shows, start, submit, user } from '../test/story.ts';
import { MAX_ACCOUNTS, MAX_REPOSITORIES, withAccount } from './cache.ts';
import VERSION_1 from './fixtures/cache-v1.json?raw';

const KEY = 'github-user:cache';

test('what version 1 stored is shown with no request', () => {
  const app = start('?user=Sample-Teapot', { storage: { [KEY]: VERSION_1 } });
  expect([shows(app, 'Tilly Teapot'), shows(app, 'assam-router')]).toEqual([true, true]);
  expect(app.effects('Http.request')).toEqual([]);
});

test('an account is kept across a reload, for an hour', () => {
  const app = start();
  gather(app, 'tilly', {}, repositories(1));
  app.reload({ away: minutes(59) });
  submit(app, 'tilly');
  expect([shows(app, 'repository-1'), requests(app)]).toEqual([true, []]);

  app.advance(minutes(1));
  submit(app, 'tilly');
  expect(requests(app)).toEqual(['https://api.github.com/users/tilly']);
});

test('a clock that is set back does not make an account last longer', () => {
  const app = start();
  gather(app, 'tilly');
  app.jumpClock(-minutes(1));
  submit(app, 'tilly');
  expect(requests(app)).toHaveLength(1);
});

test('when only the repositories failed, only they are asked for again', () => {
  const app = start('?user=tilly');
  app.respond('/users/tilly', { json: user('tilly') });
  app.respond(/repos/, { status: 500 });
  app.reload();
  expect(requests(app)).toEqual([expect.stringContaining('/repos')]);
});

test('sample data is not cached, and the cache is not taken for sample data', () => {
  const app = start('?source=sample', { storage: { [KEY]: VERSION_1 } });
  gather(app, 'sample-teapot', {}, repositories(1));
  expect(shows(app, 'Name of sample-teapot')).toBe(true);
  expect([...app.storage.entries]).toEqual([[KEY, VERSION_1]]);
});

test('two tabs keep each other’s accounts', () => {
  const first = start();
  const second = first.openTab();
  gather(first, 'tilly');
  gather(second, 'sam');
  submit(first, 'sam');
  submit(second, 'tilly');
  expect([shows(first, 'Name of sam'), shows(second, 'Name of tilly')]).toEqual([true, true]);
});

test.each([
  ['{"version":1,"data":[{', 'Could not read the cache'],
  ['{"version":2,"data":[]}', 'A newer version of this app'],
])('%s is kept aside and reported', (text, message) => {
  const app = start('', { storage: { [KEY]: text } });
  gather(app, 'tilly');
  expect(app.text()).toContain(message);
  expect([...app.storage.entries.values()]).toContain(text);
  app.click('Dismiss');
  expect(app.text()).not.toContain(message);
});

test.each(['Full', 'Blocked'])('%s storage is reported, and the app goes on', (storageFault) => {
  const app = start('', { storageFault });
  gather(app, 'tilly');
  expect(app.text()).toContain(`storage is ${storageFault.toLowerCase()}`);
  expect(shows(app, 'Name of tilly')).toBe(true);
});

const account = (login, size, fields = {}) => ({
  user: user(login),
  fetchedAt: 0,
  repositories: Array(size),
  nextPage: null,
  ...fields,
});

test('a later or fuller copy from another tab is not replaced', () => {
  const stored = account('tilly', 200, { fetchedAt: 5, nextPage: 3 });
  for (const fields of [{ fetchedAt: 4 }, { fetchedAt: 5, nextPage: 2 }]) {
    expect(withAccount([stored], account('tilly', 100, fields), 9)).toEqual([stored]);
  }
});

test('the cache stays within its bounds, with the newest account that fits first', () => {
  const size = fc.oneof(
    { weight: 12, arbitrary: fc.nat(30) },
    { weight: 1, arbitrary: fc.nat(2500) },
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(40), size), { minLength: 40 }), (visits) => {
      let cache = [];
      for (const [id, count] of visits) {
        const visited = account(`user-${id}`, count);
        cache = withAccount(cache, visited, 0);
        const stored = cache.reduce((sum, cached) => sum + cached.repositories.length, 0);
        expect(stored).toBeLessThanOrEqual(MAX_REPOSITORIES);
        expect(cache.length).toBeLessThanOrEqual(MAX_ACCOUNTS);
        expect(new Set(cache.map((cached) => cached.user.login)).size).toBe(cache.length);
        expect(cache[0] === visited).toBe(count <= MAX_REPOSITORIES);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
