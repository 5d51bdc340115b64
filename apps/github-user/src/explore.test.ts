import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { lookupOf, wantedLogin } from './lookup/lookup.ts';
import { githubUser } from './program.ts';
import { flagsAt, repositories, requests, user } from './test-support.ts';

const LIMITED = { status: 403, headers: { 'x-ratelimit-remaining': '0', 'retry-after': '60' } };

/** Ada has two pages of repositories. Each name says which service it came from. */
function replies({ args }) {
  const { pathname, searchParams } = new URL(args.url);
  const [, login, list] = /users\/([^/]+)(\/repos)?/.exec(pathname);
  const name = pathname.startsWith('/sample') ? 'Sample' : 'Real';
  const pages =
    login.toLowerCase() === 'ada' ? [repositories(100), repositories(2, 101)] : [repositories(2)];
  const page = Number(searchParams.get('page'));
  const headers = page < pages.length ? { link: '<https://github.example/>; rel="next"' } : {};
  const json = list
    ? (pages[page - 1] ?? [])
    : user(login, { name, public_repos: pages.flat().length });
  return [{ json, headers }, { json, headers }, { json, headers }, LIMITED];
}

test('the page shows whom the address names, whatever the order of clicks and replies', () => {
  const report = explore(githubUser, {
    flags: flagsAt('https://example.test/'),
    runs: Number(process.env.EXPLORE_RUNS ?? 15),
    texts: ['ada', 'bo', '@Ada'],
    replies,
    always(app) {
      const { profile, route } = app.model;
      expect(new Set(requests(app)).size, 'the same request is not sent twice').toBe(
        requests(app).length,
      );
      expect([...app.storage.entries.values()].join()).not.toContain('"Sample"');
      if (!profile) return;

      const names = profile.account.repositories.map(({ name }) => name);
      expect(new Set(names).size, 'no repository is listed twice').toBe(names.length);
      expect(profile.account.user.name).toBe(route.source === 'sample' ? 'Sample' : 'Real');
    },
    atRest(app) {
      const wanted = wantedLogin(app.model)?.toLowerCase();
      if (lookupOf(app.model).error) expect(app.has({ role: 'alert' })).toBe(true);
      else expect(app.model.profile?.account.user.login.toLowerCase()).toBe(wanted);
      expect(app.findAll({ role: 'status' }).filter(({ text }) => text.endsWith('…'))).toEqual([]);
    },
  });
  expect(report.unanswered).toEqual([]);
});
