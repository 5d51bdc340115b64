import { existsSync } from 'node:fs';
import { findChromium } from '../../packages/tooling/src/chromium.mjs';
import { pnpm, run, say, turbo } from './commands.mjs';

const isRootOnDebian = () =>
  process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');

/** Finds a Chromium, or installs one. */
export function provideChromium() {
  const found = findChromium();
  if (found) {
    say(`Using the Chromium at ${found} (set CHROMIUM_PATH to choose another)`);
  } else if (isRootOnDebian()) {
    say("No Chromium was found: installing Debian's package");
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' });
  } else {
    say("No Chromium was found: using Playwright's, which is downloaded once");
    pnpm(['exec', 'playwright', 'install', 'chromium']);
  }
}

/** One suite at a time, since each spreads its own tests over the cores. */
export function runBrowserSuites(args) {
  provideChromium();
  turbo(['e2e', '--concurrency=1', ...args]);
}
