import { expect, offlineTest as test } from '@tea-core/tooling/playwright';

const APPS = ['stopwatch', 'pomodoro', 'geo-tracker', 'flash-cards'];

test('the apps that need no service start offline, side by side on one site', async ({
  page,
  deployment,
}) => {
  const visited = [];
  for (const app of APPS) {
    await deployment.install(page, `apps/${app}/`);
    visited.push([page.url(), await page.getByRole('heading', { level: 1 }).textContent()]);
  }
  await deployment.goOffline();
  for (const [address, name] of visited) {
    await page.goto(address);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
  expect(new Set(visited.map(([, name]) => name)).size).toBe(APPS.length);
});
