// Installs what is needed and runs every check. Arguments, such as `--filter NAME`, go to turbo.
import { runBrowserSuites } from './lib/browser.mjs';
import { check, install, say } from './lib/commands.mjs';

const args = process.argv.slice(2);

await install();
say('Lint, type check, unit tests and build');
await check(['lint', 'lint:root', 'typecheck', 'test', 'build', '--concurrency=100%', ...args]);
await runBrowserSuites(args);
say('All checks passed');
