import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { API, pokedex, SPRITES } from './support.ts';

const addresses = ({ requests }) => requests.map((request) => request.url());

test('the list comes from one plain request to PokéAPI, and rows fetch only pictures', async ({
  page,
}) => {
  const { api, sprites, names, count } = await pokedex(page);
  await page.goto('./');
  await expect(count).toHaveText('1,032 Pokémon');
  expect((await names.allTextContents()).slice(0, 5)).toEqual([
    'Bulbasaur',
    'Ivysaur',
    'Venusaur',
    'Charmander',
    'Charmeleon',
  ]);
  await expectAccessible(page);

  expect(addresses(api)).toEqual([`${API}/api/v2/pokemon?limit=100000`]);
  expect([api.requests[0].method(), api.requests[0].postData()]).toEqual(['GET', null]);
  expect(addresses(sprites)).toContain(`${SPRITES}/pokemon/1.png`);
  await expect(page.getByText('Sample data')).toBeHidden();
});

test('the search forgives, and a picture goes by id and not by place', async ({ page }) => {
  const { search, names, card } = await pokedex(page);
  await page.goto('./');
  for (const [text, found] of [
    ['mr mime', ['Mr. Mime']],
    ['flabebe', ['Flabébé']],
    ['nidoran', ['Nidoran♀', 'Nidoran♂']],
    ['#025', ['Pikachu']],
    ['<img src=x>', []],
    ['deoxys', ['Deoxys', 'Deoxys', 'Deoxys', 'Deoxys']],
  ]) {
    await search.fill(text);
    await expect(names).toHaveText(found);
  }
  await expect(card('Normal').locator('img')).toHaveAttribute('src', `${SPRITES}/pokemon/386.png`);
  await expect(card('Attack').locator('img')).toHaveAttribute(
    'src',
    `${SPRITES}/pokemon/10001.png`,
  );
});

test('a detail shows artwork, stats and weaknesses, and a reload asks for nothing', async ({
  page,
}) => {
  const { api, detail, card, chips, heading } = await pokedex(page);
  await page.goto('./');
  await card(/^Charizard/).click();
  await expect(chips('Weak to')).toHaveText(['Rock ×4', 'Electric ×2', 'Water ×2']);
  await expect(chips('Immune to')).toHaveText(['Ground ×0']);
  await expect(detail.getByRole('row', { name: 'Sp. Atk 109' })).toBeVisible();
  await expect(detail.getByRole('img')).toHaveAttribute(
    'src',
    `${SPRITES}/pokemon/other/official-artwork/6.png`,
  );
  await expect(detail).toContainText('90.5 kg');
  await expect(detail).not.toContainText('Height');
  await expect(page).toHaveTitle('Charizard · Pokémon list');
  await expectAccessible(page);

  await page.reload();
  await expect(heading).toHaveText('Charizard');
  await expect(chips('Immune to')).toHaveCount(1);
  expect(addresses(api).slice(1).sort()).toEqual(
    ['pokemon/6', 'type/fire', 'type/flying'].map((path) => `${API}/api/v2/${path}`),
  );
});

test('the address holds the search, the filter and the choice, through Back and Forward', async ({
  page,
}) => {
  const { search, type, names, card, heading, detail } = await pokedex(page);
  await page.goto('./?ref=friend');
  await search.pressSequentially('char');
  await type.selectOption('Flying');
  await expect(names).toHaveText(['Charizard']);
  await expect(card('Charizard')).toHaveAttribute(
    'href',
    '?ref=friend&q=char&type=flying&pokemon=6',
  );
  await card('Charizard').click();
  await expect(page).toHaveURL('./?ref=friend&q=char&type=flying&pokemon=6');
  await expect(detail).toBeFocused();

  await page.goBack();
  await expect(card('Charizard')).toBeFocused();
  await page.goBack();
  await expect(type).toHaveValue('');
  await page.goBack();
  await expect(search).toHaveValue('');
  for (let step = 0; step < 3; step++) await page.goForward();
  await expect(heading).toHaveText('Charizard');
  await expect(search).toHaveValue('char');

  await detail.getByRole('link', { name: 'Fire' }).click();
  await expect(page).toHaveURL('./?ref=friend&type=fire');
  await expect(names.first()).toHaveText('Charmander');
});

test('a link far down the list shows its card, and Next keeps the focus', async ({ page }) => {
  const { card, heading, count } = await pokedex(page);
  await page.goto('./?pokemon=772');
  await expect(card('Type: Null')).toBeInViewport();
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  await expect(heading).toHaveText('Silvally');
  await page.keyboard.press('Enter');
  await expect(heading).toHaveText('Minior');
  await expect(card('Minior')).toBeInViewport();

  await page.goto('./?type=rock&pokemon=774');
  await expect(count).toContainText('Rock type');
  await expect(card('Minior')).toBeInViewport();
});

test('on a phone, Back returns to the same place in the list', async ({ page }) => {
  const { scroller, card, finder, heading } = await pokedex(page);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('./');
  await scroller.evaluate((element) => element.scrollTo(0, 6200));
  await card('Mewtwo').click();
  await expect(heading).toBeInViewport();
  await expect(finder).toBeHidden();

  await page.goBack();
  await expect(card('Mewtwo')).toBeFocused();
  await expect(card('Mewtwo')).toBeInViewport();
  await expect(scroller).toHaveJSProperty('scrollTop', 6200);
});

test('the keyboard reaches both ends, and the focus outlives a scroll', async ({ page }) => {
  const { card, scroller, search, heading } = await pokedex(page);
  await page.goto('./');
  await card('Bulbasaur').focus();
  for (let step = 0; step < 50; step++) await page.keyboard.press('Tab');
  await expect(card('Dugtrio')).toBeFocused();
  await page.keyboard.press('End');
  await expect(card('Limited Build')).toBeInViewport();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowDown');
  await expect(card('Charmeleon')).toBeFocused();

  await scroller.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(card('Pecharunt')).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(heading).toHaveText('Charmeleon');
  await page.keyboard.press('Escape');
  await expect(card('Charmeleon')).toBeFocused();

  await scroller.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(card('Pecharunt')).toBeInViewport();
  await search.fill('a');
  await expect(card('Arbok')).toBeInViewport();
});

test('a missing picture gives way to a drawing', async ({ page }) => {
  const { card, detail } = await pokedex(page);
  await page.goto('./?q=rotom&pokemon=10008');
  await expect(detail.getByRole('img', { name: 'No picture of Rotom (Heat)' })).toBeVisible();
  await expect(card('Heat').locator('svg')).toBeVisible();
  await expect(card('Heat').locator('img')).toHaveCount(0);
});

test('sample data is offered after a failure, is marked, and is never stored', async ({ page }) => {
  const { api, search, heading } = await pokedex(page);
  api.fail('no-network');
  await page.goto('./?q=mew');
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Use sample data' }).click();
  await expect(page).toHaveURL('./?q=mew&source=sample');
  await page.reload();
  await expect(page.getByText('Mewtwo')).toBeVisible();
  await search.press('Enter');
  await expect(heading).toHaveText('Mew');
  await expect(page.getByText('Sample data', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  expect(api.requests).toHaveLength(1);
});

test('with storage really full, the app says so and goes on', async ({ page }) => {
  const { names } = await pokedex(page);
  await page.addInitScript(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
      } catch {
        // The next, smaller piece may still fit.
      }
    }
  });
  await page.goto('./');
  await expect(page.getByText('storage is full')).toBeVisible();
  await expect(names.first()).toHaveText('Bulbasaur');
});

test('the hint in the search field fits at 320 px', async ({ page }) => {
  const { search, count } = await pokedex(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./');
  await expect(count).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  // A placeholder that is cut off cannot be measured, but the same text as a value can.
  await search.fill(await search.getAttribute('placeholder'));
  expect(await search.evaluate((field) => field.scrollWidth - field.clientWidth)).toBe(0);
});
