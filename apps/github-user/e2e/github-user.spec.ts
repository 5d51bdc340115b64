import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { button, gather, heading, open, rows } from './support.ts';

test('the form is validated as it is typed, and Enter asks the real GitHub', async ({ page }) => {
  const github = await open(page);
  await expect(button(page, 'Gather data')).toBeDisabled();
  await page.getByLabel('Username').pressSequentially('@sample-teapot!');
  await expect(page.getByLabel('Username')).toHaveAccessibleDescription(/cannot hold “!”/);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Backspace');
  await expect(button(page, 'Gather data')).toBeEnabled();
  expect(github.requests).toEqual([]);

  await page.keyboard.press('Enter');
  await expect(heading(page, 'Tilly Teapot')).toBeVisible();
  await expect(rows(page)).toHaveCount(10);
  await expect(page).toHaveTitle('Tilly Teapot · GitHub user');
  expect(github.requests.map((request) => `${request.method()} ${request.url()}`)).toEqual([
    'GET https://api.github.com/users/sample-teapot',
    'GET https://api.github.com/users/sample-teapot/repos?sort=pushed&per_page=100&page=1',
  ]);
  for (const request of github.requests) {
    const byTheBrowser = /^(sec-|accept-language|origin|referer|user-agent)/;
    const own = Object.entries(request.headers()).filter(([name]) => !byTheBrowser.test(name));
    expect(own).toEqual([['accept', 'application/vnd.github+json']]);
  }
  await expectAccessible(page);
});

test('repositories are loaded, paged, sorted and filtered', async ({ page }) => {
  await open(page, '?user=sample-teapot');
  await expect(page.getByText('only the 100 repositories loaded, of 230')).toBeVisible();
  await button(page, 'Load more').click();
  await expect(page.getByText('only the 200 repositories loaded')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText('all 230 public repositories')).toBeVisible();

  await page.getByLabel('Sort').selectOption('Name');
  await expect(rows(page).first()).toContainText('assam-bench');
  await button(page, 'Next').click();
  await expect(page.getByText('11–20 of 230')).toBeFocused();

  await page.getByLabel('Find a repository').fill('sencha ROUTER');
  await expect(rows(page)).toHaveText([/sencha-router/]);
  await page.getByLabel('Type').selectOption('Archived');
  await button(page, 'Clear filters').click();
  await expect(page.getByLabel('Type')).toHaveValue('All');
  await page.getByLabel('Language').selectOption('Haskell');
  await expect(rows(page)).toHaveText(Array(10).fill(/Haskell/));
});

test('a link is shareable, and Back, Forward and a reload cost no request', async ({ page }) => {
  const github = await open(page, '?user=old--&keep=1');
  await expect(rows(page)).toHaveCount(4);
  await gather(page, 'https://github.com/sample_underscore?tab=repositories');
  await expect(rows(page)).toHaveCount(5);
  await expect(page).toHaveURL(/\?user=sample_underscore&keep=1$/);

  await page.goBack();
  await expect(heading(page, 'Sample Samovar')).toBeVisible();
  await expect(page.getByLabel('Username')).toHaveValue('old--');
  await page.goForward();
  await expect(heading(page, 'Sample Sugar Bowl')).toBeVisible();
  await page.reload();
  await expect(rows(page)).toHaveCount(5);
  expect(github.requests).toHaveLength(4);
});

test('awkward accounts are shown as they are', async ({ page }) => {
  await open(page, '?user=sample-nulls');
  await expect(heading(page, 'sample-nulls')).toBeVisible();
  await expect(rows(page)).toHaveText([/Never pushed to/]);
  await expect(page.getByRole('main')).not.toContainText(/\bnull\b/);

  await gather(page, 'sample-bare-blog');
  const blog = page.getByRole('link', { name: 'saucer.example/notes' });
  await expect(blog).toHaveAttribute('href', 'https://saucer.example/notes');

  await gather(page, 'sample-script-blog');
  await expect(page.getByText('javascript:alert(1)')).toBeVisible();
  await expect(page.getByRole('link', { name: 'javascript:' })).toHaveCount(0);

  await gather(page, 'sample-markup');
  await expect(heading(page, 'Sample <i>Spoon</i>')).toBeVisible();
  await expect(page.getByText('<b>Not bold</b> & <img src=x')).toBeVisible();

  await gather(page, 'sample-kettle[bot]');
  await expect(heading(page, 'sample-kettle[bot]')).toBeVisible();
  await expect(page.getByText('No public repositories')).toBeVisible();
});

test('a picture that fails gives way to a drawing, for that account only', async ({ page }) => {
  await page.route('**/avatars/9001*', (route) => route.abort());
  await open(page, '?user=sample-teapot');
  await expect(page.locator('.avatar svg')).toBeVisible();
  await gather(page, 'old--');
  await expect(page.locator('.avatar img')).toBeVisible();
});

test('with no network, sample data is offered, marked and never stored', async ({ page }) => {
  const github = await open(page);
  github.fail('no-network');
  await gather(page, 'someone');
  await button(page, 'Use sample data').click();
  await expect(page.getByText('Sample data', { exact: true })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('only invented accounts');
  await expectAccessible(page);

  await button(page, 'sample-rate-limited').click();
  await expect(page.getByRole('alert')).toContainText(/rate limit.*lifts by \d\d:\d\d.*30 minutes/);
  await button(page, 'sample-org').click();
  await page.reload();
  await expect(page.getByText('all 42 public repositories')).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(github.requests).toHaveLength(1);
});
