import { standIn } from '@tea-core/tooling/playwright';

/** Opens the app with the sample API answering at GitHub's address. */
export async function open(page, query = '') {
  const github = await standIn(page, 'https://api.github.com', '/github');
  await page.goto(`./${query}`);
  return github;
}

export const button = (page, name) => page.getByRole('button', { name });
export const heading = (page, name) => page.getByRole('heading', { name, exact: true });
export const rows = (page) =>
  page.getByRole('list', { name: 'Repositories' }).getByRole('listitem');

export async function gather(page, text) {
  await page.getByLabel('Username').fill(text);
  await button(page, 'Gather data').click();
}
