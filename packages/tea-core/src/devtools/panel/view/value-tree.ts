import { del, div, span } from '../../../html/elements.ts';
import type { Child, Html } from '../../../html/nodes.ts';
import type { Moment } from '../../record/history.ts';
import { ABSENT } from '../../values/changes.ts';
import { isObject, isPlainObject } from '../../values/kinds.ts';
import { count, preview } from '../../values/preview.ts';
import { type Root, type TreeRow, treeRows } from '../../values/tree.ts';
import { IDS, type Msg } from '../model.ts';

export function valueTree(
  moment: Moment,
  expanded: ReadonlySet<string>,
  activePath: string,
  _statuses: string,
): Html<Msg> {
  const rows = treeRows(rootsOf(moment), expanded);
  const active = Math.max(
    0,
    rows.findIndex(({ path }) => path === activePath),
  );
  return div(
    {
      class: 'scroller',
      role: 'tree',
      tabindex: 0,
      'aria-label': 'Message and model',
      'aria-activedescendant': IDS.activeNode,
      onKeyDown: (key) => press(key, rows, active),
    },
    rows.map((row, index) => treeItem(row, index === active)),
  );
}

function rootsOf({ entry, isStart, before, model }: Moment): Root[] {
  const steady = (name: string, value: unknown): Root => ({ name, value, before: value });
  const effects = entry.effects?.map(({ name, status, kind, args, key }) => ({
    name,
    status,
    kind,
    ...(key === undefined ? {} : { key }),
    ...(args === undefined ? {} : { args }),
  }));
  return [
    ...(isStart ? [] : [steady('message', entry.msg)]),
    { name: 'model', value: model, before },
    ...(effects ? [steady('effects', effects)] : []),
    ...(entry.omitted > 0 ? [steady('not kept', `${count(entry.omitted)} more effects`)] : []),
  ];
}

function press(key: string, rows: readonly TreeRow[], active: number): Msg | null {
  const row = rows[active];
  if (!row) return null;
  const { path, expanded } = row;
  const toggles =
    (key === 'ArrowRight' && expanded === false) ||
    (key === 'ArrowLeft' && expanded === true) ||
    ((key === 'Enter' || key === 'Space') && expanded !== null);
  if (toggles) return { type: 'ToggledNode', path };

  const targets: Readonly<Record<string, string | undefined>> = {
    ArrowUp: rows[active - 1]?.path ?? path,
    ArrowDown: rows[active + 1]?.path ?? path,
    ArrowRight: expanded ? rows[active + 1]?.path : path,
    ArrowLeft: row.parent ?? path,
    Home: rows[0]?.path,
    End: rows.at(-1)?.path,
  };
  const target = targets[key];
  return target === undefined ? null : { type: 'MovedToNode', path: target };
}

function treeItem(row: TreeRow, isActive: boolean): Html<Msg> {
  const { path, level, name, value, before, change, expanded } = row;
  const isRange = value === ABSENT;
  // What changed in an object shows on the rows inside it.
  const isReplaced = change === 'changed' && (!isObject(value) || !isObject(before));
  return div(
    {
      key: path,
      id: isActive ? IDS.activeNode : null,
      class: change ? 'node marked' : 'node',
      role: 'treeitem',
      style: { '--level': level - 1 },
      'aria-level': level,
      'aria-expanded': expanded,
      'aria-selected': isActive,
      onClick: { type: expanded === null ? 'MovedToNode' : 'ToggledNode', path },
    },
    [
      span({ class: isRange ? 'key range' : level === 1 ? 'key root' : 'key' }, [name]),
      ...(expanded && isPlainObject(value) ? [] : transition(isReplaced ? before : ABSENT, value)),
      change && span({ class: change === 'added' ? 'tag' : 'unseen' }, [change]),
    ],
  );
}

/** A value, after the one that it replaced. Either may be `ABSENT`. */
export const transition = (before: unknown, after: unknown): Child<never>[] => [
  before !== ABSENT && del({ class: 'value' }, [preview(before, 40)]),
  before !== ABSENT && after !== ABSENT && span({ class: 'arrow' }, ['→']),
  after !== ABSENT && span({ class: 'value', 'data-type': typeof after }, [preview(after, 120)]),
];
