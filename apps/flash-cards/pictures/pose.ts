import { expect, takePictures, test } from '@tea-core/tooling/playwright';
import { answer, button, card, open } from '../e2e/support.ts';

test('ten days into two decks', async ({ page }) => {
  await page.clock.setFixedTime('2025-03-01T09:00:00Z');
  await open(page, '?name=Ada%20Lovelace');
  await answer(page, '44444444444');
  await button(page, 'Spanish').click();
  await expect(card(page)).toHaveText('Buenos días');
  await answer(page, '4443444');

  await page.clock.setFixedTime('2025-03-10T09:00:00Z');
  await button(page, 'German 30 cards, 19 new 11 due').click();
  await answer(page, '3313313');
  await expect(card(page)).toHaveText('Sehenswürdigkeit');
  await page.getByRole('heading', { level: 1 }).click();
  await takePictures(page, page.locator('.stage'));
});
