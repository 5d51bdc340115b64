// For an app's `bench` script, which runs in the app's folder.
import { resolve } from 'node:path';
import { playwrightConfig } from './config.ts';

export default {
  ...playwrightConfig(),
  testDir: resolve('bench'),
  testMatch: '*.bench.ts',
  outputDir: resolve('test-results'),
  workers: 1,
  timeout: 600_000,
  reporter: 'dot',
};
