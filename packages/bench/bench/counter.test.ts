import { expect, test } from 'vitest';
import { BUDGET, bundle, gzippedSize } from './counter.ts';

test('the ticking counter is within its budget, and holds nothing that it does not use', async () => {
  const chunks = await bundle('tea-core');
  const modules = chunks
    .flatMap(({ modules }) => Object.entries(modules))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .map(([id]) => id);
  const unused = /src\/(effects\/(?!time)|children|html\/(behaviours|hydration|owners))|pure-rand/;

  expect(modules).toContainEqual(expect.stringContaining('esm5/internal/Observable.js'));
  expect(modules.filter((id) => unused.test(id))).toEqual([]);
  expect(gzippedSize(chunks)).toBeLessThanOrEqual(BUDGET);
}, 60_000);
