import { expect, offlineTest as test } from '@tea-core/tooling/playwright';

test.use({ permissions: ['geolocation'], geolocation: { latitude: 51.5, longitude: -0.1 } });

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('it records with no network, map and all, and a new build waits', async ({
  page,
  deployment,
}) => {
  await deployment.install(page);
  await deployment.publishUpdate(page);
  await deployment.goOffline();
  await page.reload();
  await expect(page.locator('.leaflet-container')).toBeVisible();
  await expect(button(page, 'Update')).toBeVisible();

  await button(page, 'Record').click();
  await expect(button(page, 'Update')).toBeHidden();
  await button(page, 'Stop').click();
  await button(page, 'Update').click();
  await expect(page.locator('html')).toHaveAttribute('data-build', 'new');
});
