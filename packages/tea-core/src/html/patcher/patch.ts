// Compares Html with the record of what is on the page, and changes the page where they differ.
import type { ToMsg } from '../../core/nodes.ts';
import { compose } from '../../runtime/seam.ts';
import {
  type ChildNode,
  ELEMENT,
  type ElementNode,
  type HtmlNode,
  isText,
  keyOf,
  type LazyNode,
  notHtml,
  SVG,
} from '../nodes.ts';
import { patchAttributes } from './attributes.ts';
import {
  type Drawn,
  type DrawnElement,
  type DrawnLazy,
  type DrawnText,
  NO_ATTRIBUTES,
  nodeOf,
  type Parent,
} from './drawn.ts';
import { pair } from './pair.ts';
import { place } from './place.ts';
import { reclaim } from './repair.ts';
import { showText } from './text.ts';

const NO_CHILDREN: readonly Drawn[] = [];

/**
 * Draws one child. It gives back `last` if that could be brought up to date, and otherwise a new
 * record, whose node the caller puts on the page.
 */
export function patch(node: ChildNode, parent: Parent, last?: Drawn, toMsg?: ToMsg): Drawn {
  if (isText(node)) return patchText(`${node}`, parent, last);
  if (node) {
    switch (node.kind) {
      case 'Lazy':
        return patchLazy(node, parent, last, toMsg);
      case ELEMENT:
      case SVG:
        return patchElement(node, parent, last, toMsg);
      case 'Map':
        return patch(node.node, parent, last, compose(node.toMsg, toMsg));
      default:
        // Part of the page has changed already, so the draw must go on.
        parent.stage.report(notHtml());
    }
  }
  return patchText('', parent, last);
}

function patchText(text: string, parent: Parent, last?: Drawn): DrawnText {
  if (last?.kind !== 'Text') return { kind: 'Text', key: undefined, dom: new Text(text), text };
  if (last.text !== text) {
    reclaim(parent);
    last.text = text;
    // In editable text the user may have typed just this, and writing it would move the caret.
    if (last.dom.data !== text) last.dom.data = text;
  }
  return last;
}

function patchElement(node: ElementNode, parent: Parent, last?: Drawn, toMsg?: ToMsg): Drawn {
  const { tag, behaviour } = node;
  const drawn =
    last?.kind === 'Element' && last.tag === tag && last.isSvg === isSvg(node, parent)
      ? last
      : newElement(node, parent, createElement(node, parent));
  const before = drawn.attributes;
  drawn.toMsg = toMsg;
  patchAttributes(drawn, node.attributes, behaviour?.takes);
  patchChildren(drawn, node.children);
  behaviour?.show(drawn, before);
  return drawn;
}

export const isSvg = (node: ElementNode, parent: Parent): boolean =>
  node.kind === SVG || holdsSvg(parent);

const holdsSvg = (parent: Parent): boolean =>
  parent.isSvg && (parent.kind === 'Lazy' || parent.tag !== 'foreignObject');

const createElement = (node: ElementNode, parent: Parent): Element =>
  isSvg(node, parent)
    ? document.createElementNS('http://www.w3.org/2000/svg', node.tag)
    : document.createElement(node.tag);

/** The record of an element that has no attributes or children yet. */
export const newElement = (node: ElementNode, parent: Parent, dom: Element): DrawnElement => ({
  kind: 'Element',
  key: node.key,
  stage: parent.stage,
  parent,
  isSvg: isSvg(node, parent),
  toMsg: undefined,
  tag: node.tag,
  // SVG elements have all of HTMLElement that the patcher uses.
  dom: dom as HTMLElement,
  attributes: NO_ATTRIBUTES,
  children: NO_CHILDREN,
});

function patchLazy(node: LazyNode, parent: Parent, last?: Drawn, toMsg?: ToMsg): Drawn {
  const isKnown = last?.kind === 'Lazy';
  const drawn = isKnown ? last : newLazy(node, parent);
  drawn.toMsg = toMsg;
  if (!isKnown) {
    drawn.content = patch(callView(drawn), drawn);
  } else if (!isSameCall(drawn, node)) {
    drawn.view = node.view;
    drawn.args = node.args;
    const html = callView(drawn);
    if (html) drawn.content = patchInPlace(html, drawn, drawn.content);
  }
  return drawn;
}

/** The record of a `lazy`. The caller draws its content, which needs the record as its parent. */
export const newLazy = ({ key, view, args }: LazyNode, parent: Parent): DrawnLazy => ({
  kind: 'Lazy',
  key,
  stage: parent.stage,
  parent,
  isSvg: holdsSvg(parent),
  toMsg: undefined,
  view,
  args,
  content: undefined as never,
});

/** A view that throws is reported, and its last good drawing stays. */
export function callView({ view, args, stage }: DrawnLazy): HtmlNode | undefined {
  try {
    const html = view(...args);
    if (html?.kind) return html;
    throw notHtml();
  } catch (error) {
    stage.report(error);
    return undefined;
  }
}

function isSameCall(last: DrawnLazy, { view, args }: LazyNode): boolean {
  const before = last.args;
  if (last.view !== view || before.length !== args.length) return false;
  for (let index = 0; index < args.length; index++) {
    if (before[index] !== args[index] && !Object.is(before[index], args[index])) return false;
  }
  return true;
}

/** Draws a child where `last` is, and replaces its node if it cannot be kept. */
function patchInPlace(node: ChildNode, parent: Parent, last: Drawn): Drawn {
  const drawn = patch(node, parent, last.key === keyOf(node) ? last : undefined);
  if (drawn !== last) replace(parent, last, drawn);
  return drawn;
}

function replace(parent: Parent, last: Drawn, drawn: Drawn): void {
  reclaim(parent);
  nodeOf(last).replaceWith(nodeOf(drawn));
}

export function patchChildren(parent: DrawnElement, children: readonly ChildNode[]): void {
  const last = parent.children;
  const first = children[0];
  if (children.length === 1 && isText(first)) {
    if (last === first) return;
    parent.children = first;
    if (last === NO_CHILDREN) parent.dom.textContent = `${first}`;
    else showText(parent);
  } else if (typeof last === 'object' && last.length > 0 && children.length > 0) {
    // The list belongs to this record alone: only the empty one is shared.
    patchList(parent, last as Drawn[], children);
  } else if (last !== NO_CHILDREN || children.length > 0) {
    fill(parent, children);
  }
}

/** Draws all the children afresh. What another library has put in an empty element stays. */
function fill(parent: DrawnElement, children: readonly ChildNode[]): void {
  const { dom } = parent;
  if (parent.children !== NO_CHILDREN) dom.textContent = '';
  parent.children = NO_CHILDREN;
  if (children.length === 0) return;
  const list = new Array<Drawn>(children.length);
  for (let index = 0; index < children.length; index++) {
    const drawn = patch(children[index], parent);
    list[index] = drawn;
    dom.appendChild(nodeOf(drawn));
  }
  parent.children = list;
}

function patchList(parent: DrawnElement, list: Drawn[], children: readonly ChildNode[]): void {
  // Most draws add, remove and move nothing, and are done when this loop is.
  const shorter = Math.min(list.length, children.length);
  let start = 0;
  while (start < shorter && patchIfSameKey(parent, list, start, children[start])) start++;
  if (start === list.length && start === children.length) return;

  // Most others change one stretch, and leave the keyed children after it as they were.
  let end = children.length;
  let lastEnd = list.length;
  while (
    end > start &&
    lastEnd > start &&
    list[lastEnd - 1]?.key !== undefined &&
    patchIfSameKey(parent, list, lastEnd - 1, children[end - 1])
  ) {
    end--;
    lastEnd--;
  }

  const { sources, unused } = pair(list.slice(0, lastEnd), children.slice(0, end), start);
  if (unused.length === list.length) {
    fill(parent, children);
    return;
  }
  reclaim(parent);
  // Not `remove()`: on a form, a button named "remove" hides that method.
  for (const drawn of unused) parent.dom.removeChild(nodeOf(drawn));
  const next = list.slice(0, start);
  for (let index = start; index < end; index++) {
    const source = sources[index] as number;
    const last = source < 0 ? undefined : list[source];
    const child = children[index];
    const drawn = last && isUnchanged(last, child) ? last : patch(child, parent, last);
    if (last && drawn !== last) replace(parent, last, drawn);
    next.push(drawn);
  }
  parent.children = next.concat(list.slice(lastEnd));
  place(parent, parent.children, sources, start);
}

/** Draws a child over the record at an index of the list, unless their keys differ. */
function patchIfSameKey(parent: Parent, list: Drawn[], index: number, child: ChildNode): boolean {
  const last = list[index] as Drawn;
  if (last.key !== keyOf(child)) return false;
  const drawn = isUnchanged(last, child) ? last : patch(child, parent, last);
  if (drawn !== last) {
    replace(parent, last, drawn);
    list[index] = drawn;
  }
  return true;
}

/** Long lists are mostly of lazy rows that have not changed, and this is the shortest way past one. */
const isUnchanged = (last: Drawn, child: ChildNode): boolean =>
  last.kind === 'Lazy' &&
  !last.toMsg &&
  typeof child === 'object' &&
  child?.kind === 'Lazy' &&
  isSameCall(last, child);
