import { existsSync } from 'node:fs';
import { findChromium } from '../../packages/tooling/src/chromium.mjs';
import { check, pnpm, run, say } from './commands.mjs';

export const isRootOnDebian = () =>
  process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');

export async function installFromDebian(packages) {
  await run('apt-get', ['update']);
  await run('apt-get', ['install', '--yes', ...packages], {
    env: { DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** Finds a Chromium, or installs one. */
export async function provideChromium() {
  const found = findChromium();
  if (found) {
    say(`Using the Chromium at ${found} (set CHROMIUM_PATH to choose another)`);
  } else if (isRootOnDebian()) {
    say("No Chromium was found: installing Debian's package");
    await installFromDebian(['chromium']);
  } else {
    say("No Chromium was found: using Playwright's, which is downloaded once");
    await pnpm(['exec', 'playwright', 'install', 'chromium']);
  }
}

/** One suite at a time, since each spreads its own tests over the cores. */
export async function runBrowserSuites(args) {
  await provideChromium();
  await check(['e2e', '--concurrency=1', ...args]);
}
