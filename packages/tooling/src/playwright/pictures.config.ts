// For an app's `pictures` script, which runs in the app's folder.
import { resolve } from 'node:path';
import { playwrightConfig } from './config.ts';

const config = playwrightConfig();

export default {
  ...config,
  testDir: resolve('pictures'),
  testMatch: 'pose.ts',
  outputDir: resolve('test-results'),
  use: { ...config.use, viewport: { width: 1200, height: 760 }, deviceScaleFactor: 2 },
};
