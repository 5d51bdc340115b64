import { json } from 'node:stream/consumers';
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import {
  button,
  elapsed,
  lapRows,
  openAtNoon,
  pressAt,
  setClock,
  store,
  storedLaps,
} from './support.ts';

async function openTwoTabs(page) {
  await openAtNoon(page);
  const other = await page.context().newPage();
  await other.goto('./');
  return other;
}

test('it goes on across a reload, running or paused', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await pressAt(page, 1000, 'Lap');
  await page.reload();
  await setClock(page, 9000);
  await expect(elapsed(page)).toHaveText('00:09.00');
  await pressAt(page, 9000, 'Pause');
  await setClock(page, 60_000);
  await page.reload();
  await expect(elapsed(page)).toHaveText('00:09.00');
  await expect(lapRows(page)).toHaveText(['100:01.0000:01.00']);
});

test('two tabs show one stopwatch, which either can stop, reset and bring back', async ({
  page,
}) => {
  const other = await openTwoTabs(page);
  await pressAt(page, 0, 'Start');
  await pressAt(other, 2000, 'Lap');
  await pressAt(other, 5000, 'Pause');
  await expect(button(page, 'Start')).toBeVisible();
  await setClock(page, 30_000);
  await expect(page.getByLabel('Current time')).toHaveText('12:00:30');
  await expect(elapsed(page)).toHaveText('00:05.00');
  await expect(lapRows(page)).toHaveCount(1);

  await button(page, 'Reset').click();
  await expect(elapsed(other)).toHaveText('00:00.00');
  await expect(lapRows(other)).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(elapsed(other)).toHaveText('00:05.00');
  await expect(lapRows(other)).toHaveCount(1);
});

test('laps from two tabs at once are neither lost nor doubled', async ({ page, context }) => {
  // News from the other tab can be held up, so that the laps are sure to cross.
  await context.addInitScript(() => {
    addEventListener('storage', (event) => {
      if (!window.heldUp) return;
      event.stopImmediatePropagation();
      window.heldUp.push(new StorageEvent('storage', event));
    });
  });
  const other = await openTwoTabs(page);
  await pressAt(page, 0, 'Start');
  await expect(button(other, 'Pause')).toBeVisible();
  for (const tab of [page, other]) await tab.evaluate('window.heldUp = []');

  const burst = (tab, first) =>
    button(tab, 'Lap').evaluate((lap, first) => {
      const start = Date.now();
      for (let press = 0; press < 20; press++) {
        Date.now = () => start + first + press * 100;
        lap.click();
      }
    }, first);
  await Promise.all([burst(page, 100), burst(other, 150)]);
  for (const tab of [page, other]) {
    await expect(lapRows(tab)).toHaveCount(20);
    await tab.evaluate(() => {
      const events = window.heldUp;
      window.heldUp = null;
      for (const event of events) dispatchEvent(event);
    });
  }

  const third = await context.newPage();
  await third.goto('./');
  const totals = Array.from({ length: 40 }, (_, index) => `00:0${((41 - index) / 20).toFixed(2)}`);
  for (const tab of [page, other, third]) {
    await expect(tab.locator('td:last-child')).toHaveText(totals);
  }
});

test('damaged and newer data is reported and kept, and the laps survive it', async ({ page }) => {
  const damaged = '{"version":1,"data":{"ru';
  const newer = '{"version":2,"data":{"theme":"brass"}}';
  await openAtNoon(page);
  await store(page, [
    ...storedLaps(3),
    ['stopwatch:timer/pressed', damaged],
    ['stopwatch:settings', newer],
  ]);
  await page.reload();
  await expect(page.getByRole('alert')).toHaveCount(2);
  await expect(page.getByText('Could not read the stopwatch')).toBeVisible();
  await expect(page.getByText('A newer version of this app saved the clocks')).toBeVisible();
  await expect(lapRows(page)).toHaveCount(3);
  await expectAccessible(page);

  await button(page, 'Start').click();
  await button(page, 'Remove Tokyo').click();
  const stored = await page.evaluate(() => Object.values(localStorage));
  expect(stored).toEqual(expect.arrayContaining([damaged, newer]));
});

test('kept-aside data is saved to a file, mended and put back', async ({ page }) => {
  const whole = '{"version":1,"data":{"hours":24,"cities":[{"name":"Oslo","zone":"Europe/Oslo"}]}}';
  await openAtNoon(page);
  await store(page, [['stopwatch:settings', whole.slice(0, -1)]]);
  await page.reload();
  const downloading = page.waitForEvent('download');
  await button(page, 'Save to a file').click();
  const file = await json(await (await downloading).createReadStream());

  await button(page, 'Stored data').click();
  await expectAccessible(page);
  file.entries[0].text += '}';
  await page.getByLabel('Put back from a file').setInputFiles({
    name: 'mended.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(file)),
  });
  await expect(button(page, 'Remove Oslo')).toBeVisible();
});

test('full storage is reported, and once there is room no lap is missing', async ({ page }) => {
  await openAtNoon(page);
  await pressAt(page, 0, 'Start');
  await pressAt(page, 1000, 'Lap');
  await page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // Half as much may fit.
      }
    }
  });
  await pressAt(page, 2000, 'Lap');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(lapRows(page)).toHaveCount(2);

  await page.evaluate(() => localStorage.removeItem('filler'));
  await pressAt(page, 3000, 'Lap');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.reload();
  await expect(lapRows(page)).toHaveCount(3);
});

test('blocked storage is reported, and the stopwatch works without it', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    });
  });
  await openAtNoon(page);
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await pressAt(page, 0, 'Start');
  await pressAt(page, 1500, 'Lap');
  await expect(lapRows(page)).toHaveText(['100:01.5000:01.50']);
});
