import { seconds } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { open, SITE } from './test-support.ts';

const listing = (text) => ({ json: [[[text, null]]] });
const frame = (app) => app.find(/, running$/).attributes.src;
const heading = (app) => app.findAll({ role: 'heading' })[0].text;

test('a card leads to its lesson, the whole app is one click on, and Back returns', () => {
  const app = open();
  app.click('Stopwatch');
  expect([app.url, app.focusedId]).toEqual([`${SITE}?lesson=stopwatch`, 'page-heading']);

  app.click('Whole app');
  expect([app.title, frame(app)]).toEqual(['Stopwatch · tea-core', 'live/stopwatch/']);
  app.select('File', 'main.ts');
  expect(app.url).toBe(`${SITE}?app=stopwatch&file=main.ts`);

  app.back();
  app.back();
  expect(heading(app)).toBe('The Elm Architecture for TypeScript');
  expect(app.pending()).toEqual([]);
});

test('only the file that was chosen last is shown, as text', () => {
  const app = open('?app=pomodoro');
  app.select('File', 'brew/pot.ts');
  expect(app.cancelled('Http.request')).toMatchObject([
    { args: { url: 'sources/pomodoro/program.ts.json' } },
  ]);
  app.respond('pot.ts.json', listing('<b>code</b>'));
  expect(app.text({ role: 'region', name: 'brew/pot.ts' })).toBe('<b>code</b>');
});

test.each([
  ['pot.ts', 'brew/pot.ts'],
  ['old/pot.ts', 'brew/pot.ts'],
  ['main.test.ts', 'main.ts'],
  ['gone.ts', 'program.ts'],
  ['../../secret', 'program.ts'],
])('the address of the missing file %s says so, and shows %s', (wanted, shown) => {
  const app = open(`?app=pomodoro&file=${wanted}`);
  app.respond(`sources/pomodoro/${shown}.json`, listing('code'));
  expect(app.text({ role: 'status' })).toContain(`There is no “${wanted}” here`);
  expect(app.text({ role: 'region', name: shown })).toBe('code');
});

test.each(['?app=pomodoro', '?lesson=pomodoro', '?manual=guide'])(
  'what %s waits for in vain can be asked for again',
  (query) => {
    const app = open(query);
    app.advance(seconds(10));
    expect(app.text({ role: 'alert' })).toContain('took too long');
    app.click('Try again');
    expect([app.has({ role: 'alert' }), app.pending('Http.request').length]).toEqual([false, 1]);
  },
);

test('sample data reaches the frame and the link, and is kept from app to app', () => {
  const app = open('?app=github-user');
  app.click('Sample data');
  expect(frame(app)).toBe('live/github-user/?source=sample&user=sample-teapot');
  app.click('Next: Pokémon list');
  expect(app.find('Open on its own').attributes.href).toBe('apps/pokemon-list/?source=sample');
});

test('with no sample API there is no switch', () => {
  const app = open('?app=ip-fetcher&source=sample', { sampleApi: null });
  expect([app.has('Sample data'), frame(app)]).toEqual([false, 'live/ip-fetcher/']);
});

test('the code can be put away, to give the app the whole window', () => {
  const app = open('?app=pomodoro');
  app.click('Code');
  expect(app.has('Source')).toBe(false);
});

test.each(['?app=teapot', '?lesson=teapot'])('%s is named as unknown, with no request', (query) => {
  const app = open(query);
  expect(app.has({ text: 'There is no app called “teapot”' })).toBe(true);
  expect(app.pending()).toEqual([]);
});

test('the kettle boils and switches itself off', () => {
  const app = open();
  app.click('Boil');
  app.advance(seconds(60));
  expect(app.text('Water')).toBe('100 °C');
  expect(app.subscriptions('Time.every')).toEqual([]);
});
