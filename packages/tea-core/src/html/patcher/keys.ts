import type { Key } from '../nodes.ts';
import type { VNode } from './inferno.ts';

/** Below the keys that people use. One that does meet them counts as a repeat. */
const FIRST_PLACE = -(2 ** 29);

/**
 * Inferno needs a key on every sibling or on none, and no key twice. So a sibling with no key is
 * known by its place, in which a run of keyed ones counts once: it keeps its element when a keyed
 * one takes the place of another beside it, or a list before it grows. Says whether any has a key.
 */
export function completeKeys(siblings: readonly VNode[]): boolean {
  let keyed = false;
  let inRun = false;
  let rising = true;
  let last = -1;
  let place = FIRST_PLACE;
  for (const sibling of siblings) {
    const { key } = sibling;
    if (key === null) {
      sibling.key = place++;
    } else {
      if (!inRun) place++;
      keyed = true;
      if (typeof key === 'number' && key > last) last = key;
      else rising = false;
    }
    inRun = key !== null;
  }
  if (!rising) renameRepeats(siblings);
  return keyed;
}

function renameRepeats(siblings: readonly VNode[]): void {
  const seen = new Set<Key | null | undefined>();
  let spare = 0;
  for (const sibling of siblings) {
    const { size } = seen;
    if (seen.add(sibling.key).size === size) sibling.key = `\0${spare++}`;
  }
}
