import { expect } from '@tea-core/tooling/playwright';
import { createServer } from 'vite';
import { test as base } from './copy.ts';
import { button, dock, holdOrders, notice, shown } from './room.ts';

const test = base.extend({
  baseURL: async ({ copy }, use) => {
    const server = await createServer({
      root: copy.root,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0 },
    });
    await server.listen();
    await use(server.resolvedUrls?.local[0]);
    await server.close();
  },
});

const PROGRAM = 'src/program.ts';

test('a save keeps the model, leaves no old timer, and finishes what was under way', async ({
  page,
  copy,
}) => {
  const orders = await holdOrders(page);
  await page.clock.install({ time: 0 });
  await page.goto('./');
  await button(page, 'Pour').click();
  await page.clock.pauseAt(3_600_000);
  await page.getByLabel('Steep').check();
  await page.clock.runFor(2500);
  await button(page, 'Order').click();
  await expect.poll(() => orders.length).toBe(1);

  const aborted = page.waitForEvent('requestfailed');
  await copy.edit(PROGRAM, 'model.seconds + 1', 'model.seconds + 100');
  await aborted;
  await expect.poll(() => orders.length).toBe(2);
  await page.clock.runFor(3500);
  await expect(shown(page, 'Cups')).toHaveText('1');
  await expect(shown(page, 'Seconds')).toHaveText('302');
  await expect(page.locator('#sign')).toHaveText('Welcome, Ada');
  await expect(button(page, 'Debugger')).toHaveCount(1);

  await page.getByLabel('Steep').uncheck();
  await page.clock.resume();
  await orders[1].fulfill({ json: { tea: 'Assam' } });
  await expect(shown(page, 'Your tea')).toHaveText('Assam');
});

test('the old program is stopped, not merely hidden', async ({ page, copy }) => {
  // Keeps count of the one-second timers that are waiting to ring.
  await page.addInitScript(() => {
    const { setTimeout: set, clearTimeout: clear } = window;
    window.timers = new Set();
    window.setTimeout = (work, ms) => {
      const id = set(() => {
        window.timers.delete(id);
        work();
      }, ms);
      if (ms === 1000) window.timers.add(id);
      return id;
    };
    window.clearTimeout = (id) => {
      window.timers.delete(id);
      clear(id);
    };
  });
  const timers = () => page.evaluate(() => window.timers.size);
  await page.goto('./');
  await page.getByLabel('Steep').check();
  expect(await timers()).toBe(1);

  await copy.edit('src/main.ts', 'replaceChildren(text)', "replaceChildren(text, '!')");
  await expect(page.locator('#sign')).toHaveText('Welcome, Ada!');
  expect(await timers()).toBe(1);
  await page.getByLabel('Steep').uncheck();
  expect(await timers()).toBe(0);
});

test('the model outlives a new shape, a typo, and edits to tea-core and index.html', async ({
  page,
  copy,
  problems,
}) => {
  await page.goto('./?debugger=open');
  await button(page, 'Pour').click({ clickCount: 2 });
  const cups = shown(page, 'Cups');

  await copy.edit(PROGRAM, 'cups: 0,', 'cups: 0, pots: [],');
  await expect(notice(page)).toContainText('The model’s shape has changed.');
  await expect(page.getByRole('tree')).toContainText('pots[]');
  await expect(cups).toHaveText('2');

  await copy.edit(PROGRAM, "'Tea room'", "'Tea room");
  await expect(page.locator('vite-error-overlay')).toBeAttached();
  await copy.edit(PROGRAM, "'Tea room", "'Tea house'");
  await expect(page.getByRole('heading', { name: 'Tea house' })).toBeVisible();
  await expect(cups).toHaveText('2');
  expect(problems.splice(0).filter((problem) => !problem.includes('[vite]'))).toEqual([]);

  await copy.edit('tea-core/src/html/mount.ts', 'occupied.add(node);', "document.title = 'New';");
  await expect(page).toHaveTitle('New');
  await button(page, 'Pour').click();
  await expect(cups).toHaveText('3');

  await copy.edit('index.html', '<body>', '<body class="edited">');
  await expect(page.locator('body')).toHaveClass('edited');
  await expect(cups).toHaveText('3');
  await expect(dock(page)).toHaveCount(1);

  await page.reload();
  await expect(cups).toHaveText('0');
});
