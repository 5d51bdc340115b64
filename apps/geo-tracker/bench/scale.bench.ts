// What one more fix costs on a short track and on a long one: update, view, map and storage together.
import { downloadOf, expect, heapSize, median, report, test } from '@tea-core/tooling/playwright';
import {
  button,
  database,
  importFile,
  installReceiver,
  receive,
  storedRows,
} from '../e2e/support.ts';
import { gpxFile, trackOf, trackPoint } from '../src/fixtures/gpx.ts';
import { fixAt, GREENWICH, NOON } from '../src/fixtures/receiver.ts';
import { travel } from '../src/track/geodesy.ts';

const SIZES = [1000, 100_000];
const WARM_UP = 20;
const ROUNDS = 5;
const FIXES_A_ROUND = 60;

/** A fix a second on a spiral, 15 m apart, so that every one is kept and the map stays crowded. */
function fixNumber(index: number) {
  const angle = Math.sqrt(400 + 10 * index);
  const place = travel(GREENWICH, (angle * 180) / Math.PI, 3 * angle);
  return fixAt(place, NOON + 1000 * index, { accuracy: 3, altitude: index % 300 });
}

function storedTrack(size: number) {
  const pages = {};
  for (let index = 0; index < size; index++) {
    const { time, latitude, longitude } = fixNumber(index);
    const key = `geo-tracker:page/${Math.floor(time / 300_000)}`;
    pages[key] ??= [];
    pages[key].push([
      time,
      +latitude.toFixed(7),
      +longitude.toFixed(7),
      index % 300,
      3,
      index === 0,
    ]);
  }
  const session = { changedAt: NOON, duration: 1000 * size, countedTo: NOON, discardedUntil: 0 };
  return Object.fromEntries(
    Object.entries({ ...pages, 'geo-tracker:session': session }).map(([key, data]) => [
      key,
      JSON.stringify({ version: 1, data }),
    ]),
  );
}

const points = (page, count: number) => page.getByText(`${count.toLocaleString('en')} points in`);

async function timed(action: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await action();
  return `${Math.round(performance.now() - start)} ms`;
}

async function openWith(page, size: number) {
  await installReceiver(page.context());
  await page.goto('./');
  await database(page, storedTrack(size));
  const loading = await timed(async () => {
    await page.reload();
    await expect(points(page, size)).toBeVisible({ timeout: 60_000 });
    await expect(page.locator('.map-start')).toBeVisible();
  });
  report(`Loading and drawing ${size} points`, loading);
  // The filter holds its first steps back, until they prove to be travel.
  await receive(
    page,
    Array.from({ length: WARM_UP }, (_, index) => fixNumber(size + index)),
  );
  await expect(points(page, size + WARM_UP)).toBeVisible();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { page, size, devtools, next: size + WARM_UP, costs: [], written: [] };
}

/** Gives a round of fixes, each once the one before has been saved and drawn. */
async function measureRound(tab) {
  const busy = async () =>
    (await tab.devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value;
  const fixes = Array.from({ length: FIXES_A_ROUND }, () => fixNumber(tab.next++));
  const before = await busy();
  const characters = await tab.page.evaluate(async (fixes) => {
    const channel = new BroadcastChannel('tea-core:geo-tracker');
    let characters = 0;
    for (const fix of fixes) {
      characters += await new Promise((resolve) => {
        channel.onmessage = ({ data: [, [[key, text]]] }) => {
          if (key.startsWith('geo-tracker:page/')) resolve(text.length);
        };
        window.receive(fix);
      });
      await new Promise(requestAnimationFrame);
    }
    channel.close();
    return characters;
  }, fixes);
  tab.costs.push((1000 * ((await busy()) - before)) / FIXES_A_ROUND);
  tab.written.push(characters / FIXES_A_ROUND / 1000);
}

test('one more fix', async ({ browser, site }) => {
  const tabs = [];
  for (const size of SIZES)
    tabs.push(await openWith(await browser.newPage({ baseURL: site }), size));
  for (let round = 0; round < ROUNDS; round++) for (const tab of tabs) await measureRound(tab);

  for (const { page, size, next, costs, written } of tabs) {
    await expect(points(page, next)).toBeVisible();
    expect((await storedRows(page)).length).toBe(next);
    const cost = `${median(costs).toFixed(2)} ms of the main thread`;
    report(`One more fix at ${size} points`, `${cost}, ${median(written).toFixed(1)} kB written`);
    report(`Heap at ${size} points`, `${((await heapSize(page)) / 1e6).toFixed(1)} MB`);
  }
  const [short, long] = tabs;
  const growth = median(long.costs) / median(short.costs);
  report('Growth in the cost of a fix', `${growth.toFixed(2)} ×`, {
    target: 'none, give or take 25% of noise',
    met: growth <= 1.25,
  });

  const { page, next } = long;
  const drawn = (name: string) => async () => {
    await button(page, name).click();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  };
  report('Zooming to the position', await timed(drawn('Centre on me')));
  report('Zooming to the whole track', await timed(drawn('Show the whole track')));
  const exporting = await timed(async () => {
    expect((await downloadOf(page, 'Export GPX')).text.split('<trkpt ').length - 1).toBe(next);
  });
  report('Exporting it as GPX', exporting);
});

test('importing 100,000 points', async ({ page }) => {
  const size = 100_000;
  const file = gpxFile(
    trackOf(
      'Long ride',
      Array.from({ length: size }, (_, index) =>
        trackPoint(index / 20, { seconds: index, ele: index % 300 }),
      ),
    ),
  );
  await page.goto('./');
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        window.longest = Math.max(window.longest, duration);
    }).observe({ type: 'longtask' });
  });

  const entry = page.getByRole('button', { name: 'Long ride' });
  const shown = () => expect(points(page, size)).toBeVisible({ timeout: 60_000 });
  const importing = await timed(async () => {
    await importFile(page, file);
    await shown();
    await expect(entry).toBeVisible({ timeout: 60_000 });
  });
  report(`Importing and saving ${(file.length / 1e6).toFixed(1)} MB of GPX`, importing);
  report(
    'The longest pause in that',
    `${Math.round(await page.evaluate(() => window.longest))} ms`,
  );

  await page.reload();
  report('Opening it from the list', await timed(() => entry.click().then(shown)));
});
