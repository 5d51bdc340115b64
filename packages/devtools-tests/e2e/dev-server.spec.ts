import { expect } from '@tea-core/tooling/playwright';
import { openConnected, test } from './dev-server.ts';
import { button, dock, holdOrders, notice, shown } from './room.ts';

const PROGRAM = 'src/program.ts';

test('a save keeps the model, leaves no old timer, and finishes what was under way', async ({
  page,
  save,
}) => {
  const orders = await holdOrders(page);
  await page.clock.install({ time: 0 });
  await openConnected(page, './');
  await button(page, 'Pour').click();
  await page.clock.pauseAt(3_600_000);
  await page.getByLabel('Steep').check();
  await page.clock.runFor(2500);
  await button(page, 'Order').click();
  await expect.poll(() => orders.length).toBe(1);

  const updated = page.waitForEvent('console', (line) => line.text().includes('hot updated'));
  await save(PROGRAM, 'model.seconds + 1', 'model.seconds + 100');
  await updated;
  await page.clock.runFor(3500);
  await expect(shown(page, 'Cups')).toHaveText('1');
  await expect(shown(page, 'Seconds')).toHaveText('302');
  await expect(page.locator('#sign')).toHaveText('Welcome, Ada');
  await expect(button(page, 'Debugger')).toHaveCount(1);

  await page.getByLabel('Steep').uncheck();
  await page.clock.resume();
  await orders[0].fulfill({ json: { tea: 'Assam' } });
  await expect(shown(page, 'Your tea')).toHaveText('Assam');
  expect(orders).toHaveLength(1);
});

test('the model outlives a new shape, a typo, and edits to tea-core and index.html', async ({
  page,
  save,
  problems,
}) => {
  await openConnected(page, './?debugger=open');
  await button(page, 'Pour').click({ clickCount: 2 });
  const cups = shown(page, 'Cups');

  await save(PROGRAM, 'cups: 0,', 'cups: 0, pots: [],');
  await expect(notice(page)).toContainText('The model’s shape has changed.');
  await expect(page.getByRole('tree')).toContainText('pots[]');
  await expect(cups).toHaveText('2');

  await save(PROGRAM, "'Tea room'", "'Tea room");
  await expect(page.locator('vite-error-overlay')).toBeAttached();
  await save(PROGRAM, "'Tea room", "'Tea house'");
  await expect(page.getByRole('heading', { name: 'Tea house' })).toBeVisible();
  await expect(cups).toHaveText('2');
  expect(problems.splice(0).filter((problem) => !problem.includes('[vite]'))).toEqual([]);

  await save('tea-core/src/html/mount.ts', '\nexport ', "\ndocument.title = 'New';\nexport ");
  await expect(page).toHaveTitle('New');
  await button(page, 'Pour').click();
  await expect(cups).toHaveText('3');

  await save('index.html', '<body>', '<body class="edited">');
  await expect(page.locator('body')).toHaveClass('edited');
  await expect(cups).toHaveText('3');
  await expect(dock(page)).toHaveCount(1);

  await page.reload();
  await expect(cups).toHaveText('0');
});
