import {
  downloadOf,
  expect,
  expectAccessible,
  setHidden,
  test,
} from '@tea-core/tooling/playwright';
import { gpx } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import {
  button,
  database,
  installReceiver,
  paintedTrack,
  receive,
  startRecording,
  stopRecording,
} from '../testing/browser.ts';
import { fixAt, line, NOON, TAVEUNI, withError } from '../testing/receiver.ts';

test.beforeEach(async ({ page, context }) => {
  await installReceiver(context);
  await page.clock.install({ time: NOON });
  await page.goto('./');
});

const exportedGpx = async (page) =>
  gpx(new DOMParser().parseFromString((await downloadOf(page, 'Export GPX')).text, 'text/xml'));

test('half an hour of jitter adds nothing, and a slow walk after it counts', async ({ page }) => {
  await startRecording(page);
  await receive(page, withError(line({ speed: 0, seconds: 1800, every: 1 }), { memory: 10 }));
  await expect(page.getByText('1 point in 1 segment')).toBeVisible();
  await expect(page.getByLabel('Distance')).toHaveText('0 m');

  const start = NOON + 1_801_000;
  await receive(
    page,
    withError(line({ speed: 0.3, seconds: 500, every: 1, start }), { memory: 10 }),
  );
  await button(page, 'Stop').click();
  await expect(page.getByLabel('Distance')).toHaveText(/^1[45]\d m$/);
});

test('fixes at 0, 0 and a timeout leave no trace, and a gap starts a segment', async ({ page }) => {
  const nowhere = (time) => fixAt({ latitude: 0, longitude: 0 }, time);
  const fixes = line({ seconds: 1000 });
  await startRecording(page);
  await receive(page, [
    nowhere(NOON - 1000),
    ...fixes.slice(0, 5),
    nowhere(NOON + 41_000),
    { code: 3 },
  ]);
  await expect(page.getByRole('alert')).toContainText('timed out');
  await receive(page, [...fixes.slice(5, 11), ...fixes.slice(90)]);
  await button(page, 'Stop').click();
  await expect(page.getByLabel('Distance')).toHaveText('1.40 km');

  const [{ geometry }] = (await exportedGpx(page)).features;
  expect(geometry.coordinates).toHaveLength(2);
  for (const [, latitude] of geometry.coordinates.flat()) expect(latitude).toBeCloseTo(51.478, 3);
});

test('the 180th meridian is crossed in the distance, on the map and in both exports', async ({
  page,
}) => {
  await expect(page.getByText('Nothing to show yet')).toBeVisible();
  await startRecording(page);
  await receive(page, line({ from: TAVEUNI, seconds: 200 }));
  await stopRecording(page);
  await expect(page.getByLabel('Distance')).toHaveText('280 m');

  // At street zoom a pixel is 1.14 m here. A line round the world would fill the map's width.
  const expectShortLine = async () => {
    await expect(page.locator('.map-scale')).toHaveText('100 m');
    await expect.poll(async () => Math.abs((await paintedTrack(page)).width - 250)).toBeLessThan(4);
  };
  await expectShortLine();
  await expect(page.locator('.map-here')).toBeInViewport();
  await page.reload();
  await expectShortLine();

  expect((await exportedGpx(page)).features[0].geometry.type).toBe('LineString');
  const { features } = JSON.parse((await downloadOf(page, 'Export GeoJSON')).text);
  const [west, east] = features[0].geometry.coordinates;
  expect([west.at(-1)[0], east[0][0]]).toEqual([180, -180]);
});

test('a hidden tab keeps its clock and title, and sleep is not counted', async ({ page }) => {
  await page.clock.pauseAt(NOON + 600_000);
  await startRecording(page);
  await setHidden(page, true);
  await page.clock.fastForward(60_000);
  await receive(page, line({ speed: 10, start: NOON + 600_000 }));
  await expect(page).toHaveTitle(/^● 1\.00 km/);
  await page.clock.fastForward('12:00:00');
  await setHidden(page, false);
  await page.clock.runFor(2100);
  await expect(page.getByLabel('Time')).toHaveText('1:02');
});

test('the screen is kept on only while recording', async ({ page }) => {
  await page.evaluate(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  const locks = () => page.evaluate(() => window.locks);
  await startRecording(page);
  await expect.poll(locks).toBe(1);
  await setHidden(page, true);
  await expect.poll(locks).toBe(0);
  await setHidden(page, false);
  await expect.poll(locks).toBe(1);
  await button(page, 'Stop').click();
  await expect.poll(locks).toBe(0);
});

test('a simulated walk leaves the real track alone, which goes only when asked twice', async ({
  page,
}) => {
  await startRecording(page);
  await receive(page, line());
  await stopRecording(page);
  const stored = await database(page);

  await button(page, 'Simulate a walk').click();
  await expect(button(page, 'Use my location')).toBeFocused();
  await page.clock.runFor(3000);
  await expect(page.getByLabel('Latitude')).toHaveText(/^51\.5/);
  expect((await exportedGpx(page)).features[0].properties.name).toMatch(/^Simulated walk/);
  await button(page, 'Use my location').click();
  await expect(page.getByLabel('Distance')).toHaveText('140 m');
  expect(await database(page)).toEqual(stored);

  await button(page, 'Discard').click();
  await expect(button(page, 'Keep it')).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Delete for good').click();
  await expect(button(page, 'Record')).toBeFocused();
  await expect.poll(() => paintedTrack(page)).toEqual({ width: 0, height: 0 });
});
