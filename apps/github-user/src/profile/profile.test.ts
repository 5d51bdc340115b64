import { expect, test } from 'vitest';
import { gather, items, repository, shows, start } from '../test-support.ts';

function showing(fields, list = []) {
  const app = start();
  gather(app, 'tilly', fields, list);
  return app;
}

test.each([null, undefined, '', '  '])('a name of %j gives way to the login', (name) => {
  const nothing = { bio: null, blog: null, company: null, email: null, twitter_username: null };
  const app = showing({ name, ...nothing }, [repository(1)]);
  expect(shows(app, 'tilly')).toBe(true);
  expect(app.title).toBe('tilly · GitHub user');
  expect(items(app).join()).not.toMatch(/null|undefined|NaN/);
});

test('a blog with no scheme links outside', () => {
  const link = showing({ blog: 'saucer.example' }).find({ role: 'link', name: 'saucer.example' });
  expect(link.attributes.href).toBe('https://saucer.example/');
});

test('only http and https become links, in any field', () => {
  const address = 'ftp://teapot.example';
  const app = showing({ blog: address, html_url: address, email: 'tilly@teapot.example' }, [
    repository(1, { html_url: address }),
  ]);
  expect(items(app)).toContainEqual(expect.stringContaining(address));
  expect(app.findAll({ role: 'link' })).toEqual([]);
});

test('the figures add up the repositories, and rare languages share a slice', () => {
  const languages = ['Elm', 'Elm', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', null];
  const app = showing(
    {},
    languages.map((language, id) => repository(id, { language, stargazers_count: 100 })),
  );
  expect(app.text('Stars')).toBe('1,100');
  expect(app.text({ role: 'figure' })).toMatch(/Elm 20%.*F 10%.*Other 20%/);
});

test('an account with no repositories says so, and is no failure', () => {
  const app = showing({});
  expect(app.findAll({ role: 'paragraph' }).map(({ text }) => text)).toContain(
    'No public repositories',
  );
  expect(app.has({ role: 'alert' })).toBe(false);
});
