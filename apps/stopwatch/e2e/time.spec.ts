import { expect, setHidden, test } from '@tea-core/tooling/playwright';
import { elapsed, lapRows, NOON, openAtNoon, pressAt, setClock } from './support.ts';

const HOUR = 3_600_000;

test('it loses nothing in a hidden tab, whose title keeps up', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await setHidden(page, true);
  await setClock(page, 600_250);
  await expect(page).toHaveTitle('10:00 · Stopwatch');
  await setHidden(page, false);
  await expect(elapsed(page)).toHaveText('10:00.25');
});

test('it runs on through sleep, unless it was paused', async ({ page }) => {
  await page.clock.install({ time: NOON - HOUR });
  await page.clock.pauseAt(NOON);
  await page.goto('./');
  await page.getByRole('button', { name: 'Start' }).click();
  // The clock moves and no timer fires, as when the lid is shut.
  await page.clock.setSystemTime(NOON + 8 * HOUR);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(elapsed(page)).toHaveText('8:00:00.00');

  await page.clock.setSystemTime(NOON + 20 * HOUR);
  await page.clock.runFor(1100);
  await expect(page.getByLabel('Current time')).toHaveText('08:00:01');
  await expect(elapsed(page)).toHaveText('8:00:00.00');
});

test('it neither goes back nor stands still when the clock is set back', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await pressAt(page, 5000, 'Lap');
  await setClock(page, -HOUR);
  await expect(page.getByLabel('Current time')).toHaveText('11:00:00');
  await expect(elapsed(page)).toHaveText('00:05.00');
  await pressAt(page, -HOUR + 2000, 'Lap');
  await expect(lapRows(page).first()).toHaveText('2 Fastest00:02.0000:07.00');
  await page.reload();
  await expect(elapsed(page)).toHaveText('00:07.00');
});

test('it resumes from what it last showed if the clock is set back while it is closed', async ({
  page,
}) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await setClock(page, 42_000);
  await expect(elapsed(page)).toHaveText('00:42.00');
  await page.goto('about:blank');
  await setClock(page, -HOUR);
  await page.goto('./');
  await expect(elapsed(page)).toHaveText('00:42.00');
  await setClock(page, -HOUR + 1000);
  await expect(elapsed(page)).toHaveText('00:43.00');
});

test.describe('in London', () => {
  test.use({ timezoneId: 'Europe/London' });

  test('midnight and the end of summer time make no difference', async ({ page }) => {
    await openAtNoon(page);
    await pressAt(page, Date.parse('2025-10-25T23:30+01:00') - NOON, 'Start');
    await setClock(page, Date.parse('2025-10-26T01:30Z') - NOON);
    await expect(page.getByLabel('Current time')).toHaveText('01:30:00');
    await expect(elapsed(page)).toHaveText('3:00:00.00');
  });
});
