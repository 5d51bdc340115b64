import { expect, median, report, test } from '@tea-core/tooling/playwright';
import { API, pokedex } from '../e2e/support.ts';

const ENTRIES = 1351;
const FRAME = 1000 / 60;
const ROUNDS = 10;
const SEARCHES = ['charizard', 'mr mime', 'a', '#025', 'mega x'];

/** Opens the app on the sample list, filled up with invented forms to the size of the real one. */
async function openWholeList(page) {
  const parts = await pokedex(page);
  const reply = await page.request.get('/sample-api/pokeapi/api/v2/pokemon?limit=100000');
  const { results } = await reply.json();
  const forms = results.slice(0, ENTRIES - results.length).map(({ name }, index) => ({
    name: `${name}-mega`,
    url: `${API}/api/v2/pokemon/${11_000 + index}/`,
  }));
  await page.route(/limit=/, (route) =>
    route.fulfill({ json: { results: [...results, ...forms] } }),
  );
  await page.goto('./?source=sample&pokemon=6');
  await expect(parts.count).toHaveText('1,351 Pokémon');
  await expect(parts.chips('Weak to')).toHaveCount(3);
  return parts;
}

/** Milliseconds from an edit to the end of its layout, and the count that then shows. */
const edit = (search, text) =>
  search.evaluate(async (field, text) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    field.value = text;
    field.dispatchEvent(new InputEvent('input', { bubbles: true }));
    document.querySelector('.cards > :last-child')?.getBoundingClientRect();
    document.body.getBoundingClientRect();
    const time = performance.now() - start;
    return { time, count: document.querySelector('#finder [role=status]').textContent };
  }, text);

function reportTimes(what, times) {
  const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
  report(
    `${what} (script, style and layout)`,
    `median ${median(times).toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms`,
    { target: `95% within ${FRAME.toFixed(1)} ms`, met: slow <= FRAME },
  );
}

test('a keystroke in the search, and clearing it', async ({ page }) => {
  const { search } = await openWholeList(page);
  const keystrokes = [];
  const clearings = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const text of SEARCHES) {
      let last = null;
      for (let length = 1; length <= text.length; length++) {
        last = await edit(search, text.slice(0, length));
        keystrokes.push(last.time);
      }
      expect(last.count).toMatch(/^[1-9]\d* of 1,351/);
      const cleared = await edit(search, '');
      expect(cleared.count).toBe('1,351 Pokémon');
      clearings.push(cleared.time);
    }
  }
  reportTimes('A keystroke over 1,351 Pokémon', keystrokes);
  reportTimes('Clearing the search', clearings);
});

test('every entry is reached by scrolling, and by Tab', async ({ page }) => {
  const { scroller, card } = await openWholeList(page);
  const scrolledTo = await scroller.evaluate(async (box) => {
    const seen = new Set();
    const { top, bottom } = box.getBoundingClientRect();
    for (let y = 0; y < box.scrollHeight; y += box.clientHeight / 2) {
      box.scrollTo(0, y);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      for (const link of box.querySelectorAll('a')) {
        const place = link.getBoundingClientRect();
        if (place.top >= top && place.bottom <= bottom) seen.add(link.id);
      }
    }
    box.scrollTo(0, 0);
    return seen.size;
  });
  expect(scrolledTo).toBe(ENTRIES);

  await scroller.evaluate((box) => {
    window.focused = new Set();
    box.addEventListener('focusin', ({ target }) => window.focused.add(target.id));
  });
  await card('Bulbasaur').focus();
  for (let step = 1; step < ENTRIES; step++) await page.keyboard.press('Tab');
  expect(await page.evaluate(() => window.focused.size)).toBe(ENTRIES);
  report('Entries reached by scrolling, and by Tab', `${ENTRIES} of ${ENTRIES}`);
});
