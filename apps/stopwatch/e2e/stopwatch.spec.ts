import { downloadOf, expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import {
  button,
  elapsed,
  lapRows,
  NOON,
  openAtNoon,
  pressAt,
  setClock,
  store,
  storedLaps,
} from './support.ts';

test('Start, Pause and Reset drive it, and paused at 5 s it resumes at 5 s', async ({ page }) => {
  await openAtNoon(page);
  await expect(elapsed(page)).toHaveText('00:00.00');
  await expectAccessible(page);

  await pressAt(page, 0, 'Start');
  await setClock(page, 1230);
  await expect(elapsed(page)).toHaveText('00:01.23');
  await pressAt(page, 5000, 'Pause');
  await pressAt(page, 15_000, 'Start');
  await expect(elapsed(page)).toHaveText('00:05.00');
  await expect(button(page, 'Pause')).toBeFocused();
  await pressAt(page, 17_000, 'Pause');
  await expect(elapsed(page)).toHaveText('00:07.00');
  await button(page, 'Reset').click();
  await expect(elapsed(page)).toHaveText('00:00.00');
});

test('laps stay as they were recorded, are marked in words, and are exported', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await pressAt(page, 2009, 'Lap');
  await expect(lapRows(page).getByRole('cell')).toHaveText(['1', '00:02.00', '00:02.00']);
  await pressAt(page, 3000, 'Pause');
  await pressAt(page, 60_000, 'Start');
  await pressAt(page, 60_500, 'Lap');
  await pressAt(page, 64_750, 'Lap');
  await expect(lapRows(page).getByRole('cell')).toHaveText([
    ...['3 Slowest', '00:04.25', '00:07.75'],
    ...['2 Fastest', '00:01.50', '00:03.50'],
    ...['1', '00:02.00', '00:02.00'],
  ]);

  const { name, text } = await downloadOf(page, 'Export CSV');
  expect(name).toBe('stopwatch-laps.csv');
  expect(text.trim().split('\r\n')).toEqual([
    'Lap,Lap time,Total time,Lap seconds,Total seconds,Note',
    '1,00:02.00,00:02.00,2,2,',
    '2,00:01.50,00:03.50,1.5,3.5,Fastest',
    '3,00:04.25,00:07.75,4.25,7.75,Slowest',
  ]);
  await expectAccessible(page);
});

test('keys work it, a reset can be undone, and the focus is never lost', async ({ page }) => {
  await openAtNoon(page);
  await page.keyboard.press('Space');
  await setClock(page, 1000);
  await page.keyboard.press('l');
  await pressAt(page, 2000, 'Lap');
  await page.keyboard.press('s');
  await expect(button(page, 'Lap')).toBeDisabled();
  await expect(button(page, 'Lap')).toBeFocused();

  await page.getByRole('region', { name: 'Recorded times' }).focus();
  await page.keyboard.press('r');
  await expect(page.getByText('2 laps cleared')).toBeVisible();
  await expect(button(page, 'Start')).toBeFocused();
  await button(page, 'Undo').press('Enter');
  await expect(lapRows(page)).toHaveCount(2);
  await expect(elapsed(page)).toHaveText('00:02.00');
  await expect(button(page, 'Start')).toBeFocused();
});

test('10,000 laps are paged, and all are exported', async ({ page }) => {
  await openAtNoon(page);
  await store(page, storedLaps(10_000));
  await page.reload();
  await pressAt(page, 0, 'Start');
  await pressAt(page, 500, 'Lap');
  await expect(lapRows(page)).toHaveCount(50);
  await expect(lapRows(page).first()).toHaveText('10001 Fastest00:00.502:46:40.50');
  await page.setViewportSize({ width: 320, height: 640 });
  const scroller = page.getByRole('region', { name: 'Recorded times' });
  expect(await scroller.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await button(page, 'Oldest').click();
  await expect(page.getByText('1–50 of 10,001')).toBeVisible();
  await expect(button(page, 'Oldest')).toBeFocused();
  const { text } = await downloadOf(page, 'Export CSV');
  expect(text.trim().split('\r\n')).toHaveLength(10_002);
});

test('the world clocks line up at 320 px, whatever the length of their names', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openAtNoon(page);
  await page.getByText('12-hour').click();
  const times = page.locator('.world-clock-time');
  await expect(times.first()).toHaveText(/[ap]m/i);
  const lefts = await times.evaluateAll((all) => all.map((time) => time.getBoundingClientRect().x));
  expect(lefts.length).toBeGreaterThan(1);
  expect(new Set(lefts).size).toBe(1);
});

test('the clock ticks on the second, and a paused stopwatch asks for no more frames', async ({
  page,
}) => {
  await page.clock.install({ time: NOON - 3_600_000 });
  await page.clock.pauseAt(NOON + 500);
  await page.goto('./');
  await expect(page.getByLabel('Current time')).toHaveText('12:00:00');
  await page.clock.runFor(550);
  await expect(page.getByLabel('Current time')).toHaveText('12:00:01');

  await page.evaluate(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => {
      window.framesAskedFor++;
      return request(callback);
    };
  });
  async function framesInASecond() {
    await page.evaluate('window.framesAskedFor = 0');
    await page.clock.runFor(1000);
    return page.evaluate('window.framesAskedFor');
  }
  await button(page, 'Start').click();
  expect(await framesInASecond()).toBeGreaterThan(50);
  await button(page, 'Pause').click();
  expect(await framesInASecond(), 'the one that draws the clock').toBe(1);
});

test.describe('in New York', () => {
  test.use({ locale: 'en-US', timezoneId: 'America/New_York' });

  test('clocks follow the locale and zone, and can be added and removed', async ({ page }) => {
    await openAtNoon(page);
    await expect(page.getByLabel('Current time')).toHaveText('7:00:00 AM');
    await page.getByRole('radio', { name: '24-hour' }).check();

    // The name has an S, an L and an R in it, which are not shortcuts here.
    const field = page.getByLabel('City or time zone');
    await field.pressSequentially('brussel sprouts');
    await field.press('Enter');
    await expect(field).toHaveAccessibleDescription(/is not on the list/);
    await expect(page).toHaveTitle('Stopwatch');
    await field.fill('mumbai');
    await field.press('Enter');
    await button(page, 'Remove London').click();
    await expect(button(page, 'Add')).toBeFocused();

    await page.reload();
    await expect(page.getByLabel('Current time')).toHaveText('07:00:00');
    await expect(page.getByRole('listitem')).toHaveText([
      'New York07:00Today, same time',
      'Tokyo21:00Today, 14 h ahead',
      'Mumbai17:30Today, 10 h 30 min ahead',
    ]);
  });
});
