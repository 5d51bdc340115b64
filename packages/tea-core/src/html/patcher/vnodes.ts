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
import { bind, type Route } from './binding.ts';
import { convertChildren, FIRST_PLACE, keyOf } from './children.ts';
import { HANDLERS } from './events.ts';
import { isFieldProperty } from './fields.ts';
import {
  COMPONENT,
  childrenOf,
  HTML_ELEMENT,
  KEYED_CHILDREN,
  NO_CHILDREN,
  NONE,
  newTextVNode,
  newVNode,
  ONE_CHILD,
  SVG_ELEMENT,
  TEXT_CHILD,
  type VNode,
} from './inferno.ts';

const FIELD_EVENTS = ['change', 'compositionstart', 'compositionend'];

/** A whole view, or what a `lazy` gives. `last` is what was drawn in its place. */
export function toRoot(node: HtmlNode, route: Route, last?: VNode): VNode {
  if (!node?.kind) throw notHtml();
  return toOnly(node, route, last);
}

function toOnly(node: ChildNode, route: Route, last?: VNode): VNode {
  const key = keyOf(node) ?? FIRST_PLACE;
  return toVNode(node, route, key, last?.key === key ? last : undefined);
}

/** `last` is the vnode with the same key in the last drawing. What it can, this takes over from it. */
function toVNode(node: ChildNode, route: Route, key: VNode['key'], last?: VNode): VNode {
  // An empty text holds the place of an absent child, so that its siblings keep their elements.
  if (isText(node) || !node) return newTextVNode(isText(node) ? node : '', key);
  switch (node.kind) {
    case 'Lazy':
      return toLazy(node, route, key, last);
    case ELEMENT:
    case SVG:
      return toElement(node, route, key, last);
    case 'Map':
      return toVNode(node.node, { stage: route.stage, toMsg: node.toMsg, outer: route }, key, last);
    default:
      // Earlier siblings have their new handlers already, so the drawing must go on.
      route.stage.report(notHtml());
      return newTextVNode('', key);
  }
}

function toElement(node: ElementNode, route: Route, key: VNode['key'], before?: VNode): VNode {
  const { kind, tag, attributes, children } = node;
  let flags = kind === SVG ? SVG_ELEMENT : HTML_ELEMENT;
  const last = before?.type === tag && before.flags & flags ? before : undefined;
  const field = isField(tag);
  let className: unknown;
  let props: Record<string, unknown> | null = null;
  let writes = field;
  let handles = false;

  for (const name in attributes) {
    const value = attributes[name];
    if (name === 'class') {
      className = value;
      continue;
    }
    const meaning = meaningOf(name);
    if (meaning === 'Handler') {
      const type = HANDLERS[name]?.[0];
      if (type) route.stage.listen(type);
      else if (name === 'on') Object.keys(Object(value)).forEach(route.stage.listen);
      handles = true;
    } else if (name === 'properties') {
      writes = true;
    } else if (name === 'style') {
      const style = declarations(value);
      if (style.length > 0)
        props = Object.assign(props ?? {}, { style: Object.fromEntries(style) });
    } else if (!field || !isFieldProperty(name)) {
      const text = attributeText(tag, meaning, value);
      if (text === null) continue;
      props ??= {};
      if (name === 'muted') props.muted = true;
      // Inferno has rules of its own for many names, but none for one in upper case or with a hyphen.
      props[kind === SVG || name.includes('-') ? name : name.toUpperCase()] = text;
    }
  }
  if (field) FIELD_EVENTS.forEach(route.stage.listen);

  let content: VNode | VNode[] | Key | null = null;
  const only = children[0];
  const lastFlags = last?.flags ?? 0;
  if (children.length === 0) {
    flags |= NO_CHILDREN;
  } else if (children.length === 1 && isText(only)) {
    flags |= TEXT_CHILD;
    content = only;
  } else if (children.length === 1 && !(lastFlags & KEYED_CHILDREN)) {
    flags |= ONE_CHILD;
    content = toOnly(only, route, lastFlags & ONE_CHILD ? (last?.children as VNode) : undefined);
  } else {
    flags |= KEYED_CHILDREN;
    content = convertChildren(children, route, last ? asList(last) : NONE, toVNode);
  }

  // The attribute types make `class` text, and Inferno takes any object with `current` for a ref.
  const ref = bind(last?.ref as never, attributes, route, writes, handles) as never;
  return newVNode(flags, tag, (className as string) || null, content, props, key, ref);
}

/** Inferno would draw an only child afresh when it gains a sibling, so make it a list of one. */
function asList(last: VNode): readonly VNode[] {
  const list = childrenOf(last);
  if (last.flags & ONE_CHILD) {
    last.flags ^= ONE_CHILD | KEYED_CHILDREN;
    last.children = list as VNode[];
  }
  return list;
}

/** A `lazy` that is on the page. It is also the link by which its handlers find the newest `Html.map`. */
interface Memo extends Route {
  view: LazyNode['view'];
  args: LazyNode['args'];
  /** It has yet to be drawn with these arguments. */
  stale: boolean;
  vnode: VNode | undefined;
}

function toLazy({ view, args }: LazyNode, outer: Route, key: VNode['key'], last?: VNode): VNode {
  if (last?.type !== Lazy) {
    const { stage } = outer;
    const memo: Memo = {
      stage,
      toMsg: undefined,
      outer,
      view,
      args,
      stale: true,
      vnode: undefined,
    };
    // `newComponentVNode` gives the same, after looking for defaults that `Lazy` does not have.
    return newVNode(COMPONENT | NO_CHILDREN, Lazy as never, null, null, memo, key, HOOKS as never);
  }
  const memo: Memo = last.props;
  memo.outer = outer;
  if (memo.view !== view || !areSame(memo.args, args)) {
    memo.view = view;
    memo.args = args;
    memo.stale = true;
  }
  return last;
}

const HOOKS = { onComponentShouldUpdate: (memo: Memo): boolean => memo.stale };

function Lazy(memo: Memo): VNode | undefined {
  memo.stale = false;
  try {
    const { view, args } = memo;
    memo.vnode = toRoot(view(...args), memo, memo.vnode);
  } catch (error) {
    // This runs in the middle of a patch, which must go on. The last good drawing stays.
    memo.stage.report(error);
  }
  return memo.vnode;
}

function areSame(last: readonly unknown[], next: readonly unknown[]): boolean {
  if (last.length !== next.length) return false;
  for (let index = 0; index < last.length; index++) {
    const before = last[index];
    if (before !== next[index] && !Object.is(before, next[index])) return false;
  }
  return true;
}
