// Stands in for `@tea-core/tooling/playwright`: the same `test`, with a page in Firefox or WebKit.
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import type { PreviewServer } from 'vite';
import type { Driver } from './driver.ts';
import { startFirefox } from './firefox.ts';
import { Page } from './page.ts';
import { type DeadEnd, serveBuild, startDeadEnd } from './servers.ts';
import { Visitor } from './visitor.ts';
import { startWebKit } from './webkit.ts';

export * from '../../tooling/src/playwright/index.ts';

interface TestFixtures {
  /** The package whose build is served, from the workspace's root. */
  readonly served: string;
  readonly enginePage: Page;
  readonly visitor: Visitor;
}

interface WorkerFixtures {
  readonly engine: 'firefox' | 'webkit';
  readonly deadEnd: DeadEnd;
  readonly driver: Driver;
  /** By package. They stay open, so that no two packages share a port, and so their storage. */
  readonly servers: Map<string, PreviewServer>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  engine: ['firefox', { option: true, scope: 'worker' }],
  served: ['packages/library-tests', { option: true }],

  deadEnd: [
    async ({ engine: _ }, use) => {
      const deadEnd = await startDeadEnd();
      await use(deadEnd);
      deadEnd.close();
    },
    { scope: 'worker' },
  ],

  servers: [
    async ({ engine: _ }, use) => {
      const servers = new Map<string, PreviewServer>();
      await use(servers);
      await Promise.all(Array.from(servers.values(), (server) => server.close()));
    },
    { scope: 'worker' },
  ],

  driver: [
    async ({ engine, deadEnd }, use) => {
      const driver = await (engine === 'firefox' ? startFirefox : startWebKit)(deadEnd.port);
      await use(driver);
      await driver.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  async enginePage({ servers, served, driver }, use) {
    const root = fileURLToPath(new URL(`../../../${served}`, import.meta.url));
    const server = servers.get(served) ?? (await serveBuild(root));
    servers.set(served, server);

    const page = new Page(driver, server.resolvedUrls?.local[0] ?? '');
    await use(page);
    await page.goto('about:blank');
    expect(page.problems).toEqual([]);
  },

  // A case that needs more of Playwright's page than this one has is tagged @chromium.
  page: ({ enginePage }, use) => use(enginePage as never),

  visitor: ({ enginePage }, use) => use(new Visitor(enginePage)),
});
