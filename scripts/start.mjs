// Installs, builds the gallery and serves it. Arguments, such as `--port 8080`, go to Vite.
import { install, pnpm, say, turbo } from './lib/commands.mjs';

await install();
say('Building the gallery and its apps');
await turbo(['build', '--filter=gallery', '--output-logs=errors-only', '--concurrency=100%']);
say('Serving the gallery (Ctrl+C stops it)');
await pnpm(['--filter=gallery', 'exec', 'vite', 'preview', ...process.argv.slice(2)]);
