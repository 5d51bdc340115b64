import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** The most that the ticking counter may weigh with RxJS's default build, in gzipped bytes. */
export const BUDGET = 11_000;

/** Builds an entrant's counter as a user's Vite would. `groups` splits it into chunks. */
export async function bundle(name, { conditions = [], groups } = {}) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const { output } = await build({
    root,
    logLevel: 'warn',
    resolve: { conditions },
    build: {
      write: false,
      rollupOptions: {
        input: `${root}src/counter/${name}.ts`,
        output: groups && { codeSplitting: { groups } },
      },
    },
  });
  return output.filter(({ type }) => type === 'chunk');
}

export const gzippedSize = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
