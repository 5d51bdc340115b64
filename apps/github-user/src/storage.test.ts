import { minutes } from 'tea-core/testing';
import { expect, test } from 'vitest';
import VERSION_1 from './fixtures/cache-v1.json?raw';
import VERSION_2 from './fixtures/cache-v2.json?raw';
import { gather, repositories, requests, shows, start, submit, user } from './test-support.ts';

const KEY = 'github-user:cache';

test.each([
  [1, VERSION_1],
  [2, VERSION_2],
])('what version %i stored is shown with no request', (_, text) => {
  const app = start('?user=Sample-Teapot', { storage: { [KEY]: text } });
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
  ['{"version":3,"data":[]}', 'A newer version of this app'],
])('%s is kept aside and reported', (text, message) => {
  const app = start('', { storage: { [KEY]: text } });
  gather(app, 'tilly');
  expect(app.text({ role: 'alert' })).toContain(message);
  expect([...app.storage.entries.values()]).toContain(text);
  app.click('Dismiss');
  expect(app.has({ role: 'alert' })).toBe(false);
});

test.each(['Full', 'Blocked'])('%s storage is reported, and the app goes on', (storageFault) => {
  const app = start('', { storageFault });
  gather(app, 'tilly');
  expect(app.text({ role: 'alert' })).toContain(`storage is ${storageFault.toLowerCase()}`);
  expect(shows(app, 'Name of tilly')).toBe(true);
});

test('a stale account is shown while it is fetched again, and if that fails', () => {
  const app = start('?user=tilly');
  gather(app, 'tilly', {}, repositories(1));
  app.reload({ away: minutes(60) });
  expect(shows(app, 'repository-1')).toBe(true);
  app.respond('/users/tilly', { type: 'NetworkError' });
  expect([shows(app, 'repository-1'), app.has('Try again')]).toEqual([true, true]);
});

test('a tab that loads a page does not undo the later pages of another', () => {
  const headers = { link: '<https://api.github.com/more>; rel="next"' };
  const loadPage = (tab, page) => {
    tab.click('Load more');
    tab.respond(`page=${page}`, { json: repositories(1, page), headers });
  };
  const first = start('?user=tilly');
  first.respond('/users/tilly', { json: user('tilly') });
  first.respond('page=1', { json: repositories(1), headers });
  const second = first.openTab();
  loadPage(first, 2);
  loadPage(first, 3);
  loadPage(second, 2);
  second.reload();
  expect(shows(second, 'repository-3')).toBe(true);
});

test('twenty accounts are stored, or fewer that hold 2,000 repositories', () => {
  const app = start();
  const stored = () => JSON.parse(app.storage.entries.get(KEY)).data.length;
  for (let id = 0; id <= 20; id++) gather(app, `user-${id}`);
  expect(stored()).toBe(20);
  gather(app, 'prolific', {}, repositories(500));
  expect(stored()).toBe(16);
});
