import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { button, dock, holdOrders, messages, node, send, shown } from './room.ts';
import { visit } from './visit.ts';

test('closed, it is one button and no text; open, it makes room', async ({ page }) => {
  await page.goto('./');
  const host = page.locator('tea-debugger');
  expect(await host.ariaSnapshot()).toBe('- button "Debugger"');
  expect(await host.evaluate(({ shadowRoot }) => shadowRoot.textContent)).toBe('');
  await expectAccessible(page);

  await button(page, 'Debugger').press('Enter');
  await expect(dock(page)).toBeFocused();
  const app = await page.locator('#app').boundingBox();
  expect(app.x + app.width).toBeLessThanOrEqual((await dock(page).boundingBox()).x + 1);

  await page.getByRole('separator').hover();
  await page.mouse.down();
  await page.mouse.move(640, 300);
  await page.mouse.up();
  await expect(page.locator('html')).toHaveCSS('padding-right', '640px');
  await expect(page.locator('#toast')).toHaveCSS('right', '650px');

  await page.setViewportSize({ width: 700, height: 800 });
  await page.evaluate(() => window.scrollTo(0, 10_000));
  const foot = await page.getByText('Made with tea-core').boundingBox();
  expect(foot.y + foot.height).toBeLessThanOrEqual((await dock(page).boundingBox()).y);

  await page.keyboard.press('Escape');
  await expect(button(page, 'Debugger')).toBeFocused();
  await expect(page.locator('html')).toHaveCSS('padding-bottom', '0px');
});

test('it lists the messages with ticks folded, and the effects with their fates', async ({
  page,
}) => {
  await visit(page);
  await expect(messages(page).last()).toContainText('16Poured');
  await expect(messages(page).filter({ hasText: 'Ticked' })).toHaveText([/×3/, /×2/, /×2/]);

  for (const story of [
    'Task Http.request under “order”, started by #2 Ordered, failed at #3',
    'Task Http.request under “order”, started by #8 Ordered, cancelled at #11',
    'Task Http.request under “order”, started by #11 Ordered, ended at #14',
    'Sub Time.every, started by #4 SwitchedSteeping, cancelled at #15',
    'Sub Dom.keys, started by init, still running',
  ]) {
    await expect(button(page, story)).toBeVisible();
  }

  await page.getByLabel('Filter messages').fill('tick');
  await expect(messages(page)).toHaveText([/×7/]);
  await page.getByLabel('Fold ticks').uncheck();
  await expect(messages(page)).toHaveCount(7);
  await page.getByLabel('Filter messages').fill('nothing');
  await expect(dock(page)).toContainText('No message matches the filter.');
  await page.getByLabel('Filter messages').fill('');

  await messages(page).filter({ hasText: 'GotOrder' }).last().click();
  await expect(dock(page)).toContainText('From Task Http.request, started by #11 Ordered');
  await node(page, /^order/).click();
  await expect(node(page, /^type/)).toContainText('"Loading"→"Success"');
  await expectAccessible(page);

  await page.setViewportSize({ width: 320, height: 640 });
  await button(page, 'Effects').click();
  await expect(page.getByRole('group', { name: 'Timeline' })).toBeVisible();
  await button(page, 'Model').click();
  await page.getByLabel('Only changes').check();
  await expect(page.getByRole('group', { name: 'Changes' })).toContainText(/order.*Oolong/);
  await button(page, 'Effects').click();
  await expectAccessible(page);
});

test('the past ignores the user, the program runs on, and no effect runs twice', async ({
  page,
}) => {
  const orders = await holdOrders(page);
  await page.goto('./?debugger=open');
  await button(page, 'Pour').click();
  await button(page, 'Order').click();
  await button(page, 'Pour').click();
  await expect(messages(page)).toHaveCount(4);

  const slider = page.getByRole('slider', { name: 'Time travel' });
  await slider.fill('0');
  await expect(shown(page, 'Cups')).toHaveText('0');
  await button(page, 'Step forward').click();
  await button(page, 'Step forward').click();
  await expect(shown(page, 'Your tea')).toHaveText('Coming');

  await button(page, 'Order').click();
  await button(page, 'Pour').press('p');
  await page.getByLabel('Steep', { exact: true }).click();
  await expect(page.getByLabel('Steep', { exact: true })).not.toBeChecked();
  await expect.poll(() => orders.length).toBe(1);
  await orders[0].fulfill({ json: { tea: 'Sencha' } });
  await expect(messages(page)).toHaveText([/init/, /Poured/, /Ordered/, /Poured/, /GotOrder/]);
  await expect(shown(page, 'Your tea')).toHaveText('Coming');

  await button(page, 'Resume').click();
  await expect(shown(page, 'Your tea')).toHaveText('Sencha');
  await button(page, 'Pour').press('p');
  await expect(shown(page, 'Cups')).toHaveText('3');
  expect(orders).toHaveLength(1);

  await slider.fill('0');
  await button(page, 'Close debugger').click();
  await expect(shown(page, 'Cups')).toHaveText('3');
});

test('it all works by keyboard, and its keys do not reach the app', async ({ page }) => {
  await page.goto('./?debugger=open');
  await button(page, 'Pour').click({ clickCount: 2 });
  await expect(messages(page)).toHaveCount(3);

  const list = page.getByRole('listbox', { name: 'Messages' });
  await list.press('p');
  await list.press('ArrowUp');
  await expect(shown(page, 'Cups')).toHaveText('1');
  await list.press('Home');
  await expect(shown(page, 'Cups')).toHaveText('0');
  await list.press('End');
  await expect(shown(page, 'Cups')).toHaveText('2');

  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tree')).toBeFocused();
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText('type"Poured"');
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(node(page, /^message/)).toHaveAttribute('aria-expanded', 'false');
});

test('a long history is bounded, says so, and draws only what shows', async ({ page }) => {
  await page.goto('./?debugger=open');
  await expect(dock(page)).toContainText('Keeps up to 100,000 messages.');
  await send(page, { type: 'Poured' }, 101_000);
  await send(page, { type: 'Stocked', tins: 50_000 });
  await send(page, { type: 'Weighed', id: 31_234 });
  await page.getByLabel('Fold ticks').uncheck();
  await expect(dock(page)).toContainText(/Keeping the last 99,\d+; 1,\d+ dropped\./);
  await expect(messages(page).last()).toContainText('Weighed');
  await expect(messages(page).last()).toBeInViewport();

  for (const name of [/^stock/, /^30,000 – 39,999 changed/, /^31,200 – 31,299 changed/, /^31234/]) {
    await node(page, name).click();
  }
  await expect(node(page, /^grams/)).toContainText('100→99');
  expect(await page.locator('tea-debugger *').count()).toBeLessThan(1500);

  await page.getByRole('slider', { name: 'Time travel' }).fill('54321');
  await expect(shown(page, 'Cups')).toHaveText('54321');
  await expect(page.getByRole('option', { selected: true })).toBeInViewport();
  await expect(messages(page).filter({ hasText: '54322' })).toBeInViewport();
});

test('the list follows new messages, until the user scrolls away from its end', async ({
  page,
}) => {
  await page.goto('./?debugger=open');
  await page.getByLabel('Fold ticks').uncheck();
  await send(page, { type: 'Poured' }, 100);
  await expect(messages(page).filter({ hasText: '100Poured' })).toBeInViewport();

  const list = page.getByRole('listbox', { name: 'Messages' });
  await list.evaluate((element) => element.scrollTo(0, 0));
  await expect(messages(page).filter({ hasText: 'init' })).toBeInViewport();
  await send(page, { type: 'Poured' }, 100);
  await expect(page.getByRole('heading', { name: 'Poured #200' })).toBeVisible();
  await expect(messages(page).filter({ hasText: 'init' })).toBeInViewport();
});
