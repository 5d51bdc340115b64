import { expect, test } from '@tea-core/tooling/playwright';
import { click, expectShown, KEY, open } from './support.ts';

/** A write ends a moment after it begins, and a stopped clock gives no frame to show that in. */
async function alertsAfterFrame(page) {
  await page.clock.runFor(16);
  return page.getByRole('alert').allTextContents();
}

test('a reload keeps the timer, the settings and the history', async ({ page }) => {
  await open(page);
  await page.getByLabel('Focus minutes').fill('50');
  await page.getByLabel('Task').fill('Write');
  await click(page, 'Start');
  await page.clock.fastForward('10:00');
  await page.reload();
  await page.clock.fastForward('05:00');
  await expectShown(page, { Timer: '35:00', Today: '15 min' });
  await expect(page.getByLabel('Task')).toHaveValue('Write');
});

test('two tabs show one timer, record it once and stop together', async ({ page, context }) => {
  await open(page);
  const other = await context.newPage();
  await other.goto('./');
  await click(page, 'Start');
  await expect.poll(() => other.evaluate((key) => localStorage[key], KEY)).toContain('Running');

  await page.clock.fastForward('26:00');
  for (const tab of [page, other]) await expect(tab).toHaveTitle('04:00 Relax · Pomodoro');
  await expectShown(other, { Today: '25 min' });
  await click(other, 'Pause');
  await expect(page).toHaveTitle('04:00 Relax (paused) · Pomodoro');
  await page.clock.fastForward('01:00:00');
  await expectShown(page, { Timer: '04:00', Completed: '0', Today: '25 min' });
});

test('two tabs that change the session at the same instant lose nothing', async ({ context }) => {
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) await tab.goto('./');
  // Each skip is a change that counts, and every second one ends a break.
  const skipMany = (tab) =>
    tab.getByRole('button', { name: 'Skip' }).evaluate(async (skip) => {
      for (let count = 0; count < 100; count++) {
        skip.click();
        await new Promise((next) => setTimeout(next));
      }
    });
  await Promise.all(tabs.map(skipMany));
  for (const tab of tabs) await expect(tab.getByLabel('Completed')).toHaveText('100');
});

test('with storage full the timer goes on, and is saved once there is room', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
      } catch {}
    }
  });
  await click(page, 'Start');
  await page.clock.fastForward('26:00');
  await expectShown(page, { Phase: 'Relax', Timer: '04:00' });
  await expect.poll(() => alertsAfterFrame(page)).toEqual([expect.stringContaining('is full')]);

  await page.evaluate(() => localStorage.removeItem(`filler-${2 ** 22}`));
  await click(page, 'Pause');
  await expect.poll(() => alertsAfterFrame(page)).toEqual([]);
  await page.reload();
  await expectShown(page, { Timer: '04:00', Today: '25 min' });
});
