// Empties dist first, so that a renamed module leaves nothing behind in the package.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

rmSync(new URL('dist', import.meta.url), { recursive: true, force: true });
execSync('tsc --project tsconfig.build.json', { stdio: 'inherit' });
