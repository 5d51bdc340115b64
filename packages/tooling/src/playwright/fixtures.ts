import { dirname } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { preview } from 'vite';

interface TestFixtures {
  /**
   * Page errors, faults reported to the console, and requests to other hosts that the test did not
   * answer. Any that are left at the end fail the test; one that expects some takes them out.
   */
  readonly problems: string[];
}

interface WorkerFixtures {
  /** The address of the package's production build, served with the sample API. */
  readonly site: string;
}

const isOutside = ({ protocol, hostname }: URL): boolean =>
  protocol.startsWith('http') && hostname !== '127.0.0.1' && hostname !== 'localhost';

export const test = base.extend<TestFixtures, WorkerFixtures>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { config }) => {
      const server = await preview({
        root: dirname(config.rootDir),
        logLevel: 'warn',
        preview: { host: '127.0.0.1', port: 0 },
      });
      await use(server.resolvedUrls?.local[0] ?? '');
      await server.close();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ site }, use) => use(site),

  problems: [
    async ({ context }, use) => {
      const problems: string[] = [];
      context.on('weberror', (event) => problems.push(`Page error: ${event.error().stack}`));
      context.on('console', (message) => {
        // A request that fails is logged too, and tests make that happen on purpose.
        if (message.type() === 'error' && !message.text().startsWith('Failed to load resource')) {
          problems.push(`Console error: ${message.text()}`);
        }
      });
      // Routes that a test adds later come first.
      await context.route(isOutside, (route) => {
        problems.push(`Unanswered request: ${route.request().url()}`);
        return route.abort();
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});
