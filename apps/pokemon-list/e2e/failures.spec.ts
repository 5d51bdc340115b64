// The three requests under faults, and then with their replies out of order.
import { expect, FAULTS, test } from '@tea-core/tooling/playwright';
import { pokedex } from './support.ts';

const MESSAGES = {
  'no-network': 'Could not reach PokéAPI',
  'no-answer': 'PokéAPI took too long to answer',
  'stalled-body': 'PokéAPI took too long to answer',
  404: 'PokéAPI has nothing at that address',
  429: 'PokéAPI has had too many requests',
  500: 'PokéAPI is having trouble',
  'sign-in-page': 'It is not JSON',
  'wrong-shape': 'Unexpected data from PokéAPI',
  empty: 'PokéAPI sent an empty list',
};

async function expectFailure(page, message, consequence) {
  const alert = page.getByRole('alert');
  await expect(alert).toContainText(message);
  await expect(alert).toContainText(consequence);
  await expect(alert.getByRole('button')).toHaveText(['Try again', 'Use sample data']);
}

function tryAgain(page, api) {
  api.recover();
  return page.getByRole('button', { name: 'Try again' }).click();
}

for (const fault of FAULTS) {
  test.describe(fault, () => {
    test.beforeEach(({ page }) => page.clock.install());

    test('the list', async ({ page }) => {
      const { api, search, names, finder } = await pokedex(page);
      api.fail(fault);
      await page.goto('./');
      await search.fill('mr mime');
      await api.passTimeout();
      await expectFailure(page, MESSAGES[fault], 'The Pokédex could not be loaded.');

      await tryAgain(page, api);
      await expect(names).toHaveText(['Mr. Mime']);
      await expect(finder).toBeFocused();
    });
  });
}

// The requests share their handling of failures, but each has its own idea of an empty reply.
for (const fault of ['no-answer', 'wrong-shape', 'empty']) {
  test.describe(`${fault}, with the list on show`, () => {
    test.beforeEach(({ page }) => page.clock.install());

    test('a type, for the filter and for weaknesses', async ({ page }) => {
      const { api, search, type, names, card, heading, chips } = await pokedex(page);
      await page.goto('./?q=chari&type=flying');
      await expect(names).toHaveText(['Charizard']);
      api.fail(fault, /type/);
      await type.selectOption('Dragon');
      await api.passTimeout();
      await expectFailure(page, MESSAGES[fault], 'the list still shows the Flying type.');
      await expect(names).toHaveText(['Charizard']);
      await expect(search).toHaveValue('chari');
      await tryAgain(page, api);
      await expect(names).toHaveText(['Mega Charizard X']);

      api.fail(fault, /type/);
      await card('Mega Charizard X').click();
      await api.passTimeout();
      await expectFailure(page, MESSAGES[fault], 'Weaknesses could not be worked out.');
      await expect(heading).toHaveText('Mega Charizard X');
      await tryAgain(page, api);
      await expect(chips('Weak to')).toHaveText(['Dragon ×2', 'Ground ×2', 'Rock ×2']);
    });

    test('a detail', async ({ page }) => {
      const { api, search, names, card, heading, chips, detail } = await pokedex(page);
      await page.goto('./?q=mew&pokemon=151');
      await expect(chips('Weak to')).toHaveCount(3);
      await expect(names).toHaveCount(2);
      api.fail(fault);
      if (fault === 'empty') {
        // A service with nothing in it answers 404 for one Pokémon, so this one is emptied here.
        const json = { id: 150, name: 'mewtwo', types: [], stats: [] };
        await page.route(/pokemon\/150$/, (route) => route.fulfill({ json }), { times: 1 });
      }
      await card('Mewtwo').click();
      await api.passTimeout();
      await expectFailure(
        page,
        MESSAGES[fault],
        'Mewtwo could not be loaded, so this is still Mew.',
      );
      await expect(heading).toHaveText('Mew');
      await expect(names).toHaveText(['Mew', 'Mewtwo']);
      await expect(search).toHaveValue('mew');

      await tryAgain(page, api);
      await expect(heading).toHaveText('Mewtwo');
      await expect(detail).toBeFocused();
    });
  });
}

test.describe('out of order', () => {
  /** A reply is cached just before it reaches `update`, which tells when a late one has. */
  const expectCached = (page, name, key) =>
    expect
      .poll(() => page.evaluate((name) => localStorage.getItem(`pokemon-list:${name}`), name))
      .toContain(`"key":"${key}"`);

  test('the list, after the type and the detail', async ({ page }) => {
    const { api, search, names, heading, count } = await pokedex(page);
    const release = api.hold(/limit=/);
    await page.goto('./?type=water&pokemon=7');
    await expect(heading).toHaveText('Squirtle');
    await expectCached(page, 'types', 'water');
    await expect(count).toHaveText('Loading the Pokédex…');
    await search.fill('tort');

    await release();
    await expect(names).toHaveText(['Wartortle']);
    await expect(heading).toHaveText('Squirtle');
    await expect(search).toBeFocused();
  });

  test('a type, after the one chosen next', async ({ page }) => {
    const { api, type, names, count } = await pokedex(page);
    const release = api.hold(/fire/);
    await page.goto('./?type=fire');
    await expect(count).toHaveText('Loading the Fire type…');
    await type.selectOption('Water');
    await expect(names.first()).toHaveText('Squirtle');

    await release();
    await expectCached(page, 'types', 'fire');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(count).toContainText('Water type');
    await expect(names.first()).toHaveText('Squirtle');
  });

  test('a detail, after the one chosen next', async ({ page }) => {
    const { api, card, heading, detail } = await pokedex(page);
    const release = api.hold(/pokemon\/1$/);
    await page.goto('./?pokemon=1');
    await expect(detail).toContainText('Loading Bulbasaur…');
    await card('Ivysaur').click();
    await expect(heading).toHaveText('Ivysaur');

    await release();
    await expectCached(page, 'pokemon', '1');
    await expect(page).toHaveTitle(/^Ivysaur/);
    await expect(heading).toHaveText('Ivysaur');
  });
});
