// Turns Html into Inferno's vnodes. Each place has its own, so one Html value may stand in two.
import { attributeText, declarations, isField, meaningOf } from '../attributes.ts';
import {
  type ChildNode,
  ELEMENT,
  type ElementNode,
  type HtmlNode,
  isText,
  type Key,
  type LazyNode,
  notHtml,
  SVG,
} from '../nodes.ts';
import { Binding, type Route } from './binding.ts';
import { HANDLERS } from './events.ts';
import { isFieldProperty } from './fields.ts';
import {
  COMPONENT,
  HTML_ELEMENT,
  KEYED_CHILDREN,
  NO_CHILDREN,
  newTextVNode,
  newVNode,
  SVG_ELEMENT,
  TEXT_CHILD,
  UNKEYED_CHILDREN,
  type VNode,
} from './inferno.ts';
import { FIRST_PLACE, keyOf, keysOf } from './keys.ts';

const FIELD_EVENTS = ['change', 'compositionstart', 'compositionend'];

/** `last` is the vnode that this one will be patched against, where that is known. */
export function toVNode(
  node: ChildNode,
  route: Route,
  key: Key | null | undefined,
  last?: VNode,
): VNode {
  // An empty text holds the place of an absent child, so that its siblings keep their elements.
  if (isText(node) || !node) return newTextVNode(isText(node) ? node : '', key);
  switch (node.kind) {
    case 'Lazy': {
      if (last?.type === Lazy && takeOver(last.props, node, route)) return last;
      const props: LazyProps = { node, outer: route, drawn: undefined };
      // `newComponentVNode` gives the same, after looking for defaults that `Lazy` does not have.
      return newVNode(
        COMPONENT | NO_CHILDREN,
        Lazy as never,
        null,
        null,
        props,
        key,
        LAZY_HOOKS as never,
      );
    }
    case ELEMENT:
    case SVG:
      return toElement(node, route, key, last);
    case 'Map':
      return toVNode(node.node, { stage: route.stage, toMsg: node.toMsg, outer: route }, key, last);
    default:
      throw notHtml();
  }
}

/** A whole view, or what a `lazy` gives. */
export function toRoot(node: HtmlNode, route: Route, last?: VNode): VNode {
  if (typeof node !== 'object' || !node) throw notHtml();
  const key = keyOf(node) ?? null;
  return toVNode(node, route, key, last?.key === key ? last : undefined);
}

const NONE: readonly VNode[] = [];

/** Pairs each child with its last drawing, as far as a look at the next two can find that. */
function toChildren(
  children: readonly ChildNode[],
  keys: readonly Key[] | null,
  route: Route,
  drawn: readonly VNode[],
): VNode[] {
  const vnodes = new Array<VNode>(children.length);
  let next = 0;
  for (let index = 0; index < children.length; index++) {
    const key = keys ? keys[index] : FIRST_PLACE + index;
    let last: VNode | undefined;
    if (next < drawn.length) {
      if (drawn[next]?.key !== key && drawn[next + 1]?.key === key) next++;
      if (drawn[next]?.key === key) last = drawn[next++];
    }
    vnodes[index] = toVNode(children[index], route, key, last);
  }
  return vnodes;
}

function toElement(
  node: ElementNode,
  route: Route,
  key: Key | null | undefined,
  last?: VNode,
): VNode {
  const { kind, tag, attributes, children } = node;
  const field = isField(tag);
  let props: Record<string, unknown> | null = null;
  let bound = field || attributes.properties !== undefined;

  for (const name in attributes) {
    if (name === 'class' || name === 'key') continue;
    const value = attributes[name];
    const meaning = meaningOf(name);
    if (meaning === 'Handler') {
      const type = HANDLERS[name]?.[0];
      if (type) route.stage.listen(type);
      else if (name === 'on') Object.keys(Object(value)).forEach(route.stage.listen);
      bound = true;
    } else if (name === 'style') {
      const style = declarations(value);
      if (style.length > 0)
        props = Object.assign(props ?? {}, { style: Object.fromEntries(style) });
    } else if (!field || !isFieldProperty(name)) {
      const text = attributeText(tag, meaning, value);
      if (text === null) continue;
      props ??= {};
      if (name === 'muted') props.muted = true;
      // Inferno has rules of its own for many names. In upper case, it simply sets the attribute.
      props[kind === SVG ? name : name.toUpperCase()] = text;
    }
  }
  if (field) FIELD_EVENTS.forEach(route.stage.listen);

  let flags = kind === SVG ? SVG_ELEMENT : HTML_ELEMENT;
  let content: VNode | VNode[] | string | null = null;
  const only = children[0];
  if (children.length === 0) {
    flags |= NO_CHILDREN;
  } else if (children.length === 1 && isText(only)) {
    flags |= TEXT_CHILD;
    content = `${only}`;
  } else {
    const keys = keysOf(children);
    const drawn = last?.type === tag && last.flags & flags ? last.children : null;
    // Only vnodes are ever put in a list.
    content = toChildren(children, keys, route, Array.isArray(drawn) ? (drawn as VNode[]) : NONE);
    flags |= keys ? KEYED_CHILDREN : UNKEYED_CHILDREN;
  }

  // The attribute types make `class` text, and Inferno takes any object with `current` for a ref.
  const className = (attributes.class as string) || null;
  const ref = bound ? (new Binding(tag, attributes, route) as never) : null;
  return newVNode(flags, tag, className, content, props, key, ref);
}

interface LazyProps {
  readonly node: LazyNode;
  outer: Route;
  /** What was last drawn. It is also the link through which its handlers find the newest `Html.map`. */
  drawn: (Route & { vnode: VNode | undefined }) | undefined;
}

function Lazy(props: LazyProps): VNode | undefined {
  const { node, outer } = props;
  props.drawn ??= { stage: outer.stage, toMsg: undefined, outer, vnode: undefined };
  const { drawn } = props;
  try {
    drawn.vnode = toRoot(node.view(...node.args), drawn, drawn.vnode);
  } catch (error) {
    // This runs in the middle of a patch, which must go on. The last good drawing stays.
    outer.stage.report(error);
  }
  return drawn.vnode;
}

/** Keeps a drawing for a `lazy` that would give the same again, and says whether this is one. */
function takeOver(last: LazyProps, node: LazyNode, outer: Route): boolean {
  if (last.outer !== outer && last.drawn) {
    last.outer = outer;
    last.drawn.outer = outer;
  }
  return isSameLazy(last.node, node);
}

const LAZY_HOOKS = {
  onComponentShouldUpdate(last: LazyProps, next: LazyProps): boolean {
    if (last === next) return false;
    next.drawn = last.drawn;
    return !takeOver(last, next.node, next.outer);
  },
};

export function isSameLazy(a: LazyNode, b: LazyNode): boolean {
  if (a.view !== b.view || a.args.length !== b.args.length) return false;
  for (let index = 0; index < a.args.length; index++) {
    const before = a.args[index];
    if (before !== b.args[index] && !Object.is(before, b.args[index])) return false;
  }
  return true;
}
