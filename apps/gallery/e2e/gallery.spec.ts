import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import sirv from 'sirv';
import { EXHIBITS } from '../src/catalogue.ts';

const live = (page) => page.frameLocator('iframe');

test('the front page has a card with a picture for each app, and a running example', async ({
  page,
}) => {
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(
    EXHIBITS.map(({ title }) => title),
  );
  const widths = await page
    .locator('img')
    .evaluateAll((images) => images.map(({ width, naturalWidth }) => [width, naturalWidth]));
  expect(widths).toEqual(EXHIBITS.map(() => [200, 400]));
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Boil' }).click();
  await expect(page.getByLabel('Water')).not.toHaveText('20 °C');
});

for (const { name, title, tour } of EXHIBITS) {
  test(`${title} runs beside its source and the debugger, and on its own`, async ({ page }) => {
    await page.goto('./?source=sample');
    await page.getByRole('link', { name: title }).click();
    await expect(live(page).getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(live(page).getByRole('button', { name: 'Freeze' })).toBeVisible();

    const code = page.getByRole('region', { name: tour[0] });
    expect(await code.textContent()).toBe(readFileSync(`../${name}/src/${tour[0]}`, 'utf8'));
    await expect(code.locator('.token-keyword').first()).toBeVisible();

    await page.getByRole('link', { name: 'Open on its own' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page.getByRole('button', { name: 'Debugger' })).toHaveCount(0);
  });
}

test('the switch turns on sample data, and reading a file leaves the app running', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'IP fetcher' }).click();
  await page.getByLabel('Sample data').check();
  await live(page).getByRole('button', { name: 'Get IP address' }).click();
  const address = live(page).getByLabel('IP address', { exact: true });
  await expect(address).toHaveText('203.0.113.42');

  await page.getByLabel('File', { exact: true }).selectOption('main.ts');
  await expect(page.getByRole('region', { name: 'main.ts' })).toContainText('mount(ipFetcher');
  await expect(address).toHaveText('203.0.113.42');
  await expectAccessible(page);
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Eight apps' })).toBeVisible();
});

test('a file that fails to load says why, and can be tried again', async ({ page }) => {
  await page.route('**/sources/**', (route) => route.abort(), { times: 1 });
  await page.goto('./?app=ip-fetcher');
  await expect(page.getByRole('alert')).toContainText('Could not reach');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('region', { name: 'program.ts' })).toBeVisible();
});

test('the build works on a plain file server, under a sub-path', async ({ page }) => {
  const files = sirv('dist');
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/some/where/')) return response.writeHead(404).end();
    request.url = request.url.slice('/some/where'.length);
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const missing = [];
  page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));

  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/some/where/`);
    await expect(page.getByLabel('Sample data')).toHaveCount(0);
    await page.getByRole('link', { name: 'Flash cards' }).click();
    await expect(live(page).getByLabel('Card', { exact: true })).toHaveText('Wettervorhersage');
    await expect(page.getByRole('region', { name: 'model.ts' })).toBeVisible();
    await page.getByRole('link', { name: 'Open on its own' }).click();
    await expect(page.getByLabel('Card', { exact: true })).toHaveText('Wettervorhersage');
    expect(missing).toEqual([]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
