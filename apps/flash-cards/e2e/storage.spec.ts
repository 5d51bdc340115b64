import { downloadOf, expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { answer, button, card, choose, count, expectStored, open, storedKeys } from './support.ts';

test('two tabs share their grades', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([open(page), open(other)]);
  await answer(page, '4');
  await expect(card(other)).toHaveText('Kühlschrank');
  await answer(other, '3');
  await expect(card(page)).toHaveText('Handschuh');
  for (const tab of [page, other]) await expect(count(tab, 'New')).toHaveText('28');
});

test('a backup brings back a removed deck, and a damaged one changes nothing', async ({ page }) => {
  await open(page);
  await answer(page, '434');
  const backup = await downloadOf(page, 'Back up');
  expect(backup.name).toMatch(/^flash-cards-\d{4}-\d\d-\d\d\.json$/);
  await button(page, 'Remove deck').click();
  await button(page, 'Yes, remove it').click();
  await expectStored(page, 'flash-cards:', 0);

  await choose(page, backup.name, backup.text.slice(0, -9), 'Restore a backup');
  await expect(page.getByRole('alert')).toContainText('That backup is damaged');
  await expect(page.getByText('No deck is open')).toBeVisible();

  await choose(page, backup.name, backup.text, 'Restore a backup');
  await expect(page.getByText('It has 30 cards in 1 deck.')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByText('The backup is restored')).toBeVisible();
  await page.reload();
  await expect(card(page)).toHaveText('Staubsauger');
  const again = await downloadOf(page, 'Back up');
  expect(JSON.parse(again.text).decks).toEqual(JSON.parse(backup.text).decks);
});

test('damaged and newer records are kept aside and reported', async ({ page }) => {
  await open(page);
  await expectStored(page, 'flash-cards:deck/', 1);
  await storedKeys(page, '', {
    'flash-cards:deck/Future': '{"version":3,"data":{}}',
    'flash-cards:progress/German\tWettervorhersage': '{"version":1,"da',
  });
  await open(page);
  await expect(page.getByRole('alert')).toHaveText([
    /A newer version of this app saved one of your decks/,
    /Could not read a card’s progress/,
  ]);
  await expectStored(page, 'kept-aside:', 2);
  await expectAccessible(page);
});

const FAULTS = {
  async full(page, site) {
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(site);
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  },
  blocked: (page) =>
    page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException('', 'SecurityError');
      };
      for (const name of ['indexedDB', 'localStorage']) {
        Object.defineProperty(window, name, { get: refuse });
      }
    }),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`${name} storage is reported, and studying goes on`, async ({ page, site }) => {
    // Any page of the site will do to be on its origin before the app first stores anything.
    await page.goto('./decks/german.json');
    await fault(page, site);
    await open(page);
    await answer(page, '4');
    await expect(page.getByRole('alert')).toContainText(`storage is ${name}`);
    await expect(card(page)).toHaveText('Kühlschrank');
    const { text } = await downloadOf(page, 'Save a copy');
    expect(JSON.parse(text).decks[0].cards[0].progress.reviews).toBe(1);
  });
}
