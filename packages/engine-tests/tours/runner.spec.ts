// The guards of the runner itself.
import { createServer } from 'node:http';
import { expect, test } from '../src/fixtures.ts';
import { listen } from '../src/servers.ts';

test('a request for any host but 127.0.0.1 ends at the proxy', async ({ page, deadEnd }) => {
  let reached = 0;
  const other = createServer((_, response) => response.end(String(++reached)));
  const url = `http://127.0.0.2:${await listen(other, '127.0.0.2')}/`;

  await page.goto('./');
  await page.evaluate((url) => fetch(url).then(String, String), url);
  other.close();
  expect(deadEnd.refused).toContain(url);
  expect(reached).toBe(0);
});

test("a page's errors are collected", async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    console.error('logged');
    document.head.appendChild(document.createElement('script')).append('throw new Error("thrown")');
  });
  await page.reload();
  expect(page.problems.splice(0)).toEqual(['Console error: logged', 'Page error: Error: thrown']);
});
