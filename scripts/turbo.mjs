// Runs turbo tasks with telemetry off: `node scripts/turbo.mjs build --filter stopwatch`.
import { turbo } from './lib/commands.mjs';

await turbo(process.argv.slice(2));
