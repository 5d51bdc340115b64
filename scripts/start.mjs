// Installs, builds the gallery and serves it. Arguments, such as `--port 8080`, go to Vite.
import { install, pnpm, say, turbo } from './lib/commands.mjs';

install();
say('Building the gallery and its apps');
turbo(['build', '--filter=gallery', '--output-logs=errors-only', '--concurrency=100%']);
say('Serving the gallery (Ctrl+C stops it)');
pnpm(['--filter=gallery', 'exec', 'vite', 'preview', ...process.argv.slice(2)]);
