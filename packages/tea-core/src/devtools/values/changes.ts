import { contentsOf, isObject, isPlainObject, kindOf, Unsaved } from './kinds.ts';
import { pathTo } from './preview.ts';

/** Stands for the side of a change on which there was no value. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

export interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

export interface Changes {
  readonly found: readonly Change[];
  /** Whether the search stopped early, so that there may be more. */
  readonly isPartial: boolean;
}

const DEEPEST = 50;

/**
 * The first few places at which two values differ. What they share is passed over at a glance, and
 * `effort` bounds how many pairs of other objects are opened.
 */
export function changesBetween(old: unknown, now: unknown, most: number, effort = 5000): Changes {
  const found: Change[] = [];
  let left = effort;
  let isPartial = false;

  function compare(before: unknown, after: unknown, path: string, depth: number): void {
    const was = contentsOf(before);
    const is = contentsOf(after);
    if (!was || !is || !areAlike(before, after)) {
      if (isSameLeaf(before, after)) return;
      if (found.length < most) found.push({ path, before, after });
      else isPartial = true;
      return;
    }
    if (--left < 0 || depth > DEEPEST) isPartial = true;

    let shared = 0;
    for (let index = 0; index < is.size && !isPartial; index++) {
      const key = is.keyAt(index);
      const then = was.has(key) ? was.get(key) : ABSENT;
      if (then !== ABSENT) shared++;
      if (!Object.is(then, is.get(key))) compare(then, is.get(key), pathTo(path, key), depth + 1);
    }
    for (let index = 0; shared < was.size && index < was.size && !isPartial; index++) {
      const key = was.keyAt(index);
      if (!is.has(key)) compare(was.get(key), ABSENT, pathTo(path, key), depth + 1);
    }
  }

  if (!Object.is(old, now)) compare(old, now, '', 0);
  return { found, isPartial };
}

/** Two cases of a union are told as one change, not as one for each field. */
function areAlike(before: unknown, after: unknown): boolean {
  if (isPlainObject(before) && isPlainObject(after)) return before.type === after.type;
  // An object that shows nothing of itself, such as a File, is the same only as itself.
  const isOpaque = isObject(after) && !(Symbol.iterator in after) && !Object.keys(after).length;
  return kindOf(before) === kindOf(after) && !isOpaque;
}

function isSameLeaf(before: unknown, after: unknown): boolean {
  if (before instanceof Date && after instanceof Date) return Object.is(+before, +after);
  return before instanceof Unsaved && after instanceof Unsaved && before.kind === after.kind;
}

/** Whether a value has changed. One that is new, and too large to be sure of, counts as changed. */
export function differs(before: unknown, after: unknown): boolean {
  const { found, isPartial } = changesBetween(before, after, 0, 200);
  return found.length > 0 || isPartial;
}
