// What a person's clicks and keys lead to, as a browser would have it.
import { controlTakes } from '../core/keys.ts';
import type { ToMsg } from '../core/nodes.ts';
import { chosenValues } from '../html/attributes.ts';
import { type ElementQuery, findOne, isAriaDisabled, isDisabled, type Kind } from './queries.ts';
import { list, show } from './show.ts';
import { ancestry, roleOf, textOf, type ViewElement, type ViewTree } from './view-tree.ts';

export interface Page {
  tree(): ViewTree;
  dispatch(msg: unknown): void;
  /** Offers a link to `Navigation.links`, and says whether that took it. */
  followLink(href: string): boolean;
  /** Offers a key to `Dom.keys`, and says whether that took it. */
  pressShortcut(key: string): boolean;
}

export const CLICKABLE: Kind = {
  noun: 'control',
  includes: (element) =>
    (element.tag !== 'option' &&
      /^(button|link|checkbox|radio|switch|tab|menuitem|option|treeitem)$/.test(roleOf(element))) ||
    element.attributes.onClick !== undefined,
};
export const TYPABLE: Kind = {
  noun: 'field',
  includes: (element) =>
    element.tag === 'textarea' ||
    (element.tag === 'input' && !/^(button|checkbox|radio)$/.test(roleOf(element))),
};
export const SELECT: Kind = { noun: 'select', includes: ({ tag }) => tag === 'select' };
export const FILE_FIELD: Kind = {
  noun: 'file field',
  includes: (at) => at.attributes.type === 'file',
};

/** Thrown when an action reached no handler, and so changed nothing. */
export class Unheard extends Error {}

export class User {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  click(query: ElementQuery): void {
    const control = this.#reach(query, CLICKABLE);
    if (isAriaDisabled(control)) throw notEnabled(query);
    this.#expectHeard(this.#activate(control), 'a click on', query);
  }

  type(query: ElementQuery, text: string): void {
    const field = this.#reach(query, TYPABLE);
    if (field.attributes.readonly)
      throw new Error(`Cannot type in ${show(query)}: it is read-only.`);
    this.#expectHeard(this.#edit(field, text), 'typing in', query);
  }

  select(query: ElementQuery, label: string): void {
    const select = this.#reach(query, SELECT);
    const options = this.#page
      .tree()
      .elements.filter(
        (at) => at.tag === 'option' && !isDisabled(at) && ancestry(at).includes(select),
      );
    const option = options.find((at) => textOf(at) === label);
    if (!option) {
      throw new Error(
        `Expected ${show(query)} to offer "${label}". It offers:${list(options.map(textOf))}`,
      );
    }
    const valueIn = (at: ViewElement): string => String(at.attributes.value ?? textOf(at));
    // Where several can be chosen, this adds the option to them or takes it away.
    const before = chosenValues(select.attributes.value);
    const wasChosen = (at: ViewElement): boolean =>
      before?.includes(valueIn(at)) ?? Boolean(at.attributes.selected);
    const values = select.attributes.multiple
      ? options.filter((at) => wasChosen(at) !== (at === option)).map(valueIn)
      : [valueIn(option)];
    const edited = this.#edit(select, values[0] ?? '');
    this.#expectHeard(this.#bubble(select, 'onChoose', values) || edited, 'a choice in', query);
  }

  upload(query: ElementQuery, files: readonly File[]): void {
    const heard = this.#bubble(this.#reach(query, FILE_FIELD), 'onFiles', files);
    this.#expectHeard(heard, 'a file in', query);
  }

  press(key: string, query: ElementQuery | undefined): void {
    const element = query === undefined ? undefined : this.#reach(query);
    if (element && ancestry(element).some((at) => this.#call(at, 'onKeyDown', key) === 'Sent'))
      return;
    const isShortcut =
      !element || !controlTakes(element.tag, String(element.attributes.type ?? 'text'), key);
    if (isShortcut && this.#page.pressShortcut(key)) return;
    if (key === 'Escape') this.#dismissDialog();
    if (isShortcut) return;
    if (element.tag === 'input' && key === 'Enter') {
      const inForm = (at: ViewElement): boolean => formOf(at) === formOf(element);
      const button = this.#page.tree().elements.find((at) => isSubmitButton(at) && inForm(at));
      if (!button || !isDisabled(button)) this.#submit(element);
    } else if ((key === 'Enter' || key === 'Space') && CLICKABLE.includes(element)) {
      this.#activate(element);
    }
  }

  trigger(query: ElementQuery, name: string, value: unknown): void {
    const element = findOne(this.#page.tree(), query);
    const listener: ToMsg | undefined = Object(element.attributes.on)[name];
    if (listener) this.#send(element, listener(value) ?? null);
    else this.#expectHeard(this.#call(element, name, value) !== 'Absent', `${name} on`, query);
  }

  #dismissDialog(): void {
    const { modal } = this.#page.tree();
    if (modal && modal.attributes.closedby !== 'none') this.#call(modal, 'onClose', undefined);
  }

  #reach(query: ElementQuery, kind?: Kind): ViewElement {
    const element = findOne(this.#page.tree(), query, kind);
    if (element.isBehindDialog) {
      throw new Error(`Cannot reach ${show(query)}: a modal dialog is open in front of it.`);
    }
    if (isDisabled(element)) throw notEnabled(query);
    return element;
  }

  #activate(element: ViewElement): boolean {
    const { tag, attributes } = element;
    const clicked = this.#bubble(element, 'onClick');
    if (attributes.type === 'radio' && attributes.checked) return true;
    if (attributes.type === 'checkbox' || attributes.type === 'radio') {
      const edited = this.#edit(element, String(attributes.value ?? 'on'));
      return this.#bubble(element, 'onCheck', !attributes.checked) || edited || clicked;
    }
    if (isSubmitButton(element)) return this.#submit(element) || clicked;
    if (tag === 'summary' && element.parent) {
      this.#call(element.parent, 'onToggle', !element.parent.attributes.open);
      return true;
    }
    const { href, download, target, rel } = attributes;
    const isPlain = !download && (target ?? '_self') === '_self' && !/\bexternal\b/.test(`${rel}`);
    return (typeof href === 'string' && isPlain && this.#page.followLink(href)) || clicked;
  }

  #edit(field: ViewElement, text: string): boolean {
    const typed = this.#bubble(field, 'onInput', text);
    return this.#bubble(field, 'onChange', text) || typed;
  }

  #submit(from: ViewElement): boolean {
    const form = formOf(from);
    return form !== undefined && this.#bubble(form, 'onSubmit');
  }

  #bubble(from: ViewElement, name: string, value?: unknown): boolean {
    const outcomes = ancestry(from).map((element) => this.#call(element, name, value));
    return outcomes.some((outcome) => outcome !== 'Absent');
  }

  #call(element: ViewElement, name: string, value: unknown): 'Absent' | 'Silent' | 'Sent' {
    const handler = element.attributes[name];
    if (handler === undefined) return 'Absent';
    const msg = typeof handler === 'function' && value !== undefined ? handler(value) : handler;
    this.#send(element, msg);
    return msg === null ? 'Silent' : 'Sent';
  }

  #send({ toMsg }: ViewElement, message: unknown): void {
    const msg = toMsg && message !== null ? toMsg(message) : message;
    if (msg !== null) this.#page.dispatch(msg);
  }

  #expectHeard(heard: boolean, action: string, query: ElementQuery): void {
    if (!heard)
      throw new Unheard(
        `Expected the program to handle ${action} ${show(query)}, but nothing does.`,
      );
  }
}

const notEnabled = (query: ElementQuery): Error =>
  new Error(`Expected ${show(query)} to be enabled, but it is disabled.`);

export const formOf = (element: ViewElement): ViewElement | undefined =>
  ancestry(element).find(({ tag }) => tag === 'form');

export const isSubmitButton = ({ tag, attributes }: ViewElement): boolean =>
  attributes.type === 'submit' || (tag === 'button' && !attributes.type);
