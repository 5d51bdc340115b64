import { expect, expectAccessible, FAULTS, standIn, test } from '@tea-core/tooling/playwright';
import { button, card, expectStored, load, open } from './support.ts';

const MESSAGES = {
  'no-network': 'Could not reach the deck’s server',
  'no-answer': 'took too long to answer',
  'stalled-body': 'took too long to answer',
  404: 'has nothing at that address',
  429: 'too many requests',
  500: 'is having trouble',
  'sign-in-page': 'perhaps one that asks you to sign in',
  'wrong-shape': 'This JSON holds no cards',
  empty: 'an empty list',
};

/** At this host, a deck's one card has the name of its file on the front. */
async function deckHost(page) {
  await page.route('https://decks.test/*', (route) =>
    route.fulfill({ json: { front: route.request().url().split('/').at(-1), back: 'back' } }),
  );
  return standIn(page, 'https://decks.test', null);
}

for (const fault of FAULTS) {
  test(`${fault}: the first deck, a bundled deck and a typed address`, async ({ page, site }) => {
    const alert = page.getByRole('alert');
    await page.clock.install();
    const bundled = await standIn(page, `${site}decks/`, null);
    const host = await deckHost(page);

    async function failsThenRecovers(server, ask, expectKept) {
      server.fail(fault);
      await ask();
      await server.passTimeout();
      await expect(alert).toContainText(MESSAGES[fault]);
      await expectKept();
      server.recover();
      await button(page, 'Try again').click();
      await expect(alert).toBeHidden();
    }

    await failsThenRecovers(
      bundled,
      () => page.goto('./'),
      () => expect(page.getByLabel('Import deck')).toBeVisible(),
    );
    await expect(card(page)).toHaveText('Wettervorhersage');

    await failsThenRecovers(
      bundled,
      () => button(page, 'Spanish').click(),
      () => expect(card(page)).toHaveText('Wettervorhersage'),
    );
    await expect(card(page)).toHaveText('Buenos días');

    await load(page, 'https://decks.test/first');
    await expect(page.getByRole('cell').first()).toHaveText('first');
    await failsThenRecovers(
      host,
      () => load(page, 'https://decks.test/second'),
      async () => {
        await expect(page.getByLabel('Deck URL')).toHaveValue('https://decks.test/second');
        await expect(page.getByRole('cell').first()).toHaveText('first');
        await expect(card(page)).toHaveText('Buenos días');
      },
    );
    await expect(page.getByRole('cell').first()).toHaveText('second');
  });
}

test('of replies that come out of order, the one asked for last stays', async ({ page, site }) => {
  const bundled = await standIn(page, `${site}decks/`, null);
  const host = await deckHost(page);
  const releases = [bundled.hold(/spanish/), host.hold(/slow/)];
  const aborted = [];
  page.on('requestfailed', (request) => aborted.push(request.url().split('/').at(-1)));
  await open(page);

  await button(page, 'Spanish').click();
  await expect.poll(() => bundled.requests.length).toBe(2);
  await button(page, 'Capitals').click();
  await expect(card(page)).toHaveText('Australia');
  await load(page, 'https://decks.test/slow');
  await expect.poll(() => host.requests.length).toBe(1);
  await load(page, 'https://decks.test/quick');
  await expect(page.getByRole('cell').first()).toHaveText('quick');

  await Promise.all(releases.map((release) => release()));
  await expect.poll(() => aborted).toEqual(['spanish.tsv', 'slow']);
  await expect(card(page)).toHaveText('Australia');
  await expect(page.getByRole('cell').first()).toHaveText('quick');
});

test('?deck= is fetched in place of the default, and a bad one is explained', async ({ page }) => {
  const host = await deckHost(page);
  await page.goto('./?deck=https://decks.test/linked');
  await expect(card(page)).toHaveText('linked');
  expect(host.requests.map((request) => request.url())).toEqual(['https://decks.test/linked']);
  await expectStored(page, 'flash-cards:deck/', 1);

  await page.goto('./?deck=ftp://decks.test/linked');
  await expect(page.getByRole('alert')).toContainText('That is not a web address');
  await expectAccessible(page);
  await button(page, 'linked 1 card').click();
  await expect(card(page)).toHaveText('linked');
  await expect(page.getByRole('alert')).toBeHidden();
});
