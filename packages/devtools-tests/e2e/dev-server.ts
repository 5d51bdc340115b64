// A dev server for a copy of the app, with nothing in it left to timing.
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createServer } from 'vite';
import { test as base } from './copy.ts';

export const test = base.extend({
  server: async ({ copy }, use) => {
    const server = await createServer({
      root: copy.root,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0, watch: { ignored: () => true } },
      // A dependency that Vite came upon later would make it reload the page.
      optimizeDeps: { noDiscovery: true, include: ['rxjs'] },
    });
    await server.listen();
    await use(server);
    await server.close();
  },

  baseURL: ({ server }, use) => use(server.resolvedUrls.local[0]),

  // A file watcher may see a file half written, and drops a change that comes within 50 ms of the
  // last. So it watches nothing, and the server is told of each save.
  save: ({ copy, server }, use) =>
    use(async (file, from, to) => {
      await copy.edit(file, from, to);
      server.watcher.emit('change', join(copy.root, file));
    }),
});

/** Opens a page, and waits until it would hear of a save. */
export async function openConnected(page: Page, address: string) {
  const connected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
  await page.goto(address);
  await connected;
}
