import { readFileSync } from 'node:fs';
import { expect, test } from '@tea-core/tooling/playwright';
import { line } from '../src/fixtures/receiver.ts';
import {
  button,
  database,
  installReceiver,
  receive,
  startRecording,
  stopRecording,
  storedRows,
} from './support.ts';

const VERSION_1 = JSON.parse(
  readFileSync(new URL('../src/fixtures/version-1.json', import.meta.url), 'utf8'),
);

/** A kilometre from now on, in steps so long that every fix is kept. */
const kilometre = () => line({ speed: 5, seconds: 200, start: Date.now() + 1000 });

test.beforeEach(({ context }) => installReceiver(context));

test('a recording goes on across a reload', async ({ page }) => {
  await page.goto('./');
  await startRecording(page);
  const fixes = kilometre();
  await receive(page, fixes.slice(0, 11));
  await expect.poll(() => storedRows(page)).toHaveLength(11);

  await page.reload();
  await expect(page.getByLabel('Distance')).toHaveText('500 m');
  await receive(page, fixes.slice(11));
  await expect(page.getByLabel('Distance')).toHaveText('1.00 km');
  await expect(page.getByText('21 points in 1 segment')).toBeVisible();
});

test('the track that version 1 stored opens whole', async ({ page }) => {
  await page.goto('./');
  await database(page, VERSION_1);
  await page.reload();
  await expect(page.getByLabel('Distance')).toHaveText('167 m');
  await expect(page.getByText('4 points in 2 segments')).toBeVisible();
});

test('full storage is reported, and nothing is lost once there is room', async ({
  page,
  context,
  site,
}) => {
  const devtools = await context.newCDPSession(page);
  const { origin } = new URL(site);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto('./');
  await startRecording(page);
  await receive(page, kilometre());
  await expect(page.getByRole('alert')).toContainText('full');
  await expect(page.getByLabel('Distance')).toHaveText('1.00 km');

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await stopRecording(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.reload();
  await expect(page.getByLabel('Distance')).toHaveText('1.00 km');
});

test('blocked storage is reported, and recording goes on', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('blocked');
  await startRecording(page);
  await receive(page, kilometre());
  await expect(page.getByLabel('Distance')).toHaveText('1.00 km');
});

test('two tabs neither lose nor double points', async ({ page, context }) => {
  const other = await context.newPage();
  const tabs = [page, other];
  await Promise.all(tabs.map((tab) => tab.goto('./')));
  await startRecording(page);
  await expect(button(other, 'Stop')).toBeVisible();

  // Side by side, both get each fix at once. Then only the one in front does, in turn.
  const fixes = kilometre();
  for (const fix of fixes.slice(0, 11)) await Promise.all(tabs.map((tab) => receive(tab, [fix])));
  await receive(other, fixes.slice(11, 16));
  await expect(page.getByLabel('Distance')).toHaveText('750 m');
  await receive(page, fixes.slice(16));
  await expect(other.getByLabel('Distance')).toHaveText('1.00 km');
  await stopRecording(other);

  for (const tab of tabs) {
    await expect(button(tab, 'Record')).toBeVisible();
    await expect(tab.getByText('21 points in 1 segment')).toBeVisible();
  }
  expect((await storedRows(page)).map(([time]) => time)).toEqual(fixes.map(({ time }) => time));
});
