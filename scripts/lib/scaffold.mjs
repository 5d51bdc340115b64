import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TEMPLATE = fileURLToPath(new URL('../template', import.meta.url));
const FIRST_PORT = 5170;

/** Copies the template to `apps/NAME` in a workspace, with a port that no other app has. */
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
  const title = name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
  cpSync(TEMPLATE, folder, { recursive: true });
  for (const file of [
    'package.json',
    'vite.config.ts',
    'index.html',
    'README.md',
    'src/counter.ts',
  ]) {
    const text = readFileSync(join(folder, file), 'utf8')
      .replaceAll('app-name', name)
      .replaceAll('App title', title)
      .replace('port: 5000', `port: ${port}`);
    writeFileSync(join(folder, file), text);
  }
  return { port };
}

const portsInUse = (apps) =>
  readdirSync(apps)
    .map((app) => join(apps, app, 'vite.config.ts'))
    .filter((config) => existsSync(config))
    .map((config) => Number(/port: (\d+)/.exec(readFileSync(config, 'utf8'))?.[1] ?? 0));
