// A short tour of each app's production build. Their full tests run in Chromium.
import { expect, test } from '../src/fixtures.ts';

function tour(app, steps) {
  test.describe(() => {
    test.use({ served: `apps/${app}` });
    test(app, steps);
  });
}

tour('pi-darts', async ({ page, visitor }) => {
  await page.goto('./?seed=42');
  await visitor.sees('Darts', /[1-9]/);
  await visitor.click('Pause');
  await visitor.finds('Start');
  await visitor.click('Reset');
  await visitor.sees('Darts', /^0$/);
  await visitor.click('Throw one');
  await visitor.sees('Darts', /^1$/);
  await visitor.sees('Estimate', /^[04]/);
});

tour('stopwatch', async ({ page, visitor }) => {
  await page.goto('./');
  await visitor.sees('Current time', /\d:\d\d/);
  await visitor.click('Start');
  await visitor.sees('Elapsed', /[1-9]/);
  await visitor.click('Lap');
  await visitor.click('Pause');
  await visitor.finds('Start');
  const elapsed = await visitor.sees('Elapsed', /^\d\d:\d\d\.\d\d$/);

  await page.reload();
  expect(await visitor.sees('Elapsed', /[1-9]/)).toBe(elapsed);
});

tour('pomodoro', async ({ page, visitor }) => {
  await page.goto('./');
  await visitor.sees('Timer', /^25:00$/);
  await visitor.click('Start');
  await visitor.sees('Timer', /^24:/);
  await visitor.click('Skip');
  await visitor.sees('Phase', /Relax/);

  await page.reload();
  await visitor.sees('Phase', /Relax/);
  await visitor.click('Clear');
  await visitor.sees('Timer', /^25:00$/);
});

tour('geo-tracker', async ({ page, visitor }) => {
  await page.goto('./');
  await visitor.click('Simulate a walk');
  await visitor.sees('Latitude', /\d\.\d/);
  await visitor.sees('Distance', /[1-9]/);
  await visitor.click('Stop');
  await visitor.finds('Export GPX');
});

tour('flash-cards', async ({ page, visitor }) => {
  await page.goto('./');
  await visitor.sees('Card', /Wettervorhersage/);
  await visitor.click('Flip');
  await visitor.sees('Card', /Weather forecast/);
  await page.keyboard.press('4');
  await visitor.sees('Card', /^(?!.*(Wettervorhersage|Weather forecast)).+/s);
});

tour('ip-fetcher', async ({ page, visitor }) => {
  await page.goto('./?source=sample');
  await visitor.sees('IP address', /Unknown/);
  await visitor.click('Get IP address');
  await visitor.sees('IP address', /\d+\.\d+\.\d+\.\d+|[\da-f]+:[\da-f]+:/);
});

tour('github-user', async ({ page, visitor }) => {
  await page.goto('./?source=sample');
  await visitor.type('Username', 'sample-teapot');
  await visitor.click('Gather data');
  await visitor.seesAny('h2', /Tilly Teapot/);
  expect(await page.evaluate(() => location.search)).toContain('user=sample-teapot');
});

tour('pokemon-list', async ({ page, visitor }) => {
  await page.goto('./?source=sample');
  await visitor.seesAny('li', /Bulbasaur/);
  await visitor.type('Search', 'mr mime');
  await visitor.seesAny('li:first-child', /Mr\. Mime/);
  await page.click('li a');
  await visitor.seesAny('h2', /Mr\. Mime/);
  await page.evaluate(() => history.back());
  await visitor.finds('Search');
});
