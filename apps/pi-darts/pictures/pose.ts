import { expect, takePictures, test } from '@tea-core/tooling/playwright';

test('a run of sixty million darts', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto('./?seed=42');
  await page.getByLabel('Speed').press('End');
  await page.clock.runFor(6000);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(page.getByLabel('Darts')).toHaveText('60,000,000');
  // The ripples of the last moments would otherwise be caught at random points of their fading.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await takePictures(page, page.getByRole('img', { name: 'The board' }));
});
