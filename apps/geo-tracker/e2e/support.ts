// For Playwright: a receiver that the test controls, and a way into the app's database.
import { expect } from '@tea-core/tooling/playwright';

/**
 * Chromium's own emulation stamps each position with the real time, so an hour's walk would take an
 * hour. This stands in for `navigator.geolocation` in every tab, and says only what it is given.
 */
export const installReceiver = (context) =>
  context.addInitScript(() => {
    const listeners = new Map();
    let lastId = 0;
    const listen = (once) => (found, failed) => {
      listeners.set(++lastId, { found, failed, once });
      return lastId;
    };
    Object.defineProperty(navigator, 'geolocation', {
      value: {
        getCurrentPosition: listen(true),
        watchPosition: listen(false),
        clearWatch: (id) => listeners.delete(id),
      },
    });
    window.receive = (reading) => {
      for (const [id, { found, failed, once }] of [...listeners]) {
        if (once) listeners.delete(id);
        if ('code' in reading) failed(reading);
        else found({ coords: reading, timestamp: reading.time });
      }
    };
  });

/** Gives a tab some fixes, or errors such as `{ code: 3 }`. */
export const receive = (page, readings) =>
  page.evaluate((json) => {
    for (const reading of JSON.parse(json)) window.receive(reading);
  }, JSON.stringify(readings));

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function startRecording(page) {
  await button(page, 'Record').click();
  await expect(button(page, 'Stop')).toBeVisible();
}

/** Writes some entries, by key, and gives all that are then stored. */
export const database = (page, entries = {}) =>
  page.evaluate(
    (json) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open('geo-tracker', 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore('entries');
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const table = opening.result.transaction('entries', 'readwrite').objectStore('entries');
          for (const [key, text] of Object.entries(JSON.parse(json))) table.put(text, key);
          const [keys, texts] = [table.getAllKeys(), table.getAll()];
          table.transaction.oncomplete = () =>
            resolve(Object.fromEntries(keys.result.map((key, at) => [key, texts.result[at]])));
          opening.result.close();
        };
      }),
    JSON.stringify(entries),
  );

export const storedRows = async (page) =>
  Object.entries(await database(page))
    .filter(([key]) => key.startsWith('geo-tracker:page/'))
    .flatMap(([, text]) => JSON.parse(text).data);

/** Saves are made in order and Stop saves the session last, so after that nothing is in flight. */
export async function stopRecording(page) {
  await button(page, 'Stop').click();
  await expect
    .poll(async () => (await database(page))['geo-tracker:session'])
    .toContain('"countedTo":null');
}

/** How many columns and rows of pixels in view have some of the track in them. */
export const paintedTrack = (page) =>
  page.locator('#map').evaluate((map) => {
    const view = map.getBoundingClientRect();
    const [xs, ys] = [new Set(), new Set()];
    for (const canvas of map.querySelectorAll('canvas')) {
      const { left, top } = canvas.getBoundingClientRect();
      const { data, width } = canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width, canvas.height);
      for (let pixel = 0; pixel < data.length / 4; pixel++) {
        if (data[4 * pixel + 3] === 0) continue;
        const [x, y] = [left + (pixel % width), top + Math.floor(pixel / width)];
        if (x < view.left || x > view.right || y < view.top || y > view.bottom) continue;
        xs.add(x);
        ys.add(y);
      }
    }
    return { width: xs.size, height: ys.size };
  });

export const importFile = (page, text, name = 'ride.gpx') =>
  page
    .getByLabel('Import track')
    .setInputFiles({ name, mimeType: 'application/gpx+xml', buffer: Buffer.from(text) });
