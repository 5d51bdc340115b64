// What one more lap costs, from the click to the end of layout: update, storage and drawing.
import { expect, heapSize, median, report, test } from '@tea-core/tooling/playwright';
import { button, lapRows, store, storedLaps } from '../e2e/support.ts';

const SIZES = [100, 10_000];
const ROUNDS = 15;
/** The browser's timer is coarse, so presses are timed in batches. */
const BATCH = 20;

/** Each size has a context, and so a storage, of its own. */
async function openWithLaps(browser, baseURL, count) {
  const page = await browser.newPage({ baseURL });
  await page.goto('./');
  await store(page, storedLaps(count));
  await page.reload();
  await expect(lapRows(page)).toHaveCount(50);
  return page;
}

const timeClicks = (page, name, times) =>
  button(page, name).evaluate((control, times) => {
    const began = performance.now();
    for (let click = 0; click < times; click++) {
      control.click();
      document.body.getBoundingClientRect();
    }
    return (performance.now() - began) / times;
  }, times);

const storedSize = (page) =>
  page.evaluate(() => Object.entries(localStorage).flat().join('').length);

test('one more lap', async ({ browser, baseURL }) => {
  const entrants = [];
  for (const size of SIZES) {
    const page = await openWithLaps(browser, baseURL, size);
    entrants.push({ size, page, storedBefore: await storedSize(page), times: [] });
  }

  // The first round warms up. Only the one that is being timed runs.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { page, times } of entrants) {
      await button(page, 'Start').click();
      const time = await timeClicks(page, 'Lap', BATCH);
      await button(page, 'Pause').click();
      if (round > 0) times.push(time);
    }
  }

  const added = (ROUNDS + 1) * BATCH;
  for (const { size, page, storedBefore, times } of entrants) {
    const characters = Math.round(((await storedSize(page)) - storedBefore) / added);
    const heap = ((await heapSize(page)) / 1e6).toFixed(1);
    report(
      `stopwatch, one more lap after ${size}`,
      `${median(times).toFixed(2)} ms, ${characters} more characters stored, heap ${heap} MB`,
    );
    await page.reload();
    await expect(page.getByText(`of ${(size + added).toLocaleString('en')}`)).toBeVisible();
    await page.close();
  }
  const [few, many] = entrants.map(({ times }) => median(times));
  report('stopwatch, a lap after 10,000 against one after 100', `${(many / few).toFixed(2)} ×`, {
    target: 'no growth, within 1.25 × for noise',
    met: many / few <= 1.25,
  });
});

test('what does touch every lap', async ({ browser, baseURL }) => {
  const page = await openWithLaps(browser, baseURL, 10_000);
  const loading = await page.evaluate(() => performance.getEntriesByType('navigation')[0].duration);
  report('stopwatch, loading the page with 10,000 laps', `${loading.toFixed(0)} ms`);
  for (const name of ['Export CSV', 'Reset', 'Undo']) {
    const time = await timeClicks(page, name, 1);
    report(`stopwatch, ${name} with 10,000 laps`, `${time.toFixed(0)} ms`);
  }
  await expect(page.getByText('of 10,000')).toBeVisible();
  await page.close();
});
