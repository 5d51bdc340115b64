import { expect, takePictures, test } from '@tea-core/tooling/playwright';
import { open, rows } from '../e2e/support.ts';

test('pictures', async ({ page }) => {
  await page.clock.setFixedTime('2025-12-01T09:41:00Z');
  await open(page, '?user=sample-teapot');
  await expect(rows(page)).toHaveCount(10);
  await expect(page.locator('.avatar img')).not.toHaveJSProperty('naturalWidth', 0);
  await takePictures(page, page.locator('.profile-head'));
});
