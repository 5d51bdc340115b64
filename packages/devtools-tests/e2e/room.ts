// The page under test, by the names that a user sees.
import type { Page, Route } from '@playwright/test';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const shown = (page: Page, name: string) =>
  page.locator('#app').getByLabel(name, { exact: true });
export const dock = (page: Page) => page.getByRole('complementary', { name: 'Debugger' });
export const notice = (page: Page) => dock(page).getByRole('status');
export const messages = (page: Page) =>
  page.getByRole('listbox', { name: 'Messages' }).getByRole('option');
export const node = (page: Page, name: RegExp) => page.getByRole('treeitem', { name });

/** Holds each order until the test answers it. */
export async function holdOrders(page: Page): Promise<Route[]> {
  const orders: Route[] = [];
  await page.route('**/order', (route) => void orders.push(route));
  return orders;
}

export const send = (page: Page, msg: object, times = 1) =>
  page.evaluate(
    ([msg, times]) => {
      for (let sent = 0; sent < times; sent++) window.app.dispatch(msg);
    },
    [msg, times],
  );

export const importFile = (page: Page, text: string | Buffer) =>
  page
    .getByLabel('Import')
    .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer: Buffer.from(text) });
