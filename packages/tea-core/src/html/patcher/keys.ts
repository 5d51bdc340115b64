import type { ChildNode, Key } from '../nodes.ts';

/** The key of the first sibling that has none of its own. It is below those that people use. */
export const FIRST_PLACE = -1e9;

export function keyOf(child: ChildNode): Key | null | undefined {
  if (typeof child !== 'object' || !child) return null;
  if (child.kind === 'Lazy') return child.key;
  return child.kind === 'Map' ? keyOf(child.node) : child.attributes?.key;
}

/**
 * Inferno needs a key on every sibling or on none, and no key twice. So a sibling with no key is
 * known by its place, in which a run of keyed ones counts once: it keeps its element when a keyed
 * one takes the place of another beside it, or a list before it grows. `null`: none has a key.
 */
export function keysOf(siblings: readonly ChildNode[]): Key[] | null {
  let keys: Key[] | null = null;
  let inRun = false;
  let rising = true;
  let last = -1;
  let place = FIRST_PLACE;
  for (let index = 0; index < siblings.length; index++) {
    const key = keyOf(siblings[index]) ?? null;
    if (key !== null) {
      keys ??= siblings.map((_, earlier) => FIRST_PLACE + earlier);
      if (typeof key === 'number' && key > last) last = key;
      else rising = false;
    }
    if (keys) keys[index] = key ?? place;
    if (key === null || !inRun) place++;
    inRun = key !== null;
  }
  if (!keys || rising) return keys;
  const seen = new Set<Key>();
  return keys.map((key, index) => (seen.size < seen.add(key).size ? key : `\0${index}`));
}
