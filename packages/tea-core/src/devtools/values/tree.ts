// A value as the rows of a tree. Only what is expanded is ever looked at.
import { ABSENT, differs } from './changes.ts';
import { type Contents, contentsOf, kindOf } from './kinds.ts';
import { count, keyText } from './preview.ts';

export interface TreeRow {
  /** Names the same place in every model. */
  readonly path: string;
  readonly parent: string | null;
  readonly level: number;
  readonly name: string;
  /** `ABSENT` for a row that stands for a range of a long collection. */
  readonly value: unknown;
  readonly before: unknown;
  readonly change: 'changed' | 'added' | null;
  /** `null` for a row with nothing inside. */
  readonly expanded: boolean | null;
}

export interface Root {
  readonly name: string;
  readonly value: unknown;
  readonly before: unknown;
}

/** A collection with more than this is cut into ranges, and those again. */
const RANGE = 100;

export function treeRows(roots: readonly Root[], expanded: ReadonlySet<string>): TreeRow[] {
  const rows: TreeRow[] = [];

  function addValue(
    parent: TreeRow | null,
    path: string,
    name: string,
    value: unknown,
    before: unknown,
  ): void {
    const contents = contentsOf(value);
    const row: TreeRow = {
      ...below(parent, path, name),
      value,
      before,
      change: before === ABSENT ? 'added' : differs(before, value) ? 'changed' : null,
      expanded: contents?.size ? expanded.has(path) : null,
    };
    rows.push(row);
    if (!contents || !row.expanded) return;
    const earlier = kindOf(before) === kindOf(value) ? contentsOf(before) : null;
    addItems(row, { path, contents, earlier, isSame: row.change === null }, 0, contents.size);
  }

  function addItems(parent: TreeRow, owner: Owner, from: number, to: number): void {
    const { contents } = owner;
    let width = 1;
    while ((to - from) / width > RANGE) width *= RANGE;

    for (let index = from; index < to; index += width) {
      if (width === 1) {
        const key = contents.keyAt(index);
        const step = typeof key === 'string' ? JSON.stringify(key) : `#${index}`;
        addValue(parent, `${owner.path}/${step}`, keyText(key), contents.get(key), was(owner, key));
        continue;
      }
      const end = Math.min(to, index + width);
      const path = `${owner.path}/${index}+${width}`;
      const row: TreeRow = {
        ...below(parent, path, `${count(index)} – ${count(end - 1)}`),
        value: ABSENT,
        before: ABSENT,
        change: hasChangeIn(owner, index, end) ? 'changed' : null,
        expanded: expanded.has(path),
      };
      rows.push(row);
      if (row.expanded) addItems(row, owner, index, end);
    }
  }

  for (const { name, value, before } of roots) addValue(null, name, name, value, before);
  return rows;
}

/** A collection whose items are being listed, and what stood in its place before. */
interface Owner {
  readonly path: string;
  readonly contents: Contents;
  readonly earlier: Contents | null;
  readonly isSame: boolean;
}

const below = (
  parent: TreeRow | null,
  path: string,
  name: string,
): Pick<TreeRow, 'path' | 'parent' | 'level' | 'name'> => ({
  path,
  parent: parent?.path ?? null,
  level: (parent?.level ?? 0) + 1,
  name,
});

function was({ contents, earlier, isSame }: Owner, key: unknown): unknown {
  if (isSame) return contents.get(key);
  return earlier?.has(key) ? earlier.get(key) : ABSENT;
}

function hasChangeIn(owner: Owner, from: number, to: number): boolean {
  for (let index = from; index < to && !owner.isSame; index++) {
    const key = owner.contents.keyAt(index);
    if (!Object.is(was(owner, key), owner.contents.get(key))) return true;
  }
  return false;
}
