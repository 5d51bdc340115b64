import { existsSync } from 'node:fs';
import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { EXHIBITS } from './catalogue.ts';
import { gallery } from './program.ts';

const files = Object.fromEntries(EXHIBITS.map(({ name, tour }) => [name, [...tour, 'main.ts']]));

function open(query = '', flags = {}) {
  const url = `https://example.test/tea/${query}`;
  const contents = { files, kettle: [] };
  return simulate(gallery, {
    url,
    flags: { href: url, contents, hasSampleApi: true, isRoomy: true, ...flags },
  });
}

const listing = (text) => ({ json: [[[text, null]]] });
const frame = (app) => app.find(/, running$/).attributes.src;

test.each(EXHIBITS)('$name has the files of its tour, and its thumbnails', ({ name, tour }) => {
  const paths = [
    ...tour.map((file) => `src/${file}`),
    'pictures/thumbnail-light.webp',
    'pictures/thumbnail-dark.webp',
  ];
  expect(paths.filter((path) => !existsSync(`../${name}/${path}`))).toEqual([]);
});

test('a card leads to its app, and Back returns in one step', () => {
  const app = open();
  app.click('Stopwatch');
  expect([app.title, app.focusedId]).toEqual(['Stopwatch · tea-core', 'heading']);
  expect(frame(app)).toBe('live/stopwatch/?debugger=open');
  app.click('update.ts');
  app.select('File', 'main.ts');
  expect(app.url).toBe('https://example.test/tea/?app=stopwatch&file=main.ts');
  app.back();
  expect(app.has('Eight apps, eight lessons')).toBe(true);
  app.expectIdle();
});

test('only the file that was chosen last is shown', () => {
  const app = open('?app=pomodoro');
  app.click('update.ts');
  expect(app.cancelled('Http.request')).toMatchObject([
    { args: { url: 'sources/pomodoro/timer.ts.json' } },
  ]);
  app.respond('update.ts.json', listing('<b>code</b>'));
  expect(app.text({ role: 'region', name: 'update.ts' })).toBe('<b>code</b>');
});

test('a file that does not come can be asked for again', () => {
  const app = open('?app=pomodoro');
  app.advance(seconds(10));
  expect(app.text({ role: 'alert' })).toContain('took too long');
  app.click('Try again');
  app.respond('timer.ts.json', listing('code'));
  expect(app.has({ role: 'alert' })).toBe(false);
});

test('sample data reaches the frame and the link, and is kept from app to app', () => {
  const app = open('?app=github-user');
  app.click('Sample data');
  expect(frame(app)).toBe('live/github-user/?source=sample&user=sample-teapot&debugger=open');
  app.click('Next: Pokémon list');
  expect(app.find('Open on its own').attributes.href).toBe('apps/pokemon-list/?source=sample');
});

test('with no sample API there is no switch, and in a small window no open debugger', () => {
  const app = open('?app=ip-fetcher&source=sample', { hasSampleApi: false, isRoomy: false });
  expect([app.has('Sample data'), frame(app)]).toEqual([false, 'live/ip-fetcher/']);
});

test('the code can be put away, to give the app the whole window', () => {
  const app = open('?app=pomodoro');
  app.click('Code');
  app.click('Next: GitHub user');
  expect(app.has('Source')).toBe(false);
});

test('an unknown app or file is named, and nothing is fetched for it', () => {
  expect(open('?app=teapot').text()).toContain('There is no app called “teapot”');
  const app = open('?app=pomodoro&file=../../secret');
  expect(app.text('Source')).toContain('This app has no file “../../secret”');
  app.expectIdle();
});

test('the kettle boils and switches itself off', () => {
  const app = open();
  app.click('Boil');
  app.advance(seconds(60));
  expect(app.text('Water')).toBe('100 °C');
  app.expectIdle();
});
