// Installs what is needed and runs every check. Arguments, such as `--filter NAME`, go to turbo.
import { runBrowserSuites } from './lib/browser.mjs';
import { install, say, turbo } from './lib/commands.mjs';

const args = process.argv.slice(2);

install();
say('Lint, type check, unit tests and build');
turbo(['lint', 'lint:root', 'typecheck', 'test', 'build', '--concurrency=100%', ...args]);
runBrowserSuites(args);
say('All checks passed');
