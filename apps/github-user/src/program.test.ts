import { hours, minutes, seconds } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import {
  alert,
  coverage,
  gather,
  items,
  repositories,
  requests,
  shows,
  start,
  statuses,
  submit,
  user,
} from './test-support.ts';

const MORE = { link: '<https://api.github.com/user/1/repos?page=2>; rel="next"' };

describe('the form', () => {
  test('is validated from the start and as it is typed, and typing fetches nothing', () => {
    const app = start();
    expect(app.find('Gather data').disabled).toBe(true);
    app.type('Username', 'til.ly');
    expect(app.text({ role: 'search' })).toContain('cannot hold “.”');
    expect(app.find('Gather data').disabled).toBe(true);
    app.type('Username', 'tilly');
    expect(app.find('Gather data').disabled).toBe(false);
    app.advance(minutes(1));
    expect(app.effects('Http.request')).toEqual([]);
  });

  test.each([
    ['old--', 'old--'],
    ['name[bot]', 'name%5Bbot%5D'],
    [' https://github.com/tilly ', 'tilly'],
  ])('sends %j as %s, and keeps what was typed', (text, path) => {
    const app = start();
    submit(app, text);
    expect(requests(app)).toEqual([`https://api.github.com/users/${path}`]);
    expect(app.url).toBe(`https://example.test/?user=${path}`);
    expect(app.find('Username').attributes.value).toBe(text);
  });

  test('is not touched by a reply, nor by a change of source', () => {
    const app = start('?user=tilly');
    app.type('Username', 'half-typ');
    app.respond('/users/tilly', { type: 'NetworkError' });
    app.click('Use sample data');
    app.respond('/sample/users/tilly', { json: user('tilly') });
    expect(app.text('Username')).toBe('half-typ');
  });
});

describe('cancellation', () => {
  test('the latest lookup wins', () => {
    const app = start();
    submit(app, 'slow');
    gather(app, 'quick');
    expect(app.cancelled('Http.request')[0].args.url).toMatch(/slow$/);
    expect(shows(app, 'Name of quick')).toBe(true);
    app.expectIdle();
  });

  test('an account from the cache cancels the last one’s repositories', () => {
    const app = start();
    gather(app, 'first');
    submit(app, 'second');
    app.respond('/users/second', { json: user('second') });
    app.back();
    expect([shows(app, 'Name of first'), requests(app)]).toEqual([true, []]);
  });

  test('a failed lookup leaves the last account’s repositories to arrive', () => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', { json: user('tilly') });
    submit(app, 'nobody');
    app.respond('/users/nobody', { status: 404 });
    app.respond(/repos/, { json: repositories(1) });
    expect(shows(app, 'repository-1')).toBe(true);
  });

  test('leaving sample data cancels its requests and clears the page', () => {
    const app = start('?user=tilly&source=sample');
    app.respond('/sample/users/tilly', { json: user('tilly') });
    app.click('Use real data');
    expect(requests(app)).toEqual(['https://api.github.com/users/tilly']);
    expect(shows(app, 'Name of tilly')).toBe(false);
  });
});

describe('the address', () => {
  test('keeps other parameters, and Back to the start leaves nothing running', () => {
    const app = start('?embed=&theme=dark');
    submit(app, 'tilly');
    submit(app, '@TILLY');
    expect(app.url).toBe('https://example.test/?embed=&theme=dark&user=tilly');
    app.back();
    expect([app.text('Username'), requests(app)]).toEqual(['', []]);
  });

  test('with a user that cannot be one fills the form and asks nothing', () => {
    const app = start('?user=../orgs');
    expect([app.text('Username'), requests(app)]).toEqual(['../orgs', []]);
    expect(app.text({ role: 'search' })).toContain('not the address of a profile');
  });
});

describe('a failure', () => {
  const exhausted = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1735734600' };

  test.each([
    [{ status: 404 }, 'User “tilly” not found'],
    [{ type: 'NetworkError' }, 'Could not reach GitHub'],
    [{ status: 403, headers: exhausted }, 'lifts by 12:30, after a wait of about 30 minutes'],
    [{ status: 429, headers: exhausted }, 'lifts by 12:30'],
    [{ status: 403, headers: { ...exhausted, 'retry-after': '60' } }, 'lifts by 12:01'],
    [
      { status: 429, headers: { 'retry-after': '61' } },
      'by 12:02, after a wait of about 1 minute.',
    ],
    [{ status: 429, headers: { ...exhausted, 'x-ratelimit-remaining': '9' } }, 'Wait a minute'],
    [{ status: 429, headers: { 'retry-after': '1e99' } }, 'Wait a minute'],
    [{ status: 403, json: { message: 'A secondary rate limit' } }, 'Wait a minute'],
    [{ status: 403, headers: { ...exhausted, 'x-ratelimit-remaining': '9' } }, 'GitHub refused'],
    [{ json: user('tilly', { created_at: 'never' }) }, '“created_at” is missing or not'],
  ])('%j says “%s”', (reply, message) => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', reply);
    expect(alert(app)).toContain(message);
    app.expectIdle();
  });

  test('comes after ten seconds of silence', () => {
    const app = start('?user=tilly');
    app.advance(seconds(10) - 1);
    expect(statuses(app)).toContain('Looking up tilly…');
    app.advance(1);
    expect(alert(app)).toContain('took too long');
  });
});

describe('a rate limit', () => {
  const LIMITED = { status: 429, headers: { 'retry-after': '120' } };

  test('holds back every request until it lifts, while cached accounts still open', () => {
    const app = start();
    gather(app, 'cached');
    submit(app, 'tilly');
    app.respond('/users/tilly', LIMITED);
    app.advance(minutes(2) - 1);
    app.click('Try again');
    expect(alert(app)).toContain('Nothing was sent. It lifts by 12:02');
    submit(app, 'sam');
    submit(app, 'cached');
    expect(app.has({ role: 'alert' })).toBe(false);
    app.click('Refresh');
    expect(app.effects('Http.request')).toHaveLength(3);

    app.advance(1);
    app.click('Try again');
    expect(requests(app)).toEqual(['https://api.github.com/users/cached']);
  });

  test('is remembered across a reload, and in other tabs', () => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', LIMITED);
    app.reload({ away: minutes(1) });
    for (const tab of [app, app.openTab()]) {
      expect(alert(tab)).toContain(
        'Nothing was sent. It lifts by 12:02, after a wait of about 1 minute.',
      );
    }
    app.reload({ away: minutes(1) });
    expect(requests(app)).toHaveLength(1);
  });

  test('holds with storage blocked, but not once the clock has been set back', () => {
    const app = start('?user=tilly', { storageFault: 'Blocked' });
    app.respond('/users/tilly', LIMITED);
    submit(app, 'sam');
    expect(requests(app)).toEqual([]);
    app.jumpClock(-hours(3));
    submit(app, 'tilly');
    expect(requests(app)).toHaveLength(1);
  });

  describe.each([-48 * 60, -20, 20, 45, 48 * 60])(
    'with a clock that is %i minutes out',
    (error) => {
      const noon = Date.UTC(2025, 0, 1, 12);
      const usedUp = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${noon / 1000 + 1800}` };

      test.each([
        { date: new Date(noon).toUTCString() },
        { 'x-github-request-id': `C0DE:7EA:1234:5678:${(noon / 1000).toString(16)}` },
      ])('lasts as long as %j says', (time) => {
        const app = start('?user=tilly', { now: noon + minutes(error) });
        app.respond('/users/tilly', { status: 403, headers: { ...usedUp, ...time } });
        expect(alert(app)).toContain('about 30 minutes');
        app.advance(minutes(30) - 1);
        app.click('Try again');
        expect(requests(app)).toEqual([]);
        app.advance(1);
        app.click('Try again');
        expect(requests(app)).toHaveLength(1);
      });
    },
  );

  test.each([-5, 5])(
    'that seems %i hours away, with no time to go by, claims no moment',
    (away) => {
      const app = start('?user=tilly');
      const reset = `${(app.now + hours(away)) / 1000}`;
      app.respond('/users/tilly', {
        status: 403,
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
      });
      expect(alert(app)).toMatch(/rate limit.*an hour at most/);
    },
  );

  test('that the repositories meet holds for them and for profiles', () => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', { json: user('tilly') });
    app.respond(/repos/, LIMITED);
    app.click('Try again');
    submit(app, 'sam');
    expect(app.effects('Http.request')).toHaveLength(2);
  });

  test('of the real GitHub does not hold for sample data, and outlasts a visit to it', () => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', LIMITED);
    app.click('Use sample data');
    expect(requests(app)).toEqual(['https://example.test/sample/users/tilly']);
    app.click('Use real data');
    expect(requests(app)).toEqual([]);
  });

  test('of the sample API does not hold for the real GitHub', () => {
    const app = start('?user=tilly&source=sample');
    app.respond('/sample/users/tilly', LIMITED);
    app.click('Use real data');
    expect(requests(app)).toEqual(['https://api.github.com/users/tilly']);
  });
});

test('replies with nothing but names are shown, with no figure made up for the profile', () => {
  const app = start('?user=tilly');
  app.respond('/users/tilly', { json: { login: 'tilly', name: 'Tilly' } });
  app.respond(/repos/, { json: [{ name: 'kettle' }, { name: 'cosy' }], headers: MORE });
  expect(['Tilly', 'kettle', 'cosy'].map((name) => shows(app, name))).toEqual([true, true, true]);
  expect(coverage(app)).toContain('only the 2 repositories loaded.');
  expect(app.has('Followers')).toBe(false);
  expect(items(app).join()).not.toMatch(/null|undefined|NaN|Joined/);
});

describe('repositories', () => {
  test('come a page at a time, each once, and the figures say what they cover', () => {
    const app = start('?user=tilly');
    app.respond('/users/tilly', { json: user('tilly', { public_repos: 102 }) });
    app.respond('page=1', { json: repositories(100), headers: MORE });
    expect(coverage(app)).toContain('only the 100 repositories loaded, of 102');
    app.click('Load more');
    app.respond('page=2', { json: repositories(3, 100) });
    expect(coverage(app)).toContain('all 102 public repositories');
    expect(app.has('Load more')).toBe(false);
  });

  test('stay through a refresh, with their filter, until the new ones are in', () => {
    const app = start();
    gather(app, 'tilly', {}, repositories(2));
    app.type('Find a repository', 'repository');
    app.click('Refresh');
    app.respond('/users/tilly', { json: user('tilly', { name: 'Renamed', public_repos: 1 }) });
    app.respond(/repos/, { status: 500 });
    expect([shows(app, 'Renamed'), shows(app, 'repository-2')]).toEqual([true, true]);
    app.click('Try again');
    app.respond('page=1', { json: repositories(1, 7) });
    expect([shows(app, 'repository-2'), shows(app, 'repository-7')]).toEqual([false, true]);
    expect(app.text('Find a repository')).toBe('repository');
  });

  test('go back to the first page when the filter changes, and to all for someone else', () => {
    const app = start();
    gather(app, 'tilly', {}, repositories(25));
    app.click('Next');
    app.select('Sort', 'Name');
    expect(statuses(app)).toContain('1–10 of 25');
    app.select('Type', 'Forks');
    gather(app, 'sam', {}, repositories(2));
    expect(statuses(app)).toContain('2 found');
  });
});
