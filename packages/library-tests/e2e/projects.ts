// Folders outside the checkout, and commands that run in them with no network.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base } from '@tea-core/tooling/playwright';

export const workspace = fileURLToPath(new URL('../../..', import.meta.url));

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use, info) => {
    info.setTimeout(300_000);
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tea-core-')));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});

/** The store that the workspace was installed from, which has all that its lock file names. */
const [, store] = /storeDir"?: "?([^"\n]+)/.exec(
  readFileSync(join(workspace, 'node_modules/.modules.yaml'), 'utf8'),
);

/** Gives what a command prints, or throws it if the command fails. */
export function runIn(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    shell: process.platform === 'win32',
    env: {
      ...process.env,
      FORCE_COLOR: '0',
      NO_COLOR: undefined,
      npm_config_offline: 'true',
      npm_config_store_dir: dirname(store),
      npm_config_update_notifier: 'false',
    },
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout + stderr;
}
