import { downloadOf, expect, median, report, test } from '@tea-core/tooling/playwright';
import { answer, button, card, choose, count, expectStored, open } from '../e2e/support.ts';

const ROUNDS = 5;

const deckOf = (size) =>
  Array.from({ length: size }, (_, n) => `Wörtchen ${n},"a little word, number ${n}"`).join('\n');

/** Notes, inside the page, when things happen and how much is written to IndexedDB. */
function instrument() {
  const seen = { bytes: 0 };
  window.seen = seen;
  for (const type of ['change', 'click', 'keydown']) {
    addEventListener(type, () => Object.assign(seen, { [type]: performance.now() }), true);
  }
  new MutationObserver(() => Object.assign(seen, { drawn: performance.now() })).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (text, key) {
    seen.bytes += new TextEncoder().encode(key + text).length;
    return put.call(this, text, key);
  };
}

const seen = (page) => page.evaluate(() => window.seen);

async function measure(browser, baseURL, size) {
  const page = await browser.newPage({ baseURL });
  await page.addInitScript(instrument);
  await open(page);

  await choose(page, 'words.csv', deckOf(size));
  await expect(page.getByText(`${size.toLocaleString('en')} cards`)).toBeVisible();
  const previewed = await seen(page);
  await button(page, 'Add cards').click();
  await expect(card(page)).toHaveText('Wörtchen 0');
  const added = await seen(page);

  await answer(page, '3');
  await expectStored(page, 'flash-cards:progress/', 1);
  await expect(card(page)).toHaveText('Wörtchen 1');
  const graded = await seen(page);
  await page.close();
  return {
    importing: previewed.drawn - previewed.change + (added.drawn - added.click),
    grading: graded.drawn - graded.keydown,
    bytes: graded.bytes - added.bytes,
  };
}

test('importing and grading, with 5,000 cards and with 50,000', async ({ browser, baseURL }) => {
  const runs = { 5000: [], 50000: [] };
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const size of [5000, 50_000]) runs[size].push(await measure(browser, baseURL, size));
  }
  const [small, large] = Object.values(runs).map(
    (list) => (figure) => median(list.map((run) => run[figure])),
  );
  const both = (figure, unit) =>
    `${small(figure).toFixed(0)} and ${large(figure).toFixed(0)} ${unit}`;
  const ratio = large('importing') / small('importing');

  report('Read, preview and store 5,000 and 50,000 cards', both('importing', 'ms'));
  report('Ten times the cards', `${ratio.toFixed(1)} × the time`, {
    target: 'at most 12 ×',
    met: ratio <= 12,
  });
  report('From a grade to the next card', both('grading', 'ms'));
  report('Written by one grade', both('bytes', 'bytes'), {
    target: 'the same',
    met: small('bytes') === large('bytes'),
  });
  expect(small('bytes')).toBeGreaterThan(0);
});

test('50,000 cards that all have progress, with a second tab open', async ({ page, context }) => {
  const progress = {
    stage: 'Review',
    step: 0,
    stability: 8,
    difficulty: 5,
    reviews: 3,
    lapses: 0,
    reviewedAt: Date.UTC(2024, 0, 1),
    dueAt: Date.UTC(2024, 0, 9),
  };
  const cards = Array.from({ length: 50_000 }, (_, n) => ({
    front: `f${n}`,
    back: `b${n}`,
    progress,
  }));
  const decks = [{ name: 'Large', address: null, cards }];
  const backup = { format: 'flash-cards-backup', version: 1, savedAt: '2024-01-01', decks };
  const other = await context.newPage();
  await page.addInitScript(instrument);
  await open(other);
  await open(page);

  await choose(page, 'backup.json', JSON.stringify(backup), 'Restore a backup');
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await expect(page.getByText('The backup is restored')).toBeVisible({ timeout: 120_000 });
  const restored = await seen(page);
  report('Restore 50,000 studied cards', `${(restored.drawn - restored.click).toFixed(0)} ms`);
  await expect(button(other, '50,000 due')).toBeVisible();

  await button(page, '50,000 due').click();
  await page.reload();
  await expect(count(page, 'Due')).toHaveText('50,000');
  report('Start with them', `${(await seen(page)).drawn.toFixed(0)} ms`);

  // A learner's tab is in front. Chromium gives one behind another only about eight frames a second.
  await page.bringToFront();
  const session = await context.newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptTime = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ScriptDuration').value * 1000;
  };

  const times = [];
  const scriptTimes = [];
  for (let round = 1; round <= 9; round += 1) {
    const before = await scriptTime();
    await answer(page, '3');
    scriptTimes.push((await scriptTime()) - before);
    await expect(card(page)).toHaveText(`f${round}`);
    const { drawn, keydown } = await seen(page);
    times.push(drawn - keydown);
  }
  report('From a grade to the next card among them', `${median(times).toFixed(0)} ms`, {
    target: 'at most 30 ms',
    met: median(times) <= 30,
  });
  report(
    'Processor time in script, for a flip and a grade',
    `${median(scriptTimes).toFixed(0)} ms`,
  );

  const saved = JSON.parse((await downloadOf(page, 'Back up')).text);
  expect(saved.decks[1].cards.slice(9)).toEqual(cards.slice(9));
});
