// Finds the children that a step has taken out of the model, and ends what they began.
import { cancelScope, scope } from '../core/cmd.ts';
import { type Cmd, type CmdNode, flatten } from '../core/nodes.ts';
import type { Owned, Parent, Present, Slot } from './slot.ts';

/** The fields in which each parent keeps children, by the `update` that `Embed.parent` made for it. */
export const slotsOf = /* @__PURE__ */ new WeakMap<object, readonly Slot[]>();

/** Cancels the scope of every child, or child's child, that is in `before` and not in `after`. */
export function cancelDeparted(
  slots: readonly Slot[],
  before: Parent,
  after: Parent,
): Cmd<never>[] {
  const cancels: Cmd<never>[] = [];
  for (const slot of slots) {
    if (before[slot.field] === after[slot.field]) continue;
    const remaining = slot.all(after[slot.field]);
    let byId: Map<Present['id'], Present> | undefined;

    slot.all(before[slot.field]).forEach((was, at) => {
      let is: Present | undefined = remaining[at];
      // Most steps leave every child in its place, and need no index.
      if (!is || is.id !== was.id) {
        byId ??= new Map(remaining.map((child) => [child.id, child]));
        is = byId.get(was.id);
      }
      if (!is) cancels.push(cancelScope(slot.scopeOf(was.id)));
      else if (is.model !== was.model) {
        const inner = slotsOf.get(was.program.update) ?? [];
        // A child that has slots is a parent.
        for (const cancel of cancelDeparted(inner, was.model as Parent, is.model as Parent)) {
          cancels.push(scope(slot.scopeOf(was.id), cancel));
        }
      }
    });
  }
  return cancels;
}

/** Leaves out the commands of children that are no longer in the model, so that they never start. */
export function withoutDeparted(node: Owned, model: Parent): CmdNode {
  if (node?.slot) {
    const isPresent = node.slot.find(model[node.slot.field], node.owner);
    return isPresent ? node : { kind: 'Batch', nodes: [] };
  }
  switch (node?.kind) {
    case 'Batch':
      return { kind: 'Batch', nodes: flatten(node).map((part) => withoutDeparted(part, model)) };
    case 'Keyed':
    case 'After':
      return { ...node, node: withoutDeparted(node.node, model) };
    default:
      return node;
  }
}
