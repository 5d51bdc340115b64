// Translators and extensions replace and wrap nodes behind the patcher's back. What they did is
// left alone until a draw has to change that part of the page. Then our own nodes are put back.
import { type Drawn, nodeOf, type Parent } from './drawn.ts';
import { move } from './place.ts';

/** Notes each element whose children are not where they were left. A lost element returns now. */
export function survey(drawn: Drawn): void {
  if (drawn.kind === 'Lazy') survey(drawn.content);
  if (drawn.kind !== 'Element' || typeof drawn.children !== 'object') return;
  for (const child of drawn.children) {
    const node = nodeOf(child);
    if (node.parentNode !== drawn.dom) {
      drawn.stage.disturbed.add(drawn);
      if (child.kind !== 'Text' && !drawn.dom.contains(node)) reclaim(drawn);
    }
    survey(child);
  }
}

/** Makes sure that the element around a place holds the patcher's own nodes, before they change. */
export function reclaim(parent: Parent): void {
  if (parent.kind === 'Lazy') {
    reclaim(parent.parent);
  } else if (parent.stage.disturbed.delete(parent)) {
    const { dom, children, stage } = parent;
    // Only an element with a list of children is ever noted.
    const nodes = (children as readonly Drawn[]).map(nodeOf);
    let before: ChildNode | null = null;
    for (const node of nodes.toReversed()) {
      if (node.parentNode !== dom) move(dom, [[node, before]]);
      before = node;
    }
    const ours = new Set(nodes);
    for (const node of [...dom.childNodes]) if (!ours.has(node)) node.remove();
    if (dom.contains(stage.focused)) stage.focused?.focus({ preventScroll: true });
  }
}
