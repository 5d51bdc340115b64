import { execFileSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { expect, heapSize, report, test } from '@tea-core/tooling/playwright';
import { button, card, open } from '../e2e/support.ts';
import { basic, buildPackage, picture } from '../src/fixtures/packages.ts';

const MEGABYTE = 1024 * 1024;

/** Every fourth card has a picture of 21 kB, which is 100 MB for 20,000 cards. */
function packageOf(size) {
  const media = {};
  const notes = Array.from({ length: size }, (_, n) => {
    const hasPicture = n % 4 === 0;
    if (hasPicture) {
      media[`${n}.png`] = randomFillSync(new Uint8Array(Math.ceil((100 * MEGABYTE) / 5000)));
      media[`${n}.png`].set(picture);
    }
    const front = `<b>Wörtchen</b> ${n}${hasPicture ? `<br><img src="${n}.png">` : ''}`;
    return { type: basic, fields: [front, `<div>a little word,</div><div>number&nbsp;${n}</div>`] };
  });
  return buildPackage({ notes, media });
}

/** The resident memory of all of the browser's processes, which counts the worker and the Blobs. */
async function memoryGauge(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.map(({ id }) => id).join();
  return () =>
    execFileSync('ps', ['-o', 'rss=', '-p', ids], { encoding: 'utf8' })
      .split('\n')
      .reduce((sum, kilobytes) => sum + Number(kilobytes) / 1024, 0);
}

function watchTasks() {
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      window.longest = Math.max(window.longest, duration);
  }).observe({ type: 'longtask' });
}

for (const size of [2000, 20_000]) {
  test(`an .apkg of ${size} cards and ${size / 200} MB of media`, async ({
    playwright,
    launchOptions,
    baseURL,
  }, info) => {
    const path = info.outputPath('deck.apkg');
    await writeFile(path, await packageOf(size));
    // With a profile on disk, as a learner has. A private window keeps its storage in memory.
    const context = await playwright.chromium.launchPersistentContext(info.outputPath('profile'), {
      ...launchOptions,
      baseURL,
    });
    const page = await context.newPage();
    await open(page);
    await page.evaluate(watchTasks);
    const memory = await memoryGauge(context.browser());
    const before = memory();
    let peak = before;
    const sampling = setInterval(() => {
      peak = Math.max(peak, memory());
    }, 200);

    const start = performance.now();
    await page.getByLabel('Import deck').setInputFiles(path);
    await button(page, 'Add cards').waitFor({ timeout: 100_000 });
    const previewed = performance.now();
    await button(page, 'Add cards').click();
    await card(page).getByRole('img').waitFor({ timeout: 100_000 });
    const added = performance.now();
    clearInterval(sampling);
    await expect(card(page).getByRole('img')).toHaveJSProperty('naturalWidth', 1);

    const seconds = (from, to) => `${((to - from) / 1000).toFixed(1)} s`;
    const what = `${size.toLocaleString('en')} cards, ${size / 200} MB`;
    report(
      `${what}: read, then store`,
      `${seconds(start, previewed)} and ${seconds(previewed, added)}`,
    );
    report(`${what}: longest pause of the page`, `${await page.evaluate(() => window.longest)} ms`);
    report(`${what}: rise of the browser’s memory at its peak`, `${(peak - before).toFixed(0)} MB`);
    report(
      `${what}: the page’s heap afterwards`,
      `${((await heapSize(page)) / MEGABYTE).toFixed(0)} MB`,
    );
    await context.close();
  });
}
