import { expect, takePictures, test } from '@tea-core/tooling/playwright';
import { pokedex } from '../e2e/support.ts';

// The creatures are the sample API's own drawings, so no one else's artwork is in the pictures.
test('a Pokémon beside the list', async ({ page }) => {
  const { detail, chips } = await pokedex(page);
  await page.goto('./?pokemon=25');
  await expect(chips('Weak to')).toHaveCount(1);
  await page.waitForLoadState('networkidle');
  await takePictures(page, detail.locator('.profile'));
});
