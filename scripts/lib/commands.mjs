// Runs the workspace's tools on any system that has Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

export const say = (text) => console.log(`\n▸ ${text}`);

/** Runs a command in the workspace's root. If it fails, so does this process. */
export function run(command, args, env = {}) {
  const options = {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
  };
  // On Windows npx is a batch file, which only a shell can start.
  const { status, signal, error } =
    process.platform === 'win32'
      ? spawnSync(`${command} ${args.map((arg) => `"${arg}"`).join(' ')}`, {
          ...options,
          shell: true,
        })
      : spawnSync(command, args, options);
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? (signal ? 130 : 1));
}

/** Runs the workspace's own version of pnpm: the one that started this script, or else by npx. */
export function pnpm(args, env) {
  const agent = `${packageManager.replace('@', '/')} `;
  if (process.env.npm_config_user_agent?.startsWith(agent)) run('pnpm', args, env);
  else run('npx', ['--yes', packageManager, ...args], env);
}

export const turbo = (args, env) => pnpm(['exec', 'turbo', 'run', ...args], env);

export function install() {
  say('Installing the dependencies');
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
}
