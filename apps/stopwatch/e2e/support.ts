export const NOON = Date.parse('2025-01-01T12:00:00Z');

/** Sets the clock to some milliseconds past noon, in all tabs. It stays there; timers go on. */
export const setClock = (page, ms) => page.clock.setFixedTime(NOON + ms);

export async function openAtNoon(page) {
  await setClock(page, 0);
  await page.goto('./');
}

export async function pressAt(page, ms, name) {
  await setClock(page, ms);
  await button(page, name).click();
}

export const elapsed = (page) => page.getByLabel('Elapsed');

export const button = (page, name) => page.getByRole('button', { name });

export const lapRows = (page) => page.locator('tbody tr');

/** What storage holds after a run of laps of a second each. */
export function storedLaps(count) {
  const run = NOON - count * 1000;
  return Array.from({ length: count }, (_, index) => {
    const data = { run, serial: index + 1, total: (index + 1) * 1000 };
    return [
      `stopwatch:laps/${run}-${data.serial}-${data.total}`,
      JSON.stringify({ version: 1, data }),
    ];
  });
}

export const store = (page, entries) =>
  page.evaluate((entries) => {
    for (const [key, text] of entries) localStorage.setItem(key, text);
  }, entries);
