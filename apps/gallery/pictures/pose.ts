import { expect, saveScreenshot, test } from '@tea-core/tooling/playwright';

test('the front page', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 3 })).toHaveCount(8);
  const box = await page.locator('.cards').boundingBox();
  const around = { x: box.x - 20, y: box.y - 12, width: box.width + 40, height: box.height + 32 };
  await saveScreenshot(page, '../../docs/pictures/gallery.webp', around, 1500);
});

test('an app beside its source', async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto('./?app=ip-fetcher&file=lookup.ts&source=sample');
  const app = page.frameLocator('iframe');
  await app.getByRole('button', { name: 'Get IP address' }).click();
  await expect(app.getByText('2001:db8::42').first()).toBeVisible();
  const whole = { x: 0, y: 0, width: 1440, height: 900 };
  await saveScreenshot(page, 'pictures/screenshot.webp', whole, 1800);
});
