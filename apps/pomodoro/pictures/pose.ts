import { takePictures, test } from '@tea-core/tooling/playwright';
import { click, expectShown, KEY, open } from '../e2e/support.ts';

// An invented week.
const LOG = [
  ['02', 'Read the papers', 50],
  ['07', 'Read the papers', 50],
  ['09', 'Write chapter three', 150],
  ['10', 'Write chapter three', 125],
  ['10', 'Read the papers', 75],
  ['11', 'Read the papers', 100],
  ['12', 'Write chapter three', 175],
  ['13', 'Write chapter three', 125],
];

test('a Friday, in the third round', async ({ page }) => {
  const data = {
    timer: { phase: 'Focus', completed: 6, clock: { type: 'Ready' } },
    durations: { Focus: 25, Relax: 5, Chillout: 20 },
    preferences: { task: 'Write chapter three', display: 'Remaining', chime: true, notify: false },
    log: LOG.map(([date, task, minutes]) => ({
      day: `2025-06-${date}`,
      task,
      ms: minutes * 60_000,
    })),
  };
  await page.addInitScript(
    ([key, text]) => localStorage.setItem(key, text),
    [KEY, JSON.stringify({ version: 1, data })],
  );
  await open(page, '2025-06-13T14:00:00Z');
  await click(page, 'Start');
  await page.clock.fastForward('07:18');
  await expectShown(page, { Timer: '17:42' });
  await takePictures(page, page.locator('.dial'));
});
