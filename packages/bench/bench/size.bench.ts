import { expect, report, test } from '@tea-core/tooling/playwright';
import { BUDGET, bundle, gzippedSize } from './counter.ts';
import { open, printTable } from './harness.ts';

const ENTRANTS = ['tea-core', 'hyperapp', 'foldkit'];

/** A module goes in the first part that it fits. */
const PARTS = [
  { name: 'RxJS', test: /node_modules\/(rxjs|tslib)/ },
  { name: 'runtime', test: /tea-core\/src\/(core|runtime)/ },
  { name: 'timer', test: /tea-core\/src\/effects/ },
  { name: 'drawing', test: /tea-core\/src\/html/ },
];

test('a ticking counter', async ({ browser, site }) => {
  const sizes = {};
  for (const name of ENTRANTS) {
    const page = await open(browser, site, `counter/${name}`);
    await expect(page.getByRole('paragraph')).toHaveText(/^[1-9]/);
    await page.close();
    sizes[name] = gzippedSize(await bundle(name));
  }
  printTable('A ticking counter: gzipped bytes', [ENTRANTS, Object.values(sizes)]);
  report("With RxJS's default ES5 build", `${sizes['tea-core']} bytes`, {
    target: `at most ${BUDGET}`,
    met: sizes['tea-core'] <= BUDGET,
  });
  const modern = gzippedSize(await bundle('tea-core', { conditions: ['es2015'] }));
  report("With RxJS's ES2015 build, as in the apps", `${modern} bytes`);

  const parts = await bundle('tea-core', { groups: PARTS });
  printTable('Its parts, each gzipped alone', [
    parts.map(({ name, isEntry }) => (isEntry ? 'the program' : name)),
    parts.map((part) => gzippedSize([part])),
  ]);
});
