import { expect, offlineTest as test } from '@tea-core/tooling/playwright';

test('with no network, it starts and notifies as it must on Android', async ({
  page,
  context,
  deployment,
}) => {
  await context.grantPermissions(['notifications']);
  await context.addInitScript(() => {
    window.Notification = new Proxy(Notification, {
      construct() {
        throw new TypeError('Illegal constructor.');
      },
    });
    const { showNotification } = ServiceWorkerRegistration.prototype;
    ServiceWorkerRegistration.prototype.showNotification = async function (title, options) {
      await showNotification.call(this, title, options);
      window.shown = title;
    };
  });
  await page.clock.install();
  await deployment.install(page);
  await deployment.goOffline();
  await page.reload();

  await page.getByLabel('Show a notification').check();
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await page.clock.fastForward('25:00');
  await expect.poll(() => page.evaluate(() => window.shown)).toBe('Time to relax');
  await expect(page.getByLabel('Show a notification')).toBeChecked();
});
