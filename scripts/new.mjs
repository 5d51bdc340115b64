// Builds the library, and runs `tea-core new DIR`: a project of your own, outside this workspace.
import { resolve } from 'node:path';
import { install, run } from './lib/commands.mjs';

// npm runs a script in the workspace's root, and says where it was called from.
const from = process.env.INIT_CWD ?? process.cwd();
const args = process.argv.slice(2).map((arg) => (/^[^-]/.test(arg) ? resolve(from, arg) : arg));

// Installing builds the library too.
if (args.length > 0) await install();
await run('node', ['packages/tea-core/bin/tea-core.mjs', 'new', ...args]);
