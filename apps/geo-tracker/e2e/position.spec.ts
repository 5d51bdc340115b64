// These use Chromium's own geolocation and permissions, except where it has no way to give the error.
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { fixAt, GREENWICH, NOON } from '../src/fixtures/receiver.ts';
import { button, installReceiver, receive } from './support.ts';

test('it shows the position, and follows it', async ({ page, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ ...GREENWICH, accuracy: 12 });
  await page.goto('./');
  await expect(page.getByLabel('Latitude')).toHaveText('51.477900°');
  await expect(page.getByLabel('Longitude')).toHaveText('-0.001500°');
  await expect(page.getByLabel('Accuracy')).toHaveText('12 m');
  await expect(page.getByLabel('Altitude')).toHaveCount(0);

  await page.getByRole('button', { name: 'Record' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeFocused();
  // These fixes carry the real time, so the step is one that is believed however soon it comes.
  await context.setGeolocation({ latitude: 51.47815, longitude: -0.0015, accuracy: 10 });
  await expect(page.getByLabel('Latitude')).toHaveText('51.478150°');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Distance')).toHaveText('28 m');
});

test('denied: it says how to allow it, and works once that is done', async ({ page, context }) => {
  await context.grantPermissions([]);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('site’s settings');
  await expect(page.getByText('Nothing to show yet')).toBeVisible();
  await expectAccessible(page);

  await context.grantPermissions(['geolocation']);
  await context.setGeolocation(GREENWICH);
  await button(page, 'Try again').click();
  await expect(page.getByLabel('Latitude')).toHaveText('51.477900°');
  await expect(page.getByRole('heading', { name: 'Position' })).toBeFocused();
});

test('unavailable: it says so, and recovers by itself', async ({ page, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation(null);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Turn on location services');
  await context.setGeolocation(GREENWICH);
  await expect(page.getByLabel('Latitude')).toHaveText('51.477900°');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('timed out: it says so, and recovers by itself', async ({ page, context }) => {
  await installReceiver(context);
  await page.goto('./');
  await expect(page.getByText('No location yet')).toBeVisible();
  await receive(page, [{ code: 3 }]);
  await expect(page.getByRole('alert')).toContainText('timed out');
  await receive(page, [fixAt(GREENWICH, NOON, { altitude: 46, speed: 1.5, heading: 90 })]);
  await expect(page.getByLabel('Heading')).toHaveText('90° E');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('unsupported: it says so, and a walk can be simulated', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.geolocation);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('does not support geolocation');
  await button(page, 'Simulate a walk').click();
  await expect(page.getByLabel('Latitude')).toHaveText(/^51\.5/);
});

test('an insecure origin is not mistaken for a denial', async ({ page, site }) => {
  const origin = 'http://tracker.test/';
  await page.route(`${origin}**`, async (route) => {
    const response = await route.fetch({ url: route.request().url().replace(origin, site) });
    await route.fulfill({ response });
  });
  await page.goto(origin);
  await expect(page.getByRole('alert')).toContainText('HTTPS');
  await expect(page.getByText('Nothing to show yet')).toBeVisible();
});
