// A view as a person meets it: roles, names and text, worked out from the Html value with no DOM.
import type { ToMsg } from '../core/nodes.ts';
import {
  type AttributeValues,
  type ChildNode,
  ELEMENT,
  isText,
  keyOf,
  notHtml,
  SVG,
} from '../html/nodes.ts';
import { partsOf } from '../html/owners.ts';
import { compose } from '../runtime/seam.ts';

export interface ViewElement {
  readonly tag: string;
  readonly attributes: AttributeValues;
  readonly children: (ViewElement | string)[];
  readonly parent: ViewElement | undefined;
  /** All the `Html.map`s around it. */
  readonly toMsg: ToMsg | undefined;
  /** Its key, or its place among the siblings that have none. */
  readonly place?: string;
  /** A modal dialog is open, and this is outside it. */
  isBehindDialog?: boolean;
}

export class ViewTree {
  readonly root: ViewElement = {
    tag: '',
    attributes: {},
    children: [],
    parent: undefined,
    toMsg: undefined,
  };
  /** In document order, without those that are `hidden`. */
  readonly elements: ViewElement[] = [];
  /** The elements that have an effect, hidden ones too, by their path from the root. */
  readonly owners = new Map<string, ViewElement>();
  /** The modal dialog that is open. Of several, the last. */
  readonly modal: ViewElement | undefined;
  readonly #byId = new Map<unknown, ViewElement>();
  readonly #labelsById = new Map<unknown, ViewElement>();

  constructor(view: ChildNode) {
    this.#add(view, this.root, undefined, false, placeOf(view, 0));
    const modal = this.elements.findLast(
      ({ tag, attributes }) => tag === 'dialog' && attributes.modal,
    );
    for (const element of modal ? this.elements : []) {
      element.isBehindDialog = !ancestry(element).some((at) => at === modal);
    }
    this.modal = modal;
  }

  #add(
    node: ChildNode,
    parent: ViewElement,
    toMsg: ToMsg | undefined,
    inHidden: boolean,
    place: string,
  ): void {
    if (isText(node)) parent.children.push(String(node));
    else if (!node) return;
    else if (node.kind === 'Map')
      this.#add(node.node, parent, compose(node.toMsg, toMsg), inHidden, place);
    else if (node.kind === 'Lazy') {
      const content = node.view(...node.args);
      this.#add(content, parent, toMsg, inHidden, `${place} ${placeOf(content, 0)}`);
    } else if (node.kind !== ELEMENT && node.kind !== SVG) throw notHtml();
    else {
      const { tag, attributes } = node;
      const element: ViewElement = { tag, attributes, children: [], parent, toMsg, place };
      const hidden = inHidden || isHidden(element);
      if (!isHidden(element)) parent.children.push(element);
      if (!hidden) this.elements.push(element);
      if (attributes.id) this.#byId.set(attributes.id, element);
      if (tag === 'label' && attributes.for) this.#labelsById.set(attributes.for, element);
      if (partsOf(attributes.effect).length > 0) this.#addOwner(element);
      let unkeyed = 0;
      for (const child of node.children) {
        this.#add(child, element, toMsg, hidden, placeOf(child, unkeyed));
        if (keyOf(child) === undefined) unkeyed++;
      }
    }
  }

  #addOwner(element: ViewElement): void {
    let path = JSON.stringify(ancestry(element).map(({ tag, place }) => [tag, place]));
    // Two siblings may have the same key.
    while (this.owners.has(path)) path += '+';
    this.owners.set(path, element);
  }

  byId(id: string): ViewElement | undefined {
    return this.#byId.get(id);
  }

  /** The name that something else gives an element. */
  labelOf(element: ViewElement): string {
    const { tag, attributes, children } = element;
    const references = String(attributes['aria-labelledby'] ?? '').split(' ');
    const referred = references.flatMap((id) => this.#byId.get(id) ?? []).map(spokenText);
    const label = LABELABLE.test(tag)
      ? (this.#labelsById.get(attributes.id) ?? ancestry(element).find((at) => at.tag === 'label'))
      : children.find((child) => typeof child !== 'string' && CAPTIONS[tag] === child.tag);
    return tidy(
      referred.join(' ') ||
        String(attributes['aria-label'] || attributes.alt || '') ||
        (label ? speak(label, element) : ''),
    );
  }

  /** The accessible name. */
  nameOf(element: ViewElement): string {
    const { attributes } = element;
    const own = NAMED_BY_CONTENT.test(roleOf(element)) ? spokenText(element) : '';
    const value = element.tag === 'input' && roleOf(element) === 'button' ? attributes.value : '';
    return (
      this.labelOf(element) ||
      own ||
      String(value || attributes.title || attributes.placeholder || '')
    );
  }
}

function placeOf(child: ChildNode, unkeyed: number): string {
  const key = keyOf(child);
  return key === undefined ? `${unkeyed}` : `${typeof key} ${key}`;
}

/** A dialog that says nothing of `open` or `modal` is opened by other means, so it counts as shown. */
const isHidden = ({ tag, attributes }: ViewElement): boolean =>
  Boolean(attributes.hidden) ||
  (tag === 'dialog' &&
    !attributes.open &&
    (attributes.open === false || Boolean(attributes.modal)));

/** An element and those around it, innermost first. */
export function ancestry(element: ViewElement): ViewElement[] {
  return element.parent ? [element, ...ancestry(element.parent)] : [];
}

export const isAriaHidden = ({ attributes }: ViewElement): boolean =>
  String(attributes['aria-hidden']) === 'true';

const LABELABLE = /^(button|input|meter|output|progress|select|textarea)$/;
const NAMED_BY_CONTENT =
  /^(button|link|heading|tab|option|cell|columnheader|rowheader|row|checkbox|radio|switch|menuitem|treeitem)$/;
const INLINE =
  /^(a|abbr|b|bdi|bdo|cite|code|data|del|em|i|ins|kbd|mark|output|q|s|small|span|strong|sub|sup|time|tspan|u)$/;
const CAPTIONS: Readonly<Record<string, string>> = {
  fieldset: 'legend',
  figure: 'figcaption',
  svg: 'title',
  table: 'caption',
};

const tidy = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

const spaced = ({ tag }: ViewElement, text: string): string =>
  INLINE.test(tag) ? text : ` ${text} `;

const written = (node: ViewElement | string): string =>
  typeof node === 'string' ? node : spaced(node, node.children.map(written).join(''));

function speak(node: ViewElement | string, except?: ViewElement): string {
  if (typeof node === 'string') return node;
  if (node === except || isAriaHidden(node)) return '';
  const label = node.attributes['aria-label'] ?? node.attributes.alt;
  return spaced(node, String(label ?? node.children.map((child) => speak(child, except)).join('')));
}

const spokenText = (element: ViewElement): string => tidy(speak(element));

/** The text that an element shows, with a space between blocks. */
export const textOf = (element: ViewElement): string => tidy(written(element));

const ROLES: Readonly<Record<string, string>> = {
  article: 'article',
  aside: 'complementary',
  button: 'button',
  dd: 'definition',
  details: 'group',
  dialog: 'dialog',
  dt: 'term',
  fieldset: 'group',
  figure: 'figure',
  footer: 'contentinfo',
  form: 'form',
  header: 'banner',
  hr: 'separator',
  img: 'img',
  li: 'listitem',
  main: 'main',
  meter: 'meter',
  nav: 'navigation',
  ol: 'list',
  option: 'option',
  output: 'status',
  p: 'paragraph',
  progress: 'progressbar',
  search: 'search',
  section: 'region',
  select: 'combobox',
  summary: 'button',
  table: 'table',
  td: 'cell',
  textarea: 'textbox',
  tr: 'row',
  ul: 'list',
};

const INPUT_ROLES: Readonly<Record<string, string>> = {
  button: 'button',
  checkbox: 'checkbox',
  file: 'button',
  number: 'spinbutton',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  search: 'searchbox',
  submit: 'button',
};

export function roleOf({ tag, attributes }: ViewElement): string {
  if (attributes.role) return String(attributes.role);
  if (tag === 'a') return typeof attributes.href === 'string' ? 'link' : '';
  if (tag === 'input') return INPUT_ROLES[String(attributes.type)] ?? 'textbox';
  if (tag === 'th') return attributes.scope === 'row' ? 'rowheader' : 'columnheader';
  return /^h[1-6]$/.test(tag) ? 'heading' : (ROLES[tag] ?? '');
}
