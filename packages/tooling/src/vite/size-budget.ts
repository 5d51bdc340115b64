import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Fails a build whose entry and its static imports weigh more than a budget, in gzipped kB. */
export const sizeBudget = (budget: number): Plugin => ({
  name: 'tea-core:size-budget',
  apply: 'build',
  writeBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const atStart = new Set(chunks.filter((chunk) => chunk.isEntry));
    let size = 0;
    // A Set's loop also visits what is added on the way.
    for (const { code, imports } of atStart) {
      size += gzipSync(code).length / 1000;
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) atStart.add(chunk);
    }
    const report = `${size.toFixed(1)} kB of gzipped JavaScript at start, of a budget of ${budget} kB`;
    if (size > budget) this.error(`${report}. Load less, or load some of it on demand.`);
    this.info(report);
  },
});
