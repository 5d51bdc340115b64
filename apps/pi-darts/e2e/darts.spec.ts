import { expect, expectAccessible, setHidden, test } from '@tea-core/tooling/playwright';

const button = (page, name) => page.getByRole('button', { name });
const count = async (page, name) =>
  Number((await page.getByLabel(name).textContent()).replaceAll(',', ''));
const dots = (page, kind) =>
  page
    .locator(`.board path.${kind}`)
    .evaluateAll((paths) => paths.flatMap((path) => path.getAttribute('d').match(/M[^h]+/g) ?? []));

/** Opens the page with its clock stopped, so that only the test lets time pass. */
async function openFrozen(page, query = '?seed=42') {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(`./${query}`);
  await expect(page.getByLabel('Darts')).toHaveText('0');
}

/** A click is drawn at once, so after this the page shows every dart. */
async function pauseAfter(page, ms) {
  await page.clock.runFor(ms);
  await button(page, 'Pause').click();
}

test('it starts by itself, and draws every hit and miss on its side of the rim', async ({
  page,
}) => {
  await page.goto('./');
  await expect.poll(() => count(page, 'Darts')).toBeGreaterThan(100);
  await button(page, 'Pause').click();
  await expect(button(page, 'Start')).toBeFocused();

  const [hits, misses] = [await dots(page, 'hit'), await dots(page, 'miss')];
  const darts = await count(page, 'Darts');
  expect(hits.length + misses.length).toBe(darts);
  await expect(page.getByLabel('Estimate')).toHaveText(((4 * hits.length) / darts).toFixed(6));

  const radius = Number(await page.locator('.board .disc').getAttribute('r'));
  const distance = (dot) => Math.hypot(...dot.slice(1).split(' ').map(Number));
  expect(Math.max(...hits.map(distance))).toBeLessThan(radius + 1);
  expect(Math.min(...misses.map(distance))).toBeGreaterThan(radius - 1);

  const colour = (kind) =>
    page
      .locator(`.board path.${kind}`)
      .first()
      .evaluate((path) => getComputedStyle(path).stroke);
  expect(new Set([await colour('hit'), await colour('miss'), 'none']).size).toBe(3);
});

test('the keyboard throws, resets and starts', async ({ page }) => {
  await openFrozen(page);
  await expect(page.getByLabel('Estimate')).toHaveText('—');
  await button(page, 'Throw one').press('Enter');
  await page.keyboard.press('t');
  await page.clock.runFor(1000);
  await expect(page.getByLabel('Darts')).toHaveText('2');
  await button(page, 'Reset').press('Space');
  await expect(page.getByLabel('Estimate')).toHaveText('—');
  await button(page, 'Start').press('Space');
  await pauseAfter(page, 100);
  await expect(page.getByLabel('Darts')).toHaveText('20');
});

test('a seed gives the same board and chart at two speeds', async ({ page }) => {
  await openFrozen(page);
  const outcome = async () => ({
    estimate: await page.getByLabel('Estimate').textContent(),
    hits: (await dots(page, 'hit')).join(''),
    trace: await page.locator('.chart-trace').getAttribute('points'),
  });
  await page.getByLabel('Speed').press('End');
  await pauseAfter(page, 100);
  await expect(page.getByLabel('Darts')).toHaveText('1,000,000');
  await expect(page.getByLabel('Hits')).toHaveText('785,463');
  const fast = await outcome();
  expect((await dots(page, 'hit')).length + (await dots(page, 'miss')).length).toBe(10_000);

  await page.reload();
  await page.getByLabel('Speed').fill('18');
  await pauseAfter(page, 1000);
  await expect(page.getByLabel('Darts')).toHaveText('1,000,000');
  expect(await outcome()).toEqual(fast);

  await page.clock.resume();
  await expectAccessible(page);
});

test('neither a hidden tab nor sleep is followed by a burst', async ({ page }) => {
  await openFrozen(page);
  await page.clock.runFor(100);
  await setHidden(page, true);
  await page.clock.runFor(60_000);
  await setHidden(page, false);
  await page.clock.runFor(100);
  await page.clock.fastForward('08:00:00');
  await pauseAfter(page, 100);
  // Three tenths of a second, and the one tick that was due on waking.
  await expect(page.getByLabel('Darts')).toHaveText('61');
});

test('a machine that cannot keep up is told so', async ({ page }) => {
  await openFrozen(page);
  await page.getByLabel('Speed').press('End');
  for (let ticks = 0; ticks < 12; ticks++) await page.clock.fastForward(200);
  await expect(page.getByText('It manages 750,000 a second.')).toBeVisible();
  await button(page, 'Pause').click();
  await expect(page.getByText('cannot keep up')).toBeHidden();
});

test('a bad seed is explained as text, and another can be typed', async ({ page }) => {
  await page.goto(`./?keep=1&seed=${encodeURIComponent('<b>pi</b>')}`);
  await expect(page.getByRole('alert')).toContainText('“<b>pi</b>” in the address is not a seed');
  await button(page, 'Pause').click();
  await button(page, 'Reset').click();
  const seed = page.getByLabel('Seed');
  await seed.fill('three');
  await seed.press('Enter');
  await expect(seed).toHaveAccessibleDescription(/whole number/);
  await expectAccessible(page);

  await seed.fill('3');
  await seed.press('Enter');
  await expect(page).toHaveURL(/\?keep=1&seed=3$/);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('darts ripple, except with reduced motion', async ({ page }) => {
  await page.goto('./');
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.locator('.ripple').last()).toHaveCSS('opacity', '0');
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
