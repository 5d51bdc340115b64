// Gives each child a key that no sibling has, as Inferno needs, and pairs it with its last drawing.
import type { ChildNode, Key } from '../nodes.ts';
import type { Route } from './binding.ts';
import type { VNode } from './inferno.ts';

type Convert = (child: ChildNode, route: Route, key: VNode['key'], last?: VNode) => VNode;

/** The key of the first sibling that has none of its own. Those of the others count down. */
export const FIRST_PLACE = -1;

/** The key that a view gave, kept clear of the places. */
export function keyOf(child: ChildNode): Key | null {
  if (typeof child !== 'object' || !child) return null;
  if (child.kind === 'Map') return keyOf(child.node);
  const key = (child.kind === 'Lazy' ? child.key : child.attributes?.key) ?? null;
  return typeof key === 'number' && !(key >= 0) ? `\0${key}` : key;
}

/**
 * A child with no key is known by its place, in which a run of keyed ones counts once. So it keeps
 * its element when a keyed one takes the place of another beside it, or a list before it grows.
 */
export function convertChildren(
  children: readonly ChildNode[],
  route: Route,
  drawn: readonly VNode[],
  convert: Convert,
): VNode[] {
  const vnodes = new Array<VNode>(children.length);
  /** The indexes, by key, of the children that are new or have moved. Most drawings have none. */
  let strays: Map<VNode['key'], number> | undefined;
  let next = 0;
  let place = FIRST_PLACE;
  let inRun = false;

  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const ownKey = keyOf(child);
    const key = ownKey ?? place;
    if (ownKey === null || !inRun) place--;
    inRun = ownKey !== null;

    let last = next < drawn.length ? drawn[next] : undefined;
    if (last && last.key !== key) {
      last = drawn.at(next + 1);
      if (last?.key === key) next++;
      else last = undefined;
    }
    if (last || (drawn.length === 0 && !inRun)) {
      vnodes[index] = convert(child, route, key, last);
      next++;
    } else {
      strays ??= new Map();
      strays.set(strays.has(key) ? spareKey(index) : key, index);
    }
  }
  if (strays) placeStrays(strays, vnodes, children, route, drawn, convert);
  return vnodes;
}

function placeStrays(
  strays: Map<VNode['key'], number>,
  vnodes: VNode[],
  children: readonly ChildNode[],
  route: Route,
  drawn: readonly VNode[],
  convert: Convert,
): void {
  // This passes over the holes, and so finds a stray whose key a settled sibling has.
  vnodes.forEach(({ key }) => {
    const index = strays.get(key);
    if (index !== undefined) strays.set(spareKey(index), index).delete(key);
  });
  for (const last of drawn) {
    const index = strays.get(last.key);
    if (index !== undefined) vnodes[index] = convert(children[index], route, last.key, last);
  }
  strays.forEach((index, key) => {
    vnodes[index] ??= convert(children[index], route, key);
  });
}

const spareKey = (index: number): string => `\0${index}`;
