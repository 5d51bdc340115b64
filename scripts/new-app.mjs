// Adds a working app, with its tests, to the workspace: `pnpm new-app NAME`.
import { pnpm, root, say } from './lib/commands.mjs';
import { scaffold } from './lib/scaffold.mjs';

const [name, ...rest] = process.argv.slice(2);

try {
  if (name === undefined || rest.length > 0) throw new Error('Usage: pnpm new-app NAME');
  const { port } = scaffold(root, name);
  await pnpm(['install', '--no-frozen-lockfile', '--prefer-offline']);
  say(`Added apps/${name}. \`pnpm dev --filter ${name}\` serves it on port ${port}.`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
