// Invented replies, and the steps that the unit tests share.
import { simulate } from 'tea-core/testing';
import { githubUser } from './program.ts';

export const user = (login, fields = {}) => ({
  login,
  name: `Name of ${login}`,
  type: 'User',
  avatar_url: `https://github.example/${login}.png`,
  html_url: `https://github.example/${login}`,
  followers: 1,
  following: 2,
  public_repos: 0,
  created_at: '2014-03-14T15:09:26Z',
  a_field_added_next_year: true,
  ...fields,
});

export const repository = (id, fields = {}) => ({
  id,
  name: `repository-${id}`,
  html_url: `https://github.example/someone/repository-${id}`,
  description: null,
  language: null,
  topics: [],
  fork: false,
  archived: false,
  stargazers_count: 0,
  forks_count: 0,
  pushed_at: null,
  ...fields,
});

export const repositories = (count, first = 1) =>
  Array.from({ length: count }, (_, index) => repository(first + index));

export const flagsAt = (href) => ({
  href,
  apis: { real: 'https://api.github.com', sample: 'https://example.test/sample' },
  region: { locale: 'en-GB', timeZone: 'UTC' },
});

export function start(query = '', world = {}) {
  const href = `https://example.test/${query}`;
  return simulate(githubUser, { flags: flagsAt(href), url: href, ...world });
}

export function submit(app, text) {
  app.type('Username', text);
  app.click('Gather data');
}

/** Looks someone up, and answers both requests. */
export function gather(app, login, fields = {}, list = []) {
  submit(app, login);
  app.respond(`/users/${encodeURIComponent(login)}`, {
    json: user(login, { public_repos: list.length, ...fields }),
  });
  app.respond(/repos/, { json: list });
}

export const shows = (app, name) => app.has({ role: 'heading', name });
export const requests = (app) => app.pending('Http.request').map(({ args }) => args.url);
export const alert = (app) => app.text({ role: 'alert' });

/** The texts of the page's live regions. */
export const statuses = (app) => app.findAll({ role: 'status' }).map(({ text }) => text);

export const items = (app) => app.findAll({ role: 'listitem' }).map(({ text }) => text);

/** What the overview says that its figures cover. */
export const coverage = (app) => statuses(app).find((text) => text.startsWith('The figures'));
