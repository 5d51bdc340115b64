// Makes the patcher's records from nodes that are on the page already, and mends what differs.
import type { ToMsg } from '../../core/nodes.ts';
import { compose } from '../../runtime/seam.ts';
import { type ChildNode, ELEMENT, type ElementNode, type HtmlNode, isText, SVG } from '../nodes.ts';
import { type Drawn, type DrawnElement, NO_ATTRIBUTES, type Parent } from '../patcher/drawn.ts';
import { callView, isSvg, newElement, newLazy, patch, patchChildren } from '../patcher/patch.ts';
import { place } from '../patcher/place.ts';
import { adoptAttributes } from './attributes.ts';
import { dropDefaults, type Edit, findEdits, replay } from './edits.ts';
import { Mismatches, quote } from './mismatches.ts';
import { Siblings } from './siblings.ts';

interface Hydration {
  readonly mismatches: Mismatches;
  readonly edits: Map<Element, Edit>;
}

export function adopt(top: DrawnElement, view: HtmlNode): void {
  const { stage, dom } = top;
  const hydration: Hydration = { mismatches: new Mismatches(dom), edits: findEdits(dom) };
  // A page's template may put blank lines and scripts around the markup.
  for (const node of [...dom.childNodes]) {
    if (node.nodeName === 'SCRIPT' || (node instanceof Text && !node.data.trim())) node.remove();
  }
  adoptChildren(top, [view], hydration);
  hydration.mismatches.report(stage.report);
  // A later draw of this round may add steps that write to fields, and the edits come after those.
  stage.drawNow(() => replay(hydration.edits, stage));
}

function adoptChildren(
  parent: DrawnElement,
  children: readonly ChildNode[],
  hydration: Hydration,
): void {
  const siblings = new Siblings(parent.dom, hydration.mismatches);
  const list = children.map((child) => adoptChild(child, parent, undefined, siblings, hydration));
  const sources = siblings.finish();
  if (list.length === 0) return;
  parent.children = list;
  place(parent, list, sources, 0);
}

function adoptChild(
  node: ChildNode,
  parent: Parent,
  toMsg: ToMsg | undefined,
  siblings: Siblings,
  hydration: Hydration,
): Drawn {
  if (isText(node) && node !== '') {
    const text = `${node}`;
    return { kind: 'Text', key: undefined, dom: siblings.takeText(text), text };
  }
  if (node && !isText(node)) {
    switch (node.kind) {
      case 'Map':
        return adoptChild(node.node, parent, compose(node.toMsg, toMsg), siblings, hydration);
      case 'Lazy': {
        const drawn = newLazy(node, parent);
        drawn.toMsg = toMsg;
        drawn.content = adoptChild(callView(drawn), drawn, undefined, siblings, hydration);
        return drawn;
      }
      case ELEMENT:
      case SVG: {
        const element = siblings.takeElement(node.tag, isSvg(node, parent), node.attributes.id);
        if (!element) return patch(node, parent, undefined, toMsg);
        const drawn = newElement(node, parent, element);
        drawn.toMsg = toMsg;
        adoptElement(drawn, node, hydration);
        return drawn;
      }
    }
  }
  // Markup has nothing for a child that draws nothing.
  siblings.takeNothing();
  return patch(node, parent);
}

function adoptElement(drawn: DrawnElement, node: ElementNode, hydration: Hydration): void {
  const { tag, attributes, children, behaviour } = node;
  const { mismatches, edits } = hydration;
  const isEdited = edits.has(drawn.dom);
  adoptAttributes(drawn, attributes, mismatches);

  const [only] = children;
  if (tag === 'textarea' && (attributes.value ?? null) !== null) {
    expectText(drawn.dom, `${attributes.value}`, mismatches);
    dropDefaults(drawn, isEdited);
    patchChildren(drawn, children);
  } else if (children.length === 1 && isText(only)) {
    drawn.children = only;
    if (!attributes.contenteditable) expectText(drawn.dom, `${only}`, mismatches);
    else if (drawn.dom.textContent !== `${only}`) edits.set(drawn.dom, { events: ['input'] });
  } else if (children.length > 0 || !tag.includes('-')) {
    // A custom element may have filled itself.
    adoptChildren(drawn, children, hydration);
  }
  if (tag === 'input') dropDefaults(drawn, isEdited);
  const open = drawn.dom.hasAttribute('open');
  if (tag === 'details' && attributes.onToggle && open !== Boolean(attributes.open)) {
    // The browser reports the change by itself.
    edits.set(drawn.dom, { events: [], redo: () => drawn.dom.toggleAttribute('open', open) });
  }

  // Text that is being typed is not written over, even for a moment: the caret would move.
  if (isEdited && tag !== 'select') drawn.attributes = { ...attributes, value: undefined };
  behaviour?.show(drawn, NO_ATTRIBUTES);
  drawn.attributes = attributes;
}

function expectText(element: Element, text: string, mismatches: Mismatches): void {
  if (element.textContent === text && !element.firstElementChild) return;
  mismatches.add(element, `the text ${quote(text)}`, quote(element.innerHTML));
  element.textContent = text;
}
