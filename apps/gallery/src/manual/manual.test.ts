import { expect, test } from 'vitest';
import { open, SITE } from '../test-support.ts';
import { createSearch } from './search.ts';

const section = (heading, text) => ({
  name: 'guide',
  title: 'Guide',
  section: heading,
  heading,
  text,
});

const search = createSearch([
  section('Keys', 'Use Cmd.latest to drop the old request. A Cmd can be cancelled.'),
  section('Scopes', `${'Words come first. '.repeat(20)}Then Cmd.cancelScope ends the latest <b>.`),
]);

test.each([
  ['Cmd.latest', ['Keys', 'Scopes']],
  ['cancelscope', ['Scopes']],
  ['SCOPE', ['Scopes']],
  ['requets', ['Keys']],
  ['old request', ['Keys']],
  ['(*[\\', []],
  ['constructor', []],
])('%s finds %j', (query, headings) => {
  expect(search(query).map(({ heading }) => heading)).toEqual(headings);
});

test('an excerpt is cut around its match', () => {
  const [{ excerpt }] = search('ends');
  expect(excerpt).toEqual([expect.stringMatching(/^… .{20,60}$/), 'ends', ' the latest <b>.']);
});

test('a search is one step in the history, and Enter opens the best hit', () => {
  const app = open('?manual=overview');
  app.type('Search the manual', 'sc');
  app.type('Search the manual', 'scope');
  app.resolve('Manual.search', search('scope'));
  app.press('Enter', 'Search the manual');
  expect(app.url).toBe(`${SITE}?manual=guide#Scopes`);

  app.back();
  expect(app.text('Search the manual')).toBe('scope');
  app.back();
  expect(app.url).toBe(`${SITE}?manual=overview`);
});

test('a page that the manual lacks is named', () => {
  const app = open('?manual=../tea');
  app.respond('manual/..%2Ftea.json', { status: 404, text: '' });
  expect(app.has({ text: 'The manual has no page called “../tea”' })).toBe(true);
});
