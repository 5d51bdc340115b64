// Installs what is needed, and runs the drawing cases and the apps' tours in Firefox and WebKit.
// Arguments, such as `--project webkit` or `--grep pomodoro`, go to Playwright.
import { findPrograms } from '../packages/engine-tests/src/browsers.mjs';
import { installFromDebian, isRootOnDebian } from './lib/browser.mjs';
import { install, run, say, turbo } from './lib/commands.mjs';

const DEBIAN_PACKAGES = ['firefox-esr', 'webkit2gtk-driver', 'xvfb'];

const missing = Object.entries(findPrograms()).flatMap(([name, path]) => (path ? [] : [name]));
if (missing.length > 0 && isRootOnDebian()) {
  say("Installing Debian's Firefox and WebKit");
  await installFromDebian(DEBIAN_PACKAGES);
} else if (missing.length > 0) {
  console.error(
    `These tests need Linux with Firefox and WebKitGTK. Not found: ${missing.join(', ')}.`,
  );
  console.error(`On Debian: sudo apt-get install ${DEBIAN_PACKAGES.join(' ')}`);
  process.exit(1);
}

await install();
say('Building the apps and the page for the drawing cases');
await turbo([
  'build',
  '--filter=@tea-core/engine-tests^...',
  '--output-logs=errors-only',
  '--concurrency=100%',
]);
say('Testing in Firefox and WebKit');
// Not through pnpm, which would print lines of its own after the names of the failed cases.
await run('node', [
  'node_modules/@playwright/test/cli.js',
  'test',
  '--config=packages/engine-tests',
  ...process.argv.slice(2),
]);
