import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';

test('a click adds one', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Add one' }).click();
  await expect(page.getByLabel('Count')).toHaveText('1');
  await expectAccessible(page);
});
