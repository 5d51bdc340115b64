import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { fixAt, GREENWICH, line, NOON } from '../src/fixtures/receiver.ts';
import { button, installReceiver, paintedTrack, receive, startRecording } from './support.ts';

const TILES = 'https://tile.openstreetmap.org/**';
const MAP_CODE = '**/leaflet-map-*.js';

test.use({ reducedMotion: 'reduce' });
test.beforeEach(({ context }) => installReceiver(context));

test('street tiles are fetched only when asked for, with credit and a Referer', async ({
  page,
  site,
}) => {
  const requests = [];
  await page.route(TILES, (route) => {
    requests.push(route.request());
    return route.fulfill({
      contentType: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    });
  });
  await page.goto('./');
  await receive(page, [fixAt(GREENWICH, NOON)]);
  await expect(page.locator('.map-here')).toBeVisible();
  expect(requests).toEqual([]);

  const credit = page.getByRole('link', { name: 'OpenStreetMap' });
  await page.getByLabel('Street tiles').check();
  await expect(credit).toBeVisible();
  await expect
    .poll(() => requests.map((request) => request.url()))
    .toContain('https://tile.openstreetmap.org/17/65535/43602.png');
  expect(requests[0].headers().referer).toBe(site);
  await expectAccessible(page);

  await page.getByLabel('Street tiles').uncheck();
  await expect(credit).toHaveCount(0);
});

test('tiles that fail are reported, and the track shows without them', async ({ page }) => {
  await page.route(TILES, (route) => route.abort());
  await page.goto('./');
  await startRecording(page);
  await receive(page, line());
  await page.getByLabel('Street tiles').check();
  await expect(page.getByText('tiles could not be loaded')).toBeVisible();
  expect((await paintedTrack(page)).width).toBeGreaterThan(150);
});

test('the map follows the position, unless it has been moved away', async ({ page }) => {
  // Leaflet empties a marker that is far out of view, and leaves it at the map's origin.
  const isShown = () =>
    page.locator('#map').evaluate((map) => {
      const view = map.getBoundingClientRect();
      const dot = map.querySelector('.map-here')?.getBoundingClientRect();
      if (!dot || dot.width < 10) return false;
      return dot.x > view.left && dot.x < view.right && dot.y > view.top && dot.y < view.bottom;
    });
  const fixes = line({ speed: 10, seconds: 300 });
  await page.goto('./');
  await expect(page.getByText('Nothing to show yet')).toBeVisible();
  await receive(page, fixes.slice(0, 20));
  await expect.poll(isShown).toBe(true);

  await page.getByRole('group', { name: 'Map' }).focus();
  await page.keyboard.press('Shift+ArrowUp');
  await expect(page.locator('.leaflet-pan-anim')).toHaveCount(0);
  await page.keyboard.press('Shift+ArrowUp');
  await expect.poll(isShown).toBe(false);
  await receive(page, fixes.slice(20));
  await expect(page.getByLabel('Longitude')).toHaveText(/^0\.041/);
  await expect.poll(isShown).toBe(false);
  await button(page, 'Centre on me').click();
  await expect.poll(isShown).toBe(true);
});

test('a map that is slow to load says so, and then shows what was recorded', async ({ page }) => {
  const requested = new Promise((resolve) => page.route(MAP_CODE, resolve));
  await page.clock.install();
  await page.goto('./', { waitUntil: 'domcontentloaded' });
  const route = await requested;
  await startRecording(page);
  await receive(page, line());
  await page.clock.fastForward(10_000);
  await expect(page.getByRole('alert')).toContainText('map could not be loaded');

  await route.continue();
  await button(page, 'Load the map again').click();
  await expect.poll(async () => (await paintedTrack(page)).width).toBeGreaterThan(150);
});

test('a map that fails to load can be loaded again', async ({ page }) => {
  await page.route(MAP_CODE, (route) => route.abort());
  await page.goto('./');
  await receive(page, [fixAt(GREENWICH, NOON)]);
  await expect(page.getByRole('alert')).toContainText('map could not be loaded');
  await expect(page.getByLabel('Latitude')).toHaveText('51.477900°');
  await page.unroute(MAP_CODE);
  await button(page, 'Load the map again').click();
  await expect(page.locator('.map-here')).toBeVisible();
});
