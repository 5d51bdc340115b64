import { expect, takePictures, test } from '@tea-core/tooling/playwright';
import { button, elapsed, openAtNoon, pressAt, setClock } from '../e2e/support.ts';

test('six laps into a run', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  for (const total of [74_320, 146_180, 219_050, 295_710, 369_940, 440_370]) {
    await pressAt(page, total, 'Lap');
  }
  await setClock(page, 472_640);
  await expect(elapsed(page)).toHaveText('07:52.64');
  await button(page, 'Lap').blur();
  await takePictures(page, page.locator('.dial'));
});
