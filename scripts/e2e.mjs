// Builds, and runs the Playwright suites.
import { runBrowserSuites } from './lib/browser.mjs';

await runBrowserSuites(process.argv.slice(2));
