import { expect, test } from '@tea-core/tooling/playwright';

test('editing ends with a blur or Escape, and the list and filter survive a reload', async ({
  page,
}) => {
  await page.goto('./');
  await expect(page.getByLabel('New todo')).toBeFocused();
  for (const title of ['Milk', 'Eggs']) {
    await page.keyboard.type(title);
    await page.keyboard.press('Enter');
  }
  const rows = page.locator('.todo-list li');
  const field = page.getByLabel('Edit todo');

  await page.getByText('Milk').dblclick();
  await expect(field).toBeFocused();
  await field.fill('Oat milk');
  await page.getByLabel('New todo').click();
  await page.getByText('Eggs').dblclick();
  await field.fill('Discarded');
  await field.press('Escape');
  await expect(rows).toHaveText(['Oat milk', 'Eggs']);

  await page.getByLabel('Done: Eggs').check();
  await page.getByRole('link', { name: 'Active' }).click();
  await page.waitForFunction(() => localStorage['todos-tea-core']?.includes('"completed":true'));
  await page.reload();
  await expect(rows).toHaveText(['Oat milk']);
  await expect(page.getByRole('link', { name: 'Active' })).toHaveClass('selected');
});
