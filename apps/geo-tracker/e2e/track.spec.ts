import {
  downloadOf,
  expect,
  expectAccessible,
  setHidden,
  test,
} from '@tea-core/tooling/playwright';
import { gpx } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';
import { line, NOON, TAVEUNI } from '../src/fixtures/receiver.ts';
import {
  button,
  database,
  installReceiver,
  paintedTrack,
  receive,
  startRecording,
  stopRecording,
} from './support.ts';

test.beforeEach(async ({ page, context }) => {
  await installReceiver(context);
  await page.clock.install({ time: NOON });
  await page.goto('./');
});

const exportedGpx = async (page) =>
  gpx(new DOMParser().parseFromString((await downloadOf(page, 'Export GPX')).text, 'text/xml'));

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

test('the screen is kept on only while recording, and a refusal is asked again at a click', async ({
  page,
}) => {
  // Like WebKit, it refuses a page that has not been clicked.
  await page.addInitScript(() => {
    let isClicked = false;
    addEventListener(
      'click',
      () => {
        isClicked = true;
      },
      true,
    );
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      if (!isClicked) throw new DOMException('Permission was denied', 'NotAllowedError');
      window.locks++;
      return { release: async () => window.locks-- };
    };
  });
  await page.reload();
  const locks = () => page.evaluate(() => window.locks);
  await startRecording(page);
  await expect.poll(locks).toBe(1);
  await setHidden(page, true);
  await expect.poll(locks).toBe(0);
  await setHidden(page, false);
  await expect.poll(locks).toBe(1);

  await expect.poll(async () => (await database(page))['geo-tracker:session']).toBeDefined();
  await page.reload();
  const warning = page.getByText('The screen may turn off');
  await warning.click();
  await expect(warning).toHaveCount(0);
  expect(await locks()).toBe(1);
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
