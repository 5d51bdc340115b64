import { readdirSync, readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { answer, button, card, choose, count, load, open } from './support.ts';

const samples = new URL('../src/importing/reader/fixtures/', import.meta.url);
const CELLS = ['Übung', 'exercise', 'Straße', 'street, road', 'Käse', 'cheese'];

test('each way of saving a deck gives the same cards, from a file and from a URL', async ({
  page,
}) => {
  await open(page);
  for (const name of readdirSync(samples)) {
    const body = readFileSync(new URL(name, samples));
    // Servers often name the wrong character set, so it is the bytes that count.
    await page.route(`https://decks.test/${name}`, (route) =>
      route.fulfill({ body, contentType: 'text/plain; charset=utf-8' }),
    );
    for (const bring of [() => choose(page, name, body), () => load(page, `decks.test/${name}`)]) {
      await bring();
      await expect(page.getByRole('cell'), name).toHaveText(CELLS);
      await button(page, 'Cancel').press('Enter');
      await expect(page.getByLabel('Import deck')).toBeFocused();
    }
  }
});

test('a preview is corrected and added, and the same file again keeps progress', async ({
  page,
}) => {
  const file =
    'Kapitel 3\nfront;back;\nÜbung;f;exercise\nStraße;f;street, road\n;m;\nKäse;m;cheese';
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page);
  await page.getByLabel('Import deck').scrollIntoViewIfNeeded();
  await choose(page, 'cards.csv', file);
  await expect(page.getByRole('heading', { name: 'Preview of “cards.csv”' })).toBeInViewport();
  await expect(page.getByText('Line 5: The front has no text.')).toBeVisible();
  await expect(page.getByText('Which column is the back?')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Separator').selectOption('comma');
  await expect(page.getByRole('cell').first()).toHaveText('Straße;f;street');
  await page.getByLabel('Separator').selectOption('semicolon');
  await page.getByLabel('Back column').selectOption('Column 3: exercise');
  await expect(page.getByRole('cell')).toHaveText(CELLS);
  await button(page, 'Add cards').click();
  await expect(card(page)).toHaveText('Übung');
  await answer(page, '4');

  await choose(page, 'cards.csv', file);
  await button(page, 'Column 3 is the back').click();
  await expect(page.getByText('3 already there')).toBeVisible();
  await button(page, 'Add cards').click();
  await expect(page.getByText('3 cards imported')).toBeVisible();
  await page.reload();
  await expect(count(page, 'Learned')).toHaveText('1');
  await expect(count(page, 'New')).toHaveText('2');
});

test('over 20 MB is refused, from a file and from a URL', async ({ page }) => {
  const size = 20 * 1024 * 1024 + 1;
  await open(page);
  await page.getByLabel('Import deck').evaluate((field, size) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(size)], 'file.csv'));
    field.files = transfer.files;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }, size);
  await expect(page.getByRole('alert')).toContainText('“file.csv” is too largeThe limit is 20 MB');

  await page.route('https://decks.test/reply.csv', (route) =>
    route.fulfill({ body: 'a,b', headers: { 'content-length': String(size) } }),
  );
  await load(page, 'https://decks.test/reply.csv');
  await expect(page.getByRole('alert')).toContainText('“reply.csv” is too large');
  await expect(card(page)).toHaveText('Wettervorhersage');
});

test('when the reader cannot be loaded, a reload is offered', async ({ page }) => {
  await page.route(/reader-.*\.js/, (route) => route.abort(), { times: 1 });
  await page.goto('./?name=Ada');
  await expect(page.getByRole('alert')).toContainText('the part of this app that reads decks');
  await page.getByRole('link', { name: 'Reload the page' }).click();
  await expect(card(page)).toHaveText('Wettervorhersage');
  await expect(page.getByLabel('Your name')).toHaveValue('Ada');
});
