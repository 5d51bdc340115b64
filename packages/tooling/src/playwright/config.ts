import type { PlaywrightTestConfig } from '@playwright/test';
import { launchOptions } from '../chromium.mjs';

export const playwrightConfig = (): PlaywrightTestConfig => ({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: '100%',
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: launchOptions(),
    locale: 'en-GB',
    timezoneId: 'UTC',
    // A service worker would answer requests before a test could. `offlineTest` allows it.
    serviceWorkers: 'block',
  },
});
