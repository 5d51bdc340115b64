import {
  downloadOf,
  expect,
  expectAccessible,
  setHidden,
  test,
} from '@tea-core/tooling/playwright';
import { click, expectShown, open } from './support.ts';

test('a round, with a pause that is not counted', async ({ page }) => {
  await open(page);
  await expectShown(page, { Phase: 'Focus', Timer: '25:00', Completed: '0' });
  await page.getByLabel('Task').fill('<b>Write</b>');
  await click(page, 'Start');
  await page.clock.runFor('01:00');
  await click(page, 'Pause');
  await page.clock.fastForward('02:00:00');
  await expectShown(page, { Timer: '24:00', Today: '1 min' });
  await expect(page.locator('.ring-arc')).toHaveAttribute('stroke-dashoffset', /^0\.04/);
  await click(page, 'Elapsed');
  await expect(page.getByRole('button', { pressed: true })).toHaveText('Elapsed');
  await expectShown(page, { Timer: '01:00' });
  await click(page, 'Remaining');

  await click(page, 'Start');
  await page.clock.fastForward('24:00');
  await expectShown(page, { Phase: 'Relax', Timer: '05:00', Completed: '0', Today: '25 min' });
  await page.clock.fastForward('05:00');
  await expectShown(page, { Phase: 'Focus', Timer: '25:00', Completed: '1' });
  await click(page, 'Clear');
  await expectShown(page, { Timer: '25:00', Completed: '0' });
  await expect(page.getByRole('term')).toHaveText('<b>Write</b>');
  expect((await downloadOf(page, 'Export CSV')).text).toContain('2025-06-10,<b>Write</b>,25');
});

test('all by keyboard on the real clock, and accessible in each phase', async ({ page }) => {
  await page.goto('./');
  await page.keyboard.press('Space');
  await expect(page.getByLabel('Timer')).toHaveText(/24:[0-5]\d/);
  await page.getByRole('button', { name: 'Pause' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Start' })).toBeFocused();
  await expectAccessible(page);

  await page.keyboard.press('s');
  await expect(page.getByLabel('Phase')).toHaveText('Relax');
  await expectAccessible(page);

  for (let count = 0; count < 6; count++) await page.keyboard.press('s');
  await page.getByLabel('Task').pressSequentially('s s');
  await page.getByLabel('Chillout minutes').selectText();
  await page.keyboard.type('999');
  await expect(page.getByLabel('Chillout minutes')).toHaveAccessibleDescription(
    'The most is 180 minutes. Still using 20.',
  );
  await expect(page.getByLabel('Task')).toHaveValue('s s');
  await expect(page).toHaveTitle('20:00 Chillout · Pomodoro');
  await expectAccessible(page);
});

test('a hidden tab whose timers are held back keeps its title right', async ({ page }) => {
  await open(page);
  await click(page, 'Start');
  await setHidden(page, true);
  // This moves the time and rings none of the page's timers.
  await page.clock.setSystemTime('2025-06-10T09:10:00Z');
  await expect(page).toHaveTitle('15:00 Focus · Pomodoro');
  await page.clock.setSystemTime('2025-06-10T09:25:30Z');
  await expect(page).toHaveTitle('04:30 Relax · Pomodoro');
  expect(page.workers()).toHaveLength(1);

  await setHidden(page, false);
  await expectShown(page, { Phase: 'Relax', Timer: '04:30' });
  await expect.poll(() => page.workers()).toHaveLength(0);
});

test('it goes on through a nap, and a night asleep is one Focus', async ({ page }) => {
  await open(page);
  await click(page, 'Start');
  await page.clock.fastForward('10:00');
  await expectShown(page, { Timer: '15:00' });
  await page.clock.fastForward('12:00:00');
  await page.clock.runFor('00:05');
  await expectShown(page, { Phase: 'Relax', Timer: '05:00', 'Last 7 days': '25 min' });
  await expect(page.getByText('ended while you were away')).toBeVisible();
});

test('a clock that is set back neither stalls the timer nor adds to it', async ({ page }) => {
  await open(page);
  await click(page, 'Start');
  await page.clock.fastForward('10:00');
  await page.clock.setSystemTime('2025-06-10T08:00:00Z');
  await page.clock.runFor('00:06');
  await expectShown(page, { Timer: '14:55', Today: '10 min' });
});

test.describe('in New York', () => {
  test.use({ timezoneId: 'America/New_York' });

  for (const [time, evening, morning] of [
    ['2025-03-09T23:50:00-04:00', '9 March', '10 March'],
    ['2025-11-02T23:50:00-05:00', '2 November', '3 November'],
  ]) {
    test(`${evening}, when the clocks change, ends at local midnight`, async ({ page }) => {
      await open(page, time);
      await click(page, 'Start');
      await page.clock.fastForward('25:00');
      await expectShown(page, { Today: '15 min' });
      const days = page.getByRole('list', { name: 'Focus time by day' }).getByRole('listitem');
      await expect(days.nth(5)).toContainText(`${evening}: 10 min`);
      await expect(days.nth(6)).toContainText(`${morning}: 15 min`);
    });
  }
});
