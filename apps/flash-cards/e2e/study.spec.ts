import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { answer, button, card, choose, count, expectStored, open } from './support.ts';

test('the default deck comes over HTTP, and Flip turns a card with the name on it', async ({
  page,
  site,
}) => {
  const asked = page.waitForRequest(/german/);
  await open(page, '?name=%3Cb%3EAda');
  expect([(await asked).method(), (await asked).url()]).toEqual([
    'GET',
    `${site}decks/german.json`,
  ]);
  await expect(page.getByLabel('Study').getByText('<b>Ada')).toBeVisible();
  await expect(page.getByLabel('Import deck')).toBeInViewport();
  await button(page, 'Flip').click();
  await expect(card(page)).toHaveText('Weather forecast');
  await expectAccessible(page);

  await page.getByLabel('Your name').fill('');
  await page.keyboard.type('Grace 3');
  await expect(card(page)).toHaveText('Weather forecast');
  await page.reload();
  await expect(page.getByLabel('Study').getByText('Grace 3')).toBeVisible();
});

test('keys study, undo and survive a reload, with no need of the reader', async ({ page }) => {
  await page.clock.install();
  await open(page);
  await answer(page, '441');
  await expectStored(page, 'flash-cards:progress/', 3);
  await page.keyboard.press('Control+z');
  await expectStored(page, 'flash-cards:progress/', 2);
  await expect(card(page)).toHaveText('Handschuh');
  await expect(button(page, 'Flip')).toBeFocused();

  // After a click on a grade, Space must flip the next card, not press that grade again.
  await page.keyboard.press('Space');
  await button(page, 'Good 10 min').click();
  await page.keyboard.press('Space');
  await expect(card(page)).toHaveText('Vacuum cleaner');
  await expectStored(page, 'flash-cards:progress/', 3);

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.reload();
  await expect(count(page, 'Learned')).toHaveText('2');
  await expect(count(page, 'Due')).toHaveText('0');
  await page.clock.fastForward('10:00');
  await expect(count(page, 'Due')).toHaveText('1');
  expect(requests.filter((url) => /reader|german/.test(url))).toEqual([]);
});

test('long text stays text and fits, through to the end of a deck and its removal', async ({
  page,
}) => {
  const long = `<img src=x onerror=alert(1)>${'w'.repeat(300)}`;
  await open(page);
  await choose(page, `${'n'.repeat(80)}.json`, JSON.stringify({ front: long, back: 'b' }));
  await button(page, 'Add cards').click();
  await expect(card(page)).toHaveText(long);
  await button(page, 'Remove deck').click();
  await expectAccessible(page);
  await button(page, 'Keep it').click();
  await expect(button(page, 'Remove deck')).toBeFocused();

  await button(page, 'Flip').click();
  await button(page, 'Easy').click();
  await expect(page.getByText('All done for now')).toBeVisible();
  await expect(page.getByLabel('Study')).toBeFocused();

  await button(page, 'Remove deck').click();
  await button(page, 'Yes, remove it').click();
  await expect(card(page)).toHaveText('Wettervorhersage');
});
