import { expect, offlineTest as test } from '@tea-core/tooling/playwright';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('with no network, it opens a bundled deck, and an import holds back an update', async ({
  page,
  context,
  deployment,
}) => {
  await deployment.install(page);
  await expect(page.getByLabel('Card', { exact: true })).toHaveText('Wettervorhersage');
  await deployment.publishUpdate(page);
  await deployment.goOffline();

  const other = await context.newPage();
  await other.goto(new URL('?deck=decks/tea.json', page.url()).href);
  await expect(other.getByLabel('Card', { exact: true })).toHaveText(/Model/);
  await expect(button(other, 'Update')).toBeVisible();
  await other
    .getByLabel('Import deck')
    .setInputFiles({ name: 'tea.csv', mimeType: 'text/csv', buffer: Buffer.from('Tee,Tea') });
  await expect(button(other, 'Add cards')).toBeVisible();
  await expect
    .poll(() => other.evaluate(async () => (await navigator.locks.query()).held))
    .toContainEqual(expect.objectContaining({ name: expect.stringMatching(/^busy:/) }));

  await button(page, 'Update').click();
  await expect(page.getByText('This app is running in another tab')).toBeVisible();
});
