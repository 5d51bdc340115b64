// Puts nodes in their new order with as few moves as it can, and keeps their state.
import { type Drawn, type DrawnElement, nodeOf } from './drawn.ts';

/** A node, and the node that it is to stand before. */
export type Move = readonly [node: ChildNode, before: ChildNode | null];

/**
 * `sources` has each child's index in the last drawing, or -1 if it is new. The children before
 * `start`, and those beyond the end of `sources`, are in their places already.
 */
export function place(
  { dom, stage }: DrawnElement,
  list: readonly Drawn[],
  sources: readonly number[],
  start: number,
): void {
  const nodeAt = (index: number): ChildNode | null => (list[index] ? nodeOf(list[index]) : null);
  // The node with the focus never moves: the others go round it, so it keeps its caret and its
  // IME. Without `moveBefore` a frame would load again, so the first frame has the same favour.
  const precious = dom.contains(stage.focused)
    ? stage.focused
    : !canMove(dom) && dom.querySelector('iframe');
  const pinned = precious ? sources.findIndex((_, index) => nodeAt(index)?.contains(precious)) : -1;
  const staying = longestRise(sources, start, pinned);

  const moves: Move[] = [];
  for (let index = start; index < sources.length; index++) {
    const next = staying.at(-1) ?? sources.length;
    if (index === next) staying.pop();
    else moves.push([nodeAt(index) as ChildNode, nodeAt(next)]);
  }
  move(dom, moves);
}

/** The most indexes, last first, whose sources are in rising order. `pinned` is among them. */
function longestRise(sources: readonly number[], start: number, pinned: number): number[] {
  const pinnedSource = pinned < 0 ? -1 : (sources[pinned] as number);
  /** For each length, the index at which the best rise of that length ends. */
  const ends: number[] = [];
  const previous = new Array<number | undefined>(sources.length);
  for (let index = start; index < sources.length; index++) {
    const source = sources[index] as number;
    if (source < 0 || index < pinned !== source < pinnedSource) continue;
    let low = 0;
    let high = ends.length;
    // The first guess is the last place, which is right unless this child has moved.
    for (let guess = high - 1; low < high; guess = (low + high) >> 1) {
      if ((sources[ends[guess] as number] as number) < source) low = guess + 1;
      else high = guess;
    }
    if (low > 0) previous[index] = ends[low - 1];
    ends[low] = index;
  }
  const rise: number[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) rise.push(index);
  return rise;
}

const canMove = (parent: Element): boolean => 'moveBefore' in parent;

/** `moveBefore` keeps a node's state, but in Firefox not its scrolling, and WebKit lacks it. */
export function move(parent: Element, moves: readonly Move[]): void {
  // Reading the scrolling lays the page out, so that is spared where it can be.
  const keepsScrolling = canMove(parent) && !('mozInnerScreenX' in window);
  const scrolled = (keepsScrolling ? [] : moves)
    .flatMap(([node]) =>
      node.isConnected && node instanceof Element ? [node, ...node.querySelectorAll('*')] : [],
    )
    .map((box) => [box, box.scrollLeft, box.scrollTop] as const);
  for (const [node, before] of moves) {
    if (canMove(parent) && node.isConnected) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  }
  for (const [box, left, top] of scrolled) {
    if (left || top) box.scrollTo({ left, top, behavior: 'instant' });
  }
}
