// Translators and extensions replace nodes behind the patcher's back. This puts ours back before a
// patch, but leaves replaced text alone for as long as the patch has no business with it.
import {
  COMPONENT,
  childrenOf,
  findDOMFromVNode,
  NONE,
  TEXT,
  TEXT_CHILD,
  type VNode,
} from './inferno.ts';

/** Returns whether some replaced text was left alone. `next` is what `last` is about to become. */
function repair(last: VNode, next: VNode | undefined): boolean {
  const { flags, children, dom } = last;
  if (flags & COMPONENT) {
    // A component's child is the vnode that it drew.
    const drawn = children as VNode;
    return repair(drawn, next && !next.props.stale ? drawn : undefined);
  }
  if (flags & TEXT || !dom) return false;
  if (flags & TEXT_CHILD) {
    const text = String(children);
    if (dom.childNodes.length === 1 && dom.firstChild?.nodeValue === text) return false;
    if (next?.children === children) return true;
    dom.textContent = text;
    return false;
  }
  return repairChildren(dom, childrenOf(last), next ? childrenOf(next) : NONE);
}

export function repairChildren(
  parent: Node,
  last: readonly VNode[],
  next: readonly VNode[],
): boolean {
  const isSteady =
    next.length === last.length && last.every((child, index) => isAlike(child, next[index]));
  // Every vnode that has been drawn has a node.
  const nodes = last.map((child) => findDOMFromVNode(child, true) as ChildNode);
  const missing = nodes.filter((node) => node.parentNode !== parent);
  let leftAlone = missing.length > 0 && isSteady && missing.every((node) => node.nodeType === 3);
  if (missing.length > 0 && !leftAlone) restore(parent, nodes);
  last.forEach((child, index) => {
    if (repair(child, isSteady ? next[index] : undefined)) leftAlone = true;
  });
  return leftAlone;
}

const isAlike = (last: VNode, next: VNode | undefined): boolean =>
  next !== undefined &&
  last.type === next.type &&
  last.key === next.key &&
  (!(last.flags & TEXT) || last.children === next.children);

/** Moves as little as it can, since a node that is moved loses the focus. */
function restore(parent: Node, nodes: readonly ChildNode[]): void {
  const ours = new Set(nodes);
  for (const child of [...parent.childNodes]) if (!ours.has(child)) child.remove();
  let place = parent.firstChild;
  for (const node of nodes) {
    if (node === place) place = place.nextSibling;
    else parent.insertBefore(node, place);
  }
}
