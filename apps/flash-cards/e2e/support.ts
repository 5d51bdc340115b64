// What a learner sees and does, for the browser tests and the benchmark.
import { expect } from '@tea-core/tooling/playwright';

export const card = (page) => page.getByLabel('Card');
export const button = (page, name) => page.getByRole('button', { name });
export const count = (page, name) => page.getByLabel(name, { exact: true });

export async function open(page, query = '') {
  await page.goto(`./${query}`);
  await expect(card(page)).toHaveText('Wettervorhersage');
}

export const choose = (page, name, content, field = 'Import deck') =>
  page
    .getByLabel(field)
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

export async function load(page, address) {
  await page.getByLabel('Deck URL').fill(address);
  await page.keyboard.press('Enter');
}

/** Flips and grades one card for each digit. */
export async function answer(page, digits) {
  for (const digit of digits) {
    await page.keyboard.press('Space');
    await page.keyboard.press(digit);
  }
}

/** The keys that begin with a prefix in the app's database, after writing any that are given. */
export const storedKeys = (page, prefix, entries = {}) =>
  page.evaluate(
    ([prefix, entries]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('flash-cards');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('entries', 'readwrite');
          const table = transaction.objectStore('entries');
          for (const [key, text] of Object.entries(entries)) table.put(text, key);
          const keys = table.getAllKeys(IDBKeyRange.bound(prefix, `${prefix}\uffff`));
          transaction.oncomplete = () => resolve(keys.result);
          opening.result.close();
        };
      }),
    [prefix, entries],
  );

/** A write ends a moment after the page shows its outcome. */
export const expectStored = (page, prefix, length) =>
  expect.poll(async () => (await storedKeys(page, prefix)).length).toBe(length);
