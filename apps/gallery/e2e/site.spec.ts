import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import sirv from 'sirv';
import { EXHIBITS } from '../src/catalogue.ts';
import { editLesson, frameOf, paste, press, readout } from './support.ts';

test('the front page is there before its script, and is then hydrated', async ({ page }) => {
  let release = null;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/assets/*.js', (route) => released.then(() => route.continue()));
  await page.goto('./', { waitUntil: 'commit' });
  const titles = EXHIBITS.map(({ title }) => title);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(titles);
  const boil = await page.getByRole('button', { name: 'Boil' }).elementHandle();

  release();
  await page.waitForLoadState();
  await boil.click();
  await expect(page.getByLabel('Water')).not.toHaveText('20 °C');
  const widths = await page.locator('img').evaluateAll((all) => all.map((one) => one.naturalWidth));
  expect(widths).toEqual(EXHIBITS.map(() => 400));
  await expectAccessible(page);
});

test('Back returns to the old place on the front page', async ({ page }) => {
  await page.goto('./');
  const card = page.getByRole('link', { name: 'Flash cards' });
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  await card.scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  expect(place).toBeGreaterThan(0);

  await card.click();
  await expect(readout(page, 'Card')).toBeVisible();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
});

for (const { name, title } of EXHIBITS) {
  test(`${title} runs whole beside its source, and on its own`, async ({ page }) => {
    await page.goto(`./?app=${name}&file=main.ts&source=sample`);
    await expect(frameOf(page).getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(frameOf(page).getByRole('button', { name: 'Debugger' })).toBeVisible();

    const code = page.getByRole('region', { name: 'main.ts' });
    expect(await code.textContent()).toBe(readFileSync(`../${name}/src/main.ts`, 'utf8'));

    await page.getByRole('link', { name: 'Open on its own' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page.getByRole('button', { name: 'Debugger' })).toHaveCount(0);
  });
}

test('reading a file leaves the app running', async ({ page }) => {
  await page.goto('./?app=ip-fetcher&source=sample');
  await press(frameOf(page), 'Get IP address');
  await expect(readout(page, 'IP address')).toHaveText('203.0.113.42');

  await page.getByLabel('File', { exact: true }).selectOption('main.ts');
  await expect(page.getByRole('region', { name: 'main.ts' })).toBeVisible();
  await expect(readout(page, 'IP address')).toHaveText('203.0.113.42');
  await expectAccessible(page);
});

test('a search of the manual leads to a section, which has an address', async ({ page }) => {
  await page.goto('./?manual=overview');
  await page.getByRole('searchbox').fill('Migrations');
  await page.getByRole('link', { name: 'Storage › Migrations', exact: true }).click();
  const heading = page.getByRole('heading', { name: 'Migrations', exact: true });
  await expect(heading).toBeInViewport();

  const address = page.url();
  await page.goto('about:blank');
  await page.goto(address);
  await expect(heading).toBeInViewport();
  await expectAccessible(page);
});

test('the site works on a plain file server, under a sub-path', async ({ page }) => {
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
    await page.getByRole('link', { name: 'Flash cards' }).click();
    await expect(readout(page, 'Card')).toHaveText('Wettervorhersage');

    const source = await editLesson(page);
    await paste(page, `const count: number = 'one';\n${source.replace("'Flip'", "'Turn'")}`);
    await press(frameOf(page), 'Turn');
    // The type checker is large, and a slow machine needs a while to start it.
    await expect(page.getByLabel('Mistakes')).toHaveText(
      "Line 1: Type 'string' is not assignable to type 'number'.",
      { timeout: 60_000 },
    );

    await page.getByRole('link', { name: 'Whole app' }).click();
    await expect(page.getByRole('region', { name: 'program.ts' })).toBeVisible();
    await expect(readout(page, 'Card')).toHaveText('Wettervorhersage');
    await page.getByRole('link', { name: 'Manual' }).click();
    await page.getByRole('searchbox').fill('simulate');
    await expect(page.getByRole('list', { name: 'Results' })).toBeVisible();
    expect(missing).toEqual([]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
