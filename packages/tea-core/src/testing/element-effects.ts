// Starts and stops the effects that elements own, as each draw does in a browser.
import { NEVER, of } from 'rxjs';
import type { SubNode } from '../core/nodes.ts';
import { toSubs } from '../html/owners.ts';
import { createQueue } from '../runtime/queue.ts';
import type { Surface } from '../runtime/run.ts';
import type { ViewTree } from './view-tree.ts';

export interface SimulatedSurface extends Surface<unknown> {
  /** Brings the elements' effects up to date with the model. */
  draw(): void;
}

/**
 * Calling the view after each message would slow every test. So until a view has shown an effect,
 * this draws only at the start and when asked to. From then on it draws each new model.
 */
export function createSurface(
  tree: (() => ViewTree) | undefined,
  onError: (error: unknown) => void,
): SimulatedSurface {
  const queue = createQueue(onError);
  let own: ((effects: SubNode) => void) | undefined;
  let drawn: ViewTree | undefined;
  let hasEffects = false;
  let isFirst = true;
  /** An element is the same one for as long as each view has it in the same place. */
  let ids = new Map<string, string>();
  let count = 0;

  function currentTree(): ViewTree | undefined {
    try {
      return tree?.();
    } catch {
      // The last drawing stands. The test meets the throw when it looks at the view.
      return drawn;
    }
  }

  function reconcile(): void {
    const next = currentTree();
    if (!next || next === drawn) return;
    drawn = next;
    hasEffects ||= next.owners.size > 0;
    const known = ids;
    ids = new Map();
    const owners = [...next.owners].map(([place, element]) => {
      const id = known.get(place) ?? `${++count}`;
      ids.set(place, id);
      // There is no element to run on, so the test answers each effect, or a stand-in does.
      return { ...element, id, start: () => NEVER };
    });
    own?.(toSubs(owners));
  }

  const draw = (): void => queue.push(reconcile);
  return {
    node: null,
    drawn$: of(undefined),
    queue,
    draw,
    connect(run) {
      own = run;
    },
    show() {
      if (isFirst || hasEffects) draw();
      isFirst = false;
    },
    close() {},
  };
}
