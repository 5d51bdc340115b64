import { expect, heapSize, median, report, test } from '@tea-core/tooling/playwright';
import { interleave, open, printTable, rounded, withSpread } from './harness.ts';

const ROUNDS = { warmUp: 5, rounds: 21 };

/** The milliseconds that a piece of work takes, having checked that all of it was done. */
async function time(page, work, count, repeats = 1) {
  const [ms, done] = await page.evaluate(
    async ([work, count, repeats]) => {
      const run = (await entrant)[work];
      const start = performance.now();
      let done = 0;
      for (let n = 0; n < repeats; n++) done += run(count);
      return [performance.now() - start, done];
    },
    [work, count, repeats],
  );
  expect(done).toBe(count * repeats);
  return ms / repeats;
}

for (const [title, work, count, [peer, ...others], least] of [
  ['Messages, with two live Subs', 'messages', 500_000, ['redux-observable', 'rxjs'], 2],
  ['Task steps', 'steps', 2_000_000, ['effect'], 1],
  ['Keyed Cmds started and cancelled', 'switches', 300_000, ['rxjs'], 0.5],
]) {
  test(title, async ({ browser, site }) => {
    const names = ['tea-core', peer, ...others];
    const pages = {};
    for (const name of names) pages[name] = await open(browser, site, `runtime/${name}`);
    const rates = await interleave(
      names,
      ROUNDS,
      async (name) => count / (await time(pages[name], work, count)) / 1000,
    );
    printTable(`${title}: millions a second`, [
      names,
      names.map((name) => withSpread(rates[name])),
    ]);
    const ratio = median(rates['tea-core']) / median(rates[peer]);
    report(title, `${rounded(ratio)} × ${peer}`, {
      target: `at least ${least}`,
      met: ratio >= least,
    });
    for (const page of Object.values(pages)) await page.close();
  });
}

for (const [title, work, count] of [
  ['Subs', 'subs', 100],
  ['queued messages', 'queued', 1000],
  ['Task steps', 'steps', 10_000],
  ['Cmds that answer at once', 'answeredAtOnce', 1000],
  ['Cmds queued under one key', 'inOneLane', 100],
  ['Cmds running side by side', 'sideBySide', 100],
]) {
  test(`growth: ${title}`, async ({ browser, site }) => {
    const page = await open(browser, site, 'runtime/tea-core');
    const sizes = [1, 10, 100, 1000].map((factor) => factor * count);
    // A smaller size is repeated, so that each makes as much garbage.
    const times = await interleave(sizes, { warmUp: 2, rounds: 15 }, (size) =>
      time(page, work, size, sizes.at(-1) / size),
    );
    for (const size of sizes.slice(0, -1)) {
      const [small, large] = [times[size], times[10 * size]];
      const growth = median(large) / median(small);
      report(
        `10 × the ${title}, from ${size}`,
        `${rounded(growth)} × the time (${withSpread(small)} ms, then ${withSpread(large)} ms)`,
        { target: 'at most 12', met: growth <= 12 },
      );
    }
    await page.close();
  });
}

for (const [title, work, count] of [
  ['a million messages', 'messagesToOne', 1_000_000],
  ['1,000 rounds of mount and stop', 'mounts', 1000],
]) {
  test(`heap: ${title}`, async ({ browser, site }) => {
    const page = await open(browser, site, 'runtime/tea-core');
    // The first runs leave compiled code behind.
    await time(page, work, count, 3);
    const before = await heapSize(page);
    await time(page, work, count);
    const growth = (await heapSize(page)) - before;
    report(`Heap after ${title}`, `${growth} bytes more, on ${Math.round(before / 1000)} kB`, {
      target: 'flat: under 50 kB',
      met: growth < 50_000,
    });
    await page.close();
  });
}

test("one child's message and draw, in a list of children", async ({ browser, site }) => {
  const page = await open(browser, site, 'runtime/children');
  const sizes = [100, 1000];
  const times = await interleave(sizes, ROUNDS, async (size) => {
    await time(page, 'start', size);
    return (await time(page, 'clicks', 200)) / 200;
  });
  for (const size of sizes) report(`Among ${size} children`, `${withSpread(times[size])} ms`);
  await page.close();
});
