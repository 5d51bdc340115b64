import { expect, expectAccessible, offlineTest as test } from '@tea-core/tooling/playwright';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const offer = (page) => page.getByRole('complementary', { name: 'New version' });
const root = (page) => page.locator('html');

test('it can be installed, and starts with no network', async ({ page, deployment }) => {
  await deployment.install(page);
  await deployment.goOffline();
  await page.goto(`${page.url()}?from=home-screen`);
  await button(page, 'Start').click();
  await expect(button(page, 'Pause')).toBeVisible();

  const { manifest, widths } = await page.evaluate(async () => {
    const { href } = document.querySelector('link[rel=manifest]');
    const manifest = await (await fetch(href)).json();
    const widthOf = async ({ src }) =>
      (await createImageBitmap(await (await fetch(new URL(src, href))).blob())).width;
    return { manifest, widths: await Promise.all(manifest.icons.map(widthOf)) };
  });
  expect(manifest).toMatchObject({ name: 'Stopwatch', display: 'standalone', start_url: './' });
  expect(widths).toEqual([192, 512, 512]);
});

test('a new build waits for the timer and the user, and reloads only the tab that asks', async ({
  page,
  context,
  deployment,
}) => {
  await deployment.install(page);
  await deployment.publishUpdate(page);
  await expect(offer(page)).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Start').click();
  await expect(offer(page)).toBeHidden();
  await button(page, 'Pause').click();

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(offer(other)).toBeVisible();
  await expect(root(other)).not.toHaveAttribute('data-build');
  const elapsed = await other.getByLabel('Elapsed').textContent();

  await deployment.goOffline();
  await button(other, 'Update').click();
  await expect(root(other)).toHaveAttribute('data-build', 'new');
  await expect(other.getByLabel('Elapsed')).toHaveText(elapsed);
  await expect(offer(page)).toContainText('Another tab has it already');
  await expect(root(page)).not.toHaveAttribute('data-build');
});
