import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { button, dock, holdOrders, shown } from './room.ts';

const items = (page, list: string) => page.getByRole('list', { name: list }).getByRole('listitem');

test('a request is held, failed, answered or released, and the page says so', async ({ page }) => {
  const orders = await holdOrders(page);
  const tea = shown(page, 'Your tea');
  await page.goto('./?debugger=open');
  await button(page, 'Control').click();
  await button(page, 'Hold').click();
  await button(page, 'Close debugger').click();
  await button(page, 'Order').click();
  await button(page, 'Debugger: Holding requests · 1 waiting').click();
  await expect(items(page, 'Under way')).toContainText(['GET ./order']);
  await button(page, 'Fail').click();
  await expect(tea).toHaveText('Spilt');

  await button(page, 'Order').click();
  await button(page, 'Answer').click();
  await page.getByLabel('Body').fill('{ "tea": "Matcha" }');
  await page.getByLabel('Status').fill('fine');
  await button(page, 'Send').click();
  await expect(dock(page).getByRole('alert')).toHaveText('A status is a number from 200 to 599.');
  await expectAccessible(page);
  await page.getByLabel('Status').fill('200');
  await button(page, 'Send').click();
  await expect(tea).toHaveText('Matcha');

  await button(page, 'Order').click();
  await button(page, 'Release').click();
  await expect.poll(() => orders.length).toBe(1);
  await orders[0].fulfill({ json: { tea: 'Sencha' } });
  await expect(tea).toHaveText('Sencha');
  await expect(items(page, 'What was done')).toContainText(['Released', 'Answered', 'Failed']);
});

test('time is skipped, and the page says how far ahead the clock is', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto('./?debugger=open');
  await page.clock.pauseAt(3_600_000);
  await page.getByLabel('Steep', { exact: true }).check();
  await button(page, 'Control').click();
  await button(page, '10 min').click();
  await page.clock.runFor(100);
  await expect(shown(page, 'Seconds')).toHaveText('600');
  await expect(dock(page).getByText('Clock 10 min ahead')).toBeVisible();
  await button(page, 'Real time').click();
  await expect(dock(page).getByText(/^Clock/)).toHaveCount(0);
});
