import { expect, heapSize, median, report, test } from '@tea-core/tooling/playwright';

const TOP_SPEED = 10_000_000;

/** Runs the page for a while, and tells what it threw and how long it kept the browser waiting. */
const watch = (page, seconds) =>
  page.evaluate(async (ms) => {
    const read = () =>
      Number(document.querySelector('[aria-label="Darts"]').textContent.replaceAll(',', ''));
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    const [before, start] = [read(), performance.now()];
    let frames = 0;
    for (; performance.now() - start < ms; frames++) await frame();
    const elapsed = (performance.now() - start) / 1000;
    return { speed: (read() - before) / elapsed, frames: frames / elapsed };
  }, seconds * 1000);

/** Goes to the top speed, and gives a way to read the tasks over 50 ms from that moment on. */
async function openAtTopSpeed(page) {
  await page.goto('./?seed=42');
  await expect(page.getByLabel('Darts')).not.toHaveText('0');
  const speed = page.getByLabel('Speed');
  await speed.focus();
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) => {
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
  });
  await page.keyboard.press('End');
  return () => page.evaluate(() => window.longTasks.splice(0));
}

const millions = (speed) => `${(speed / 1e6).toFixed(2)} million a second`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
const describeTasks = (tasks) =>
  tasks.length === 0 ? 'none' : `${tasks.length}, the longest ${Math.max(...tasks)} ms`;

async function scriptSeconds(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ScriptDuration').value;
}

test('ten million darts a second', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const longTasks = await openAtTopSpeed(page);
  await watch(page, 3);

  const scriptBefore = await scriptSeconds(session);
  const { speed, frames } = await watch(page, 10);
  const script = (await scriptSeconds(session)) - scriptBefore;
  const tasks = await longTasks();
  report('pi-darts, top speed', millions(speed), {
    target: '10 million, to within 1%',
    met: speed >= 0.99 * TOP_SPEED,
  });
  report('pi-darts, frames at top speed', `${frames.toFixed(0)} a second`);
  report('pi-darts, share of the time in script', `${((100 * script) / 10).toFixed(0)}%`);
  report('pi-darts, script time for a dart', `${((1e9 * script) / (10 * speed)).toFixed(0)} ns`);
  report('pi-darts, tasks over 50 ms, from the first dart at top speed', describeTasks(tasks), {
    target: 'none',
    met: tasks.length === 0,
  });

  const early = await heapSize(page);
  await watch(page, 30);
  const late = await heapSize(page);
  report('pi-darts, heap before and after 30 s more', `${megabytes(early)}, ${megabytes(late)}`, {
    target: 'flat, to within 0.5 MB',
    met: late - early < 500_000,
  });

  await page.getByRole('button', { name: 'Pause' }).click();
  const darts = Number((await page.getByLabel('Darts').textContent()).replaceAll(',', ''));
  const estimate = Number(await page.getByLabel('Estimate').textContent());
  expect(Math.abs(estimate - Math.PI)).toBeLessThan(4 * Math.sqrt(2.7 / darts));
});

test('the controls at top speed', async ({ page }) => {
  await openAtTopSpeed(page);
  await page.getByRole('button', { name: 'Pause' }).focus();
  await page.evaluate(() => {
    window.delays = [];
    addEventListener('keydown', ({ timeStamp }) =>
      requestAnimationFrame(() => window.delays.push(performance.now() - timeStamp)),
    );
  });
  for (let round = 0; round < 10; round++) {
    await watch(page, 0.5);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Start' })).toBeVisible();
    await page.keyboard.press('Enter');
  }
  const delays = await page.evaluate(() => window.delays);
  report(
    'pi-darts, from a key to the next frame',
    `median ${median(delays).toFixed(0)} ms, longest ${Math.max(...delays).toFixed(0)} ms`,
  );
});

test('a processor six times slower', async ({ page }) => {
  const longTasks = await openAtTopSpeed(page);
  await watch(page, 3);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 6 });
  await longTasks();
  const { speed } = await watch(page, 5);
  const admits = await page.getByText('cannot keep up').isVisible();
  report('pi-darts, slowed six times', `${millions(speed)}, ${admits ? 'with' : 'no'} warning`);
  report('pi-darts, slowed six times, tasks over 50 ms', describeTasks(await longTasks()));
  expect(admits || speed > 0.7 * TOP_SPEED).toBe(true);
});
