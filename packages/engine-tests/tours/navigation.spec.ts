import { expect, test } from '../src/fixtures.ts';

test('of more pushes than the browser allows at once, the last one wins', async ({ page }) => {
  await page.goto('./');
  const heard = await page.evaluate(() => {
    const { Cmd, Navigation } = tea;
    const app = show('', (text) => h.p({}, [text]), {
      update: (msg, text) => (msg.cmd ? [text, msg.cmd] : [msg.query.n ?? '', Cmd.none]),
      subscriptions: () => Navigation.changes((url) => url),
    });
    for (let n = 1; n <= 250; n++) app.dispatch({ cmd: Navigation.push(`?n=${n}`) });
    return app.model;
  });
  expect(heard).toBe('250');
  // The limit lifts after 10 seconds.
  await expect.poll(() => page.evaluate(() => location.search), { timeout: 45_000 }).toBe('?n=250');
});
