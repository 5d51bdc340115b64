import type { Page } from '@playwright/test';
import { expect } from '@tea-core/tooling/playwright';
import { button, holdOrders, shown } from './room.ts';

/** A visit with ticks, and with an order that fails, one that is replaced and one that arrives. */
export async function visit(page: Page) {
  const orders = await holdOrders(page);
  const order = async () => {
    const count = orders.length;
    await button(page, 'Order').click();
    await expect.poll(() => orders.length).toBe(count + 1);
    return orders[count];
  };
  await page.clock.install({ time: Date.UTC(2025, 0, 1) });
  await page.goto('./?debugger=open');
  await page.clock.pauseAt(Date.UTC(2025, 0, 1, 1));
  // The clock moves only once the reply is in, so that it always moves by the same amount.
  const settle = async (tea: string) => {
    await expect.poll(() => page.evaluate(() => window.app.model.order.type)).not.toBe('Loading');
    await page.clock.runFor(20);
    await expect(shown(page, 'Your tea')).toHaveText(tea);
  };

  await button(page, 'Pour').click();
  await (await order()).fulfill({ status: 500 });
  await settle('Spilt');
  await page.getByLabel('Steep', { exact: true }).check();
  // Each stretch ends halfway between two ticks.
  await page.clock.runFor(3500);
  await order();
  await page.clock.runFor(2000);
  const last = await order();
  await page.clock.runFor(2000);
  await last.fulfill({ json: { tea: 'Oolong' } });
  await settle('Oolong');
  await page.getByLabel('Steep', { exact: true }).uncheck();
  await button(page, 'Pour').click();
  await page.clock.resume();
  return orders;
}
