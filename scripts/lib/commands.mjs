// Runs the workspace's tools on any system that has Node and npm.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { failuresIn } from './failures.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

export const say = (text) => console.log(`\n▸ ${text}`);

/**
 * Runs a command in the workspace's root. If it fails, so does this process. With `listsFailures`,
 * the names of the failed tasks and tests are then the last lines printed.
 */
export async function run(command, args, { env = {}, listsFailures = false } = {}) {
  const options = {
    cwd: root,
    stdio: listsFailures ? ['inherit', 'pipe', 'inherit'] : 'inherit',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
  };
  // On Windows npx is a batch file, which only a shell can start.
  const child =
    process.platform === 'win32'
      ? spawn(`${command} ${args.map((arg) => `"${arg}"`).join(' ')}`, { ...options, shell: true })
      : spawn(command, args, options);
  const output = [];
  child.stdout?.on('data', (chunk) => output.push(chunk)).pipe(process.stdout);
  child.on('error', (error) => console.error(`Could not run ${command}: ${error.message}`));
  const status = await new Promise((resolve) => child.on('close', resolve));
  if (status === 0) return;

  const failures = failuresIn(Buffer.concat(output).toString());
  const summary = failures.length > 0 ? `\n▸ Failed\n${failures.join('\n')}\n` : '';
  // Exiting at once would cut off what has yet to reach a pipe.
  await new Promise((resolve) => process.stdout.write(summary, resolve));
  process.exit(status === null ? 130 : Math.max(status, 1));
}

/** Runs the workspace's own version of pnpm: the one that started this script, or else by npx. */
export function pnpm(args, options) {
  const agent = `${packageManager.replace('@', '/')} `;
  return process.env.npm_config_user_agent?.startsWith(agent)
    ? run('pnpm', args, options)
    : run('npx', ['--yes', packageManager, ...args], options);
}

export const turbo = (args, options) => pnpm(['exec', 'turbo', 'run', ...args], options);

/** Runs checks. Turbo's lines keep their prefixes on every CI service, since failures are read from them. */
export const check = (args) =>
  turbo([...args, '--log-prefix=task', '--log-order=stream'], { listsFailures: true });

export function install() {
  say('Installing the dependencies');
  return pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
}
