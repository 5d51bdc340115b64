import { expect, saveScreenshot, test } from '@tea-core/tooling/playwright';

const WHOLE = { x: 0, y: 0, width: 1200, height: 760 };

test.use({ viewport: { width: WHOLE.width, height: WHOLE.height }, serviceWorkers: 'allow' });

test('a lesson beside its source', async ({ page }) => {
  await page.goto('./?lesson=pi-darts');
  const darts = page.frameLocator('iframe').getByLabel('Darts');
  await expect(darts).toHaveText(/^[6-9]\d\d$/, { timeout: 80_000 });
  await saveScreenshot(page, '../../docs/pictures/gallery.webp', WHOLE, 1800);
});

test('a mistake in the editor', async ({ page }) => {
  await page.goto('./?lesson=pomodoro');
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.locator('.cm-line', { hasText: "phase: 'Focus'," }).first().click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 's']) {
    await page.keyboard.press(key);
  }
  await expect(page.getByLabel('Mistakes')).toContainText('Focuss', { timeout: 60_000 });
  await saveScreenshot(page, 'pictures/screenshot.webp', WHOLE, 1800);
});
