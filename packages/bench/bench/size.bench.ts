import { gzipSync } from 'node:zlib';
import { expect, report, test } from '@tea-core/tooling/playwright';
import { build } from 'vite';
import { open, printTable } from './harness.ts';

const ENTRANTS = ['tea-core', 'hyperapp', 'foldkit'];

async function bundle(name, conditions = []) {
  const { output } = await build({
    logLevel: 'warn',
    resolve: { conditions },
    build: { write: false, rollupOptions: { input: `src/counter/${name}.ts` } },
  });
  return output.filter(({ type }) => type === 'chunk');
}

const kilobytes = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code).length / 1000, 0);

test('a ticking counter', async ({ browser, site }) => {
  const bundles = {};
  for (const name of ENTRANTS) {
    const page = await open(browser, site, `counter/${name}`);
    await expect(page.getByRole('paragraph')).toHaveText(/^[1-9]/);
    await page.close();
    bundles[name] = await bundle(name);
  }
  printTable('A ticking counter: gzipped kB', [
    ENTRANTS,
    ENTRANTS.map((name) => kilobytes(bundles[name]).toFixed(1)),
  ]);
  for (const [rxjs, chunks] of [
    ["RxJS's default ES5 build", bundles['tea-core']],
    ["RxJS's ES2015 build, as in the apps", await bundle('tea-core', ['es2015'])],
  ]) {
    const size = kilobytes(chunks);
    report(`Counter, with ${rxjs}`, `${size.toFixed(2)} kB`, {
      target: 'at most 17 kB',
      met: size <= 17,
    });
  }

  const unused = bundles['tea-core']
    .flatMap(({ modules }) => Object.entries(modules))
    .filter(([id]) => /tea-core\/src\/effects\/(?!time)|pure-rand/.test(id))
    .reduce((sum, [, { renderedLength }]) => sum + renderedLength, 0);
  report('Unused effects in it', `${unused} bytes`, { target: 'none', met: unused === 0 });
});
