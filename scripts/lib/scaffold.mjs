import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { copyTemplate, TEMPLATE } from '../../packages/tea-core/bin/new-project.mjs';

/** What an app of the workspace has in place of a lone project's set-up. */
const WORKSPACE_FILES = fileURLToPath(new URL('../template', import.meta.url));
const FIRST_PORT = 5170;

/** Copies the template of `tea-core new` to `apps/NAME` in a workspace, with a port that no other app has. */
export function scaffold(workspace, name) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 40) {
    throw new Error(
      `"${name}" cannot name an app: use up to 40 lower-case letters, digits and hyphens, as in "todo-list".`,
    );
  }
  for (const parent of ['apps', 'packages']) {
    if (existsSync(join(workspace, parent, name))) throw new Error(`${parent}/${name} exists.`);
  }

  const folder = join(workspace, 'apps', name);
  const port = Math.max(FIRST_PORT, ...portsInUse(join(workspace, 'apps'))) + 1;
  copyTemplate(TEMPLATE, folder, name);
  copyTemplate(WORKSPACE_FILES, folder, name);
  rmSync(join(folder, 'gitignore'));
  const config = join(folder, 'vite.config.ts');
  writeFileSync(config, readFileSync(config, 'utf8').replace('port: 5000', `port: ${port}`));
  return { port };
}

const portsInUse = (apps) =>
  readdirSync(apps)
    .map((app) => join(apps, app, 'vite.config.ts'))
    .filter((config) => existsSync(config))
    .map((config) => Number(/port: (\d+)/.exec(readFileSync(config, 'utf8'))?.[1] ?? 0));
