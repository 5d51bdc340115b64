// Turns Html into Inferno's vnodes. They are made afresh, so one Html value may stand in two places.
import { attributeText, declarations, isField, meaningOf } from '../attributes.ts';
import {
  type ChildNode,
  ELEMENT,
  type ElementNode,
  type HtmlNode,
  isText,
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
  newComponentVNode,
  newTextVNode,
  newVNode,
  SVG_ELEMENT,
  TEXT_CHILD,
  UNKEYED_CHILDREN,
  type VNode,
} from './inferno.ts';
import { completeKeys } from './keys.ts';

const FIELD_EVENTS = ['change', 'compositionstart', 'compositionend'];

export function toVNode(node: HtmlNode, route: Route): VNode {
  switch (node?.kind) {
    case 'Lazy': {
      const props: LazyProps = { node, outer: route, drawn: undefined };
      return newComponentVNode(COMPONENT | NO_CHILDREN, Lazy, props, node.key, LAZY_HOOKS);
    }
    case ELEMENT:
    case SVG:
      return toElement(node, route);
    case 'Map':
      return toVNode(node.node, { stage: route.stage, toMsg: node.toMsg, outer: route });
    default:
      throw notHtml();
  }
}

/** An empty text holds the place of an absent child, so that its siblings keep their elements. */
const toChild = (child: ChildNode, route: Route): VNode =>
  isText(child) || !child ? newTextVNode(isText(child) ? child : '') : toVNode(child, route);

function toElement(node: ElementNode, route: Route): VNode {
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
    content = children.map((child) => toChild(child, route));
    flags |= completeKeys(content) ? KEYED_CHILDREN : UNKEYED_CHILDREN;
  }

  // The attribute types make `class` text, and Inferno takes any object with `current` for a ref.
  const className = (attributes.class as string) || null;
  const ref = bound ? (new Binding(node, route) as never) : null;
  return newVNode(flags, tag, className, content, props, attributes.key, ref);
}

interface LazyProps {
  readonly node: LazyNode;
  readonly outer: Route;
  /** What was last drawn, and the link through which its handlers find the newest `Html.map`. */
  drawn: { readonly route: Route; vnode: VNode } | undefined;
}

function Lazy(props: LazyProps): VNode {
  const { node, outer } = props;
  props.drawn ??= {
    route: { stage: outer.stage, toMsg: undefined, outer },
    vnode: newTextVNode(''),
  };
  const { drawn } = props;
  try {
    drawn.vnode = toVNode(node.view(...node.args), drawn.route);
  } catch (error) {
    // This runs in the middle of a patch, which must go on. The last good drawing stays.
    outer.stage.report(error);
  }
  return drawn.vnode;
}

const LAZY_HOOKS = {
  onComponentShouldUpdate(last: LazyProps, next: LazyProps): boolean {
    next.drawn = last.drawn;
    if (next.drawn) next.drawn.route.outer = next.outer;
    return !isSameLazy(last, next);
  },
};

export function isSameLazy({ node: a }: LazyProps, { node: b }: LazyProps): boolean {
  if (a.view !== b.view || a.args.length !== b.args.length) return false;
  for (let index = 0; index < a.args.length; index++) {
    if (!Object.is(a.args[index], b.args[index])) return false;
  }
  return true;
}
