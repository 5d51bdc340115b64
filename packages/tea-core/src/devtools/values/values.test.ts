import { expect, test } from 'vitest';
import { ABSENT, changesBetween, differs } from './changes.ts';
import { preview } from './preview.ts';
import { treeRows } from './tree.ts';

const changes = (before, after) =>
  changesBetween(before, after, 10).found.map(({ path, before, after }) => [path, before, after]);

test('changes are named by their paths, in every kind of collection', () => {
  const before = { list: [1, 2], map: new Map([['a b', 1]]), set: new Set([1]), gone: 0, same: {} };
  const after = { list: [1], map: new Map([['a b', 2]]), set: new Set([1, 2]), same: {} };
  expect(changes(before, after)).toEqual([
    ['list[1]', 2, ABSENT],
    ['map["a b"]', 1, 2],
    ['set[2]', ABSENT, 2],
    ['gone', 0, ABSENT],
  ]);
});

test.each([
  [Number.NaN, Number.NaN, false],
  [new Date(1), new Date(1), false],
  [new Date(1), new Date(2), true],
  [Uint8Array.of(1), Uint8Array.of(1), false],
  [{ a: undefined }, {}, true],
  [[], {}, true],
  [new File([], 'a'), new File([], 'b'), true],
])('%o and %o differ: %s', (before, after, expected) => {
  expect(differs(before, after)).toBe(expected);
});

test('cycles end a comparison and a preview', () => {
  const loop = () => {
    const value = {};
    value.next = [value, value];
    return value;
  };
  expect(changesBetween(loop(), loop(), 10)).toEqual({ found: [], isPartial: true });
  expect(preview(loop()).length).toBeLessThan(200);
});

test.each([
  [{ a: 1, 'b c': 'x' }, '{ a: 1, "b c": "x" }'],
  [new Float32Array(5000), 'Float32Array(5,000)'],
  [new Map(), 'Map(0)'],
  [[undefined, -0, 1n], '[undefined, -0, 1n]'],
  [new Date(Number.NaN), 'Invalid Date'],
  [new File([], 'deck.csv'), 'File "deck.csv"'],
])('previews %#', (value, text) => {
  expect(preview(value)).toBe(text);
});

test('a tree leads through ranges to the one changed item of 50,000, and opens no other', () => {
  const sealed = new Proxy({}, { ownKeys: () => expect.unreachable() });
  const before = Array.from({ length: 50_000 }, (_, at) => (at < 100 ? sealed : at));
  const roots = [{ name: 'model', before, value: before.with(31_234, 'new') }];
  const expanded = new Set();
  for (let level = 0; level < 3; level++) {
    expanded.add(treeRows(roots, expanded).findLast(({ change }) => change).path);
  }
  const rows = treeRows(roots, expanded);
  expect(rows).toHaveLength(1 + 5 + 100 + 100);
  expect(rows.filter(({ change }) => change).map(({ name }) => name)).toEqual([
    'model',
    '30,000 – 39,999',
    '31,200 – 31,299',
    '31234',
  ]);
});
