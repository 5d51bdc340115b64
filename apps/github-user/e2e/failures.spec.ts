import { expect, FAULTS, test } from '@tea-core/tooling/playwright';
import { button, gather, heading, open, rows } from './support.ts';

const MESSAGES = {
  'no-network': 'Could not reach GitHub',
  'no-answer': 'GitHub took too long to answer',
  'stalled-body': 'GitHub took too long to answer',
  404: 'not found',
  429: /rate limit.*lifts by \d\d:\d\d, after a wait of about 1 minute/,
  500: 'GitHub is having trouble',
  'sign-in-page': 'A sign-in page',
  'wrong-shape': 'Unexpected data from GitHub',
  empty: 'GitHub sent an empty list',
};

for (const fault of FAULTS) {
  test(`${fault}, for each request in turn`, async ({ page }) => {
    await page.clock.install();
    const github = await open(page, '?user=old--');
    await expect(rows(page)).toHaveCount(4);

    async function expectFailure(message) {
      await github.passTimeout();
      await expect(page.getByRole('alert')).toContainText(message);
      await expect(page.getByLabel('Username')).toHaveValue(' @sample-teapot');
      await expect(button(page, 'Use sample data')).toBeVisible();
    }

    async function tryAgain() {
      if (fault === '429') await page.clock.fastForward(60_000);
      await button(page, 'Try again').click();
    }

    await test.step('the profile: the last one stays', async () => {
      // To the sample API, an empty profile is one with no repositories, which is no failure.
      if (fault === 'empty') {
        await page.route(/sample-teapot$/, (route) => route.fulfill({ json: [] }), { times: 1 });
      }
      github.fail(fault);
      await gather(page, ' @sample-teapot');
      await expectFailure(fault === 'empty' ? 'Unexpected data from GitHub' : MESSAGES[fault]);
      await expect(heading(page, 'Sample Samovar')).toBeVisible();
      await expect(rows(page)).toHaveCount(4);
    });

    await test.step('the first page of repositories: the profile stays', async () => {
      github.fail(fault, /repos/);
      await tryAgain();
      await expect(heading(page, 'Tilly Teapot')).toBeVisible();
      await expectFailure(MESSAGES[fault]);
      await expect(rows(page)).toHaveCount(0);
      await expect(page.locator('#lookup-status')).toBeFocused();
    });

    await test.step('a later page: the first stays, and so does the filter', async () => {
      github.fail(fault, /page=2$/);
      await tryAgain();
      await page.getByLabel('Find a repository').fill('sample');
      await button(page, 'Load more').click();
      await expectFailure(MESSAGES[fault]);
      await expect(page.getByLabel('Find a repository')).toHaveValue('sample');
      await expect(rows(page)).toHaveCount(10);
    });

    github.recover();
    await tryAgain();
    await expect(page.getByText('only the 200 repositories loaded')).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page.locator('#coverage')).toBeFocused();
  });
}

for (const [what, address] of [
  ['profile', /sample-teapot$/],
  ['first page', /sample-teapot.*page=1$/],
  ['later page', /sample-teapot.*page=2$/],
]) {
  test(`out of order: a late ${what} is dropped`, async ({ page }) => {
    const github = await open(page);
    const release = github.hold(address);
    const asked = page.waitForRequest(address);
    await gather(page, 'sample-teapot');
    if (what === 'later page') await button(page, 'Load more').click();
    const late = await asked;

    await gather(page, 'old--');
    await expect(rows(page)).toHaveCount(4);
    // Well before its own timeout would have ended it.
    await expect.poll(() => late.failure(), { timeout: 5000 }).not.toBeNull();
    await release();
    await expect(heading(page, 'Sample Samovar')).toBeVisible();
    await expect(rows(page)).toHaveCount(4);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}
