// Runs the benchmarks, one at a time so that each has the machine to itself.
import { provideChromium } from './lib/browser.mjs';
import { turbo } from './lib/commands.mjs';

await provideChromium();
await turbo(['bench', '--concurrency=1', '--output-logs=new-only', ...process.argv.slice(2)]);
