// For tests of an app with its service worker, which all other tests block.
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { preview } from 'vite';
import { test } from './fixtures.ts';

/** A copy of the package's build, on a server of the test's own, under a path as in the gallery. */
export interface Deployment {
  /** Opens an address of the app, and waits until its service worker has the whole build. */
  install(page: Page, address?: string): Promise<void>;
  /** Puts up a build whose `<html>` has `data-build="new"`, and waits until the page has fetched it. */
  publishUpdate(page: Page): Promise<void>;
  /** Stops the server, and cuts the browser off. */
  goOffline(): Promise<void>;
}

const PATH = 'some/folder/';

export const offlineTest = test.extend<{ readonly deployment: Deployment }>({
  serviceWorkers: 'allow',

  async deployment({ context }, use, { config }) {
    const root = await mkdtemp(join(tmpdir(), 'tea-core-offline-'));
    const folder = join(root, 'dist', PATH);
    await cp(join(dirname(config.rootDir), 'dist'), folder, { recursive: true });
    const server = await preview({
      root,
      configFile: false,
      appType: 'mpa',
      logLevel: 'warn',
      preview: { host: '127.0.0.1', port: 0 },
    });
    const site = new URL(PATH, server.resolvedUrls?.local[0]);

    async function edit(name: string, from: RegExp, to: string): Promise<void> {
      const text = await readFile(join(folder, name), 'utf8');
      if (!from.test(text)) throw new Error(`${name} has nothing like ${from}.`);
      await writeFile(join(folder, name), text.replace(from, to));
    }

    await use({
      async install(page, address = './') {
        await page.goto(new URL(address, site).href);
        await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      },
      async publishUpdate(page) {
        await edit('index.html', /<html/, '<html data-build="new"');
        await edit(
          'sw.js',
          /"revision":"\w+","url":"index\.html"/,
          '"revision":"new","url":"index.html"',
        );
        await page.evaluate(async () => {
          const registration = await navigator.serviceWorker.ready;
          await registration.update();
          const { installing } = registration;
          if (installing)
            await new Promise((resolve) => installing.addEventListener('statechange', resolve));
        });
      },
      async goOffline() {
        await server.close();
        await context.setOffline(true);
      },
    });

    if (server.httpServer.listening) await server.close();
    await rm(root, { recursive: true });
  },
});
