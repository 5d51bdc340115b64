import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { downloadOf, expect, heapSize, median, report, test } from '@tea-core/tooling/playwright';
import { button, dock, node, notice, send, shown } from '../e2e/room.ts';

const ms = (value: number) => `${value.toFixed(1)} ms`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
const withinAFrame = (value: number) => ({ target: 'under 16 ms', met: value < 16 });

/** The median time from an edit of a field until the debugger is drawn and laid out. */
const timeEdits = (page: Page, label: string, values: readonly (string | number)[]) =>
  page
    .getByLabel(label)
    .evaluate(async (field, values) => {
      const times = [];
      for (const value of values) {
        await new Promise(requestAnimationFrame);
        const began = performance.now();
        field.value = value;
        field.dispatchEvent(new Event('input', { bubbles: true }));
        field.getBoundingClientRect();
        times.push(performance.now() - began);
      }
      return times;
    }, values)
    .then(median);

/** The share of the main thread that the page takes while it gets a message each frame. */
async function measureFrames(page: Page, what: string) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value;
  const before = await busy();
  const seconds = await page.evaluate(async () => {
    const began = performance.now();
    for (let frame = 0; frame < 240; frame++) await new Promise(requestAnimationFrame);
    return (performance.now() - began) / 1000;
  });
  const perFrame = (((await busy()) - before) * 1000) / 240;
  report(what, `${(240 / seconds).toFixed(0)} frames a second, ${ms(perFrame)} of work in each`);
}

test('the cost of a message while closed', async ({ page }) => {
  await page.goto('./');
  const { plain, recorded, cups } = await page.evaluate(() => {
    const apps = { plain: window.mountPlain(), recorded: window.app };
    const times = { plain: [], recorded: [] };
    for (let round = 0; round < 9; round++) {
      for (const [name, app] of Object.entries(apps)) {
        const began = performance.now();
        for (let sent = 0; sent < 100_000; sent++) app.dispatch({ type: 'Poured' });
        times[name].push((performance.now() - began) / 100);
      }
    }
    return { ...times, cups: [apps.plain.model.cups, apps.recorded.model.cups] };
  });
  expect(cups).toEqual([900_000, 900_000]);
  report('A message with no debugger', `${median(plain).toFixed(2)} µs`);
  report('A message with the debugger closed', `${median(recorded).toFixed(2)} µs`);

  const full = await heapSize(page);
  await send(page, { type: 'Poured' }, 1_000_000);
  const later = await heapSize(page);
  report('Heap with a full history, and a million later', [full, later].map(megabytes).join(', '));
});

test('100,000 messages, and a model of 50,000 items', async ({ page }) => {
  await page.goto('./');
  await send(page, { type: 'Stocked', tins: 50_000 });
  await page.evaluate(() => {
    for (let sent = 0; sent < 99_000; sent++) {
      window.app.dispatch(sent % 50 ? { type: 'Poured' } : { type: 'Weighed', id: sent / 2 });
    }
  });
  report('Heap', megabytes(await heapSize(page)));

  await button(page, 'Debugger').click();
  await page.getByLabel('Fold ticks').uncheck();
  await node(page, /^stock/).click();
  const places = Array.from({ length: 41 }, (_, at) => 2 + at * 2450);
  const scrub = await timeEdits(page, 'Time travel', places);
  await expect(shown(page, 'Cups')).toHaveText('96040');
  report('A jump of the slider', ms(scrub), withinAFrame(scrub));
  const filter = await timeEdits(page, 'Filter messages', ['p', 'po', 'w', 'we', '-w', '-p', '']);
  report('A keystroke in the filter', ms(filter), withinAFrame(filter));

  let began = performance.now();
  const { text } = await downloadOf(page, 'Export');
  report('Export', `${ms(performance.now() - began)}, ${megabytes(text.length)}`);
  // From a path, since Playwright is slow to hand a page the bytes.
  const file = test.info().outputPath('recording.json');
  await writeFile(file, text);
  began = performance.now();
  await page.getByLabel('Import').setInputFiles(file);
  await expect(notice(page)).toHaveText('Imported 99,001 messages.');
  report('Import', ms(performance.now() - began));

  await button(page, 'Resume').click();
  await page.getByLabel('Fold ticks').check();
  await send(page, { type: 'SwitchedStirring', on: true });
  await measureFrames(page, 'A message each frame, open');
  await expect(dock(page)).toContainText('Time.frames');
  await button(page, 'Close debugger').click();
  await measureFrames(page, 'A message each frame, closed');
});
