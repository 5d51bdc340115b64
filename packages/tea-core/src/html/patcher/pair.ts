// Decides which of the children on the page each child of the new view takes over.
import { type ChildNode, type Key, keyOf } from '../nodes.ts';
import type { Drawn } from './drawn.ts';

export interface Pairing {
  /** For each child from `start` on, the index of the record that it takes over, or -1. */
  readonly sources: number[];
  /** The records that no child takes. */
  readonly unused: readonly Drawn[];
}

type Keys = readonly (Key | undefined)[];

/** The children before `start` have been paired already. A key may occur twice. */
export function pair(
  list: readonly Drawn[],
  children: readonly ChildNode[],
  start: number,
): Pairing {
  const sources = new Array<number>(children.length).fill(-1);
  const free: (Drawn | undefined)[] = list.slice();
  const strays = new Map<Key | undefined, number>();

  function take(index: number, source: number): void {
    sources[index] = source;
    free[source] = undefined;
  }

  // When two rows swap, all the keys between them are where they were, and need no lookup.
  for (let index = start; index < children.length; index++) {
    const key = keyOf(children[index]);
    if (key !== undefined && free[index]?.key === key) take(index, index);
    else strays.set(key, index);
  }

  if (strays.delete(undefined)) {
    const keys = children.map(keyOf);
    const lastKeys = list.map(({ key }) => key);
    // A list that was empty, or now is, and has nothing in its stead, must not shift the places.
    const differ = (countRuns: boolean): boolean =>
      placesOf(keys, countRuns).length !== placesOf(lastKeys, countRuns).length;
    const countRuns = differ(false) || !differ(true);
    const lastPlaces = placesOf(lastKeys, countRuns);
    placesOf(keys, countRuns).forEach((index, place) => {
      const source = lastPlaces[place] ?? -1;
      if (source >= start && (keys[index] ?? lastKeys[source]) === undefined) take(index, source);
    });
  }

  const unused: Drawn[] = [];
  for (let source = start; source < free.length; source++) {
    const drawn = free[source];
    if (!drawn) continue;
    const index = strays.get(drawn.key);
    if (index === undefined) unused.push(drawn);
    else take(index, source);
    strays.delete(drawn.key);
  }
  return { sources, unused };
}

/**
 * A child with no key is known by its place. A run of keyed children can count as one place, so
 * that a field keeps its element when a list beside it grows, or gives way to "No results".
 */
const placesOf = (keys: Keys, countRuns: boolean): number[] =>
  [...keys.keys()].filter(
    (index) => keys[index] === undefined || (countRuns && keys[index - 1] === undefined),
  );
