import { expect, test } from '@tea-core/tooling/playwright';
import { click, expectShown, listen, open } from './support.ts';

const FALLING = [1175, 988, 784];
const RISING = [784, 988, 1175];

const notifications = (page) => page.getByLabel('Show a notification');

test('two tabs chime and notify once between them', async ({ page, context }) => {
  await context.grantPermissions(['notifications']);
  const heard = await listen(context);
  await open(page);
  await notifications(page).check();
  await click(page, 'Start');
  const other = await context.newPage();
  await other.goto('./');
  // A click lets this tab make sound too.
  await click(other, 'Remaining');

  await page.clock.fastForward('25:00');
  await expect.poll(() => heard.notes).toEqual(FALLING);
  // By the time that the second chime has ended, a double of the first would have been heard.
  await page.clock.fastForward('05:00');
  await expect.poll(() => heard.notes).toEqual([...FALLING, ...RISING]);
  expect(heard.notifications).toEqual(['Time to relax', 'Time to focus']);
});

test('a permission that is taken away is explained, as is one denied', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['notifications']);
  await open(page);
  await notifications(page).check();
  await click(page, 'Start');
  await context.clearPermissions();
  // Granting none denies all.
  await context.grantPermissions([]);
  await page.waitForFunction(() => Notification.permission === 'denied');
  await page.clock.fastForward('25:00');
  await expectShown(page, { Phase: 'Relax' });
  await page.clock.resume();
  await expect(page.getByText('Notifications are blocked')).toBeVisible();
  await expect(notifications(page)).not.toBeChecked();

  await page.reload();
  await notifications(page).click();
  await expect(page.getByText('Notifications are blocked')).toBeVisible();
  await expect(notifications(page)).not.toBeChecked();
});

test('a browser with no notifications, sound or locks says so, and keeps time', async ({
  page,
}) => {
  await page.addInitScript(() => {
    delete window.Notification;
    delete window.AudioContext;
    delete Navigator.prototype.locks;
  });
  await page.clock.install();
  await page.goto('./');
  await notifications(page).click();
  await expect(page.getByText('does not support notifications')).toBeVisible();
  await click(page, 'Start');
  await page.clock.fastForward('25:00');
  await expect(page.getByLabel('Phase')).toHaveText('Relax');
});
