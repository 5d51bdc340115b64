// The worker, WebAssembly and the media database, which only a browser has.
import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { basic, buildPackage, noteType, picture, sound } from '../src/fixtures/packages.ts';
import { button, card, choose, open } from './support.ts';

const hostile = noteType(
  ['Word'],
  [
    [
      `{{Word}}<script>fetch('/ran')</script><img src="/fetched" onerror="fetch('/ran')"><iframe src="/fetched"></iframe><link rel="stylesheet" href="/fetched"><p style="background:url(/fetched)"><img src="a.svg">`,
      'back',
    ],
  ],
  '.card { background: url(/fetched) }',
);
const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="fetch('/ran')"><image href="/fetched"/></svg>`;

const contents = {
  notes: [
    { type: basic, fields: ['Hund<img src="a.png">[sound:a.wav]', 'dog'] },
    { type: hostile, fields: ['Katze'] },
  ],
  media: { 'a.png': picture, 'a.wav': sound, 'a.svg': Buffer.from(drawing) },
};

async function expectMedia(page) {
  await expect(card(page).getByRole('img', { name: 'Picture', exact: true })).toHaveJSProperty(
    'naturalWidth',
    1,
  );
  await expect(page.getByLabel('Sound 1')).toHaveJSProperty('duration', 0.1);
}

test('a package’s media show, and come back from a backup; its markup runs and fetches nothing', async ({
  page,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await open(page);
  expect(requests.filter((url) => /worker|wasm/.test(url))).toEqual([]);

  await choose(page, 'pets.apkg', await buildPackage(contents));
  await expect(page.getByText('1 card has a script, which is never run.')).toBeVisible();
  await button(page, 'Add cards').click();
  await expectMedia(page);

  const download = page.waitForEvent('download');
  await button(page, 'Back up').click();
  const backup = await readFile(await (await download).path());
  await button(page, 'Remove deck').click();
  await button(page, 'Yes, remove it').click();
  await expect.poll(() => storedFiles(page)).toBe(0);

  await choose(page, 'backup.zip', backup, 'Restore a backup');
  await page.getByRole('button', { name: 'Restore', exact: true }).click();
  await button(page, /^Words/).click();
  await expectMedia(page);
  await button(page, 'Flip').click();
  await button(page, /^Easy/).click();
  await expect(card(page).getByRole('img', { name: 'Picture', exact: true })).toHaveJSProperty(
    'naturalWidth',
    9,
  );
  expect(requests.filter((url) => /^http.*\/(ran|fetched)$/.test(url))).toEqual([]);

  await button(page, 'Browse').click();
  await expectAccessible(page);
  await button(page, 'Edit “Hund”').click();
  await expect(page.getByRole('textbox', { name: 'Front' })).toBeFocused();
  await expectAccessible(page);
});

const storedFiles = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('flash-cards-media');
        opening.onsuccess = () => {
          const counting = opening.result.transaction('files').objectStore('files').count();
          counting.onsuccess = () => resolve(counting.result);
          opening.result.close();
        };
      }),
  );
