import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repositories, repository } from '../test-support.ts';
import { browse, EVERYTHING, ORDERS } from './browsing.ts';

const SHELF = [
  repository(1, { name: 'v10', language: 'Elm', stargazers_count: 5, description: 'Café timer' }),
  repository(2, { name: 'V9', fork: true, pushed_at: '2024-01-01T00:00:00Z', topics: ['timer'] }),
  repository(3, { name: 'w', archived: true, stargazers_count: 40, pushed_at: '2025-01-01' }),
];

test.each([
  [{}, [3, 2, 1]],
  [{ order: 'Stars' }, [3, 1, 2]],
  [{ order: 'Name' }, [2, 1, 3]],
  [{ kind: 'Sources' }, [3, 1]],
  [{ kind: 'Forks' }, [2]],
  [{ kind: 'Archived' }, [3]],
  [{ language: 'Elm' }, [1]],
  [{ words: 'timer' }, [2, 1]],
  [{ words: ' TIMER cafe ' }, [1]],
  [{ words: 'null' }, []],
  [{ words: '.*' }, []],
  [{ page: 7 }, [3, 2, 1]],
])('%j gives %j', (change, ids) => {
  expect(browse(SHELF, { ...EVERYTHING, ...change }).rows.map(({ id }) => id)).toEqual(ids);
});

test('the pages together hold each repository once', () => {
  fc.assert(
    fc.property(fc.nat(45), fc.constantFrom(...ORDERS), (count, order) => {
      const all = Object.freeze(repositories(count));
      const onPage = (page) => browse(all, { ...EVERYTHING, order, page });
      const rows = Array.from({ length: onPage(1).pages }, (_, index) => onPage(index + 1).rows);
      expect(rows.flat().sort((a, b) => a.id - b.id)).toEqual(all);
    }),
    { seed: 1 },
  );
});
