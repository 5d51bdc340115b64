import { type Mismatches, quote } from './mismatches.ts';

/** The child nodes that markup gave an element. The view's children take them, one after another. */
export class Siblings {
  readonly #parent: Element;
  readonly #mismatches: Mismatches;
  /** The nodes that nothing has taken yet, by name, last first, each with its place in the markup. */
  readonly #free = new Map<string, { readonly node: ChildNode; readonly place: number }[]>();
  /** For each child so far, where its node stood in the markup, or -1. */
  readonly #sources: number[] = [];
  /** Neighbouring texts are one node in markup. This is what the last text left of its node. */
  #rest: { readonly node: Text; readonly place: number } | undefined;

  constructor(parent: Element, mismatches: Mismatches) {
    this.#parent = parent;
    this.#mismatches = mismatches;
    for (const node of [...parent.childNodes]) if (node instanceof Comment) node.remove();
    // A parser splits a very long text.
    if (parent.childNodes.length > parent.childElementCount + 1) joinTexts(parent);
    let place = 0;
    const entries = [...parent.childNodes].map((node) => {
      const entry = { node, place };
      // Each character has a place, so that the parts of a text have one too.
      place += node instanceof Text ? node.length : 1;
      return entry;
    });
    for (const entry of entries.reverse()) {
      const { node } = entry;
      const name =
        node instanceof Element ? nameOf(node.localName, node instanceof SVGElement) : '';
      const alike = this.#free.get(name) ?? [];
      alike.push(entry);
      this.#free.set(name, alike);
    }
  }

  takeNothing(): void {
    this.#sources.push(-1);
  }

  takeText(text: string): Text {
    const found = this.#rest ?? this.#free.get('')?.pop();
    this.#rest = undefined;
    this.#sources.push(found?.place ?? -1);
    const node = found?.node instanceof Text ? found.node : new Text();
    if (found && node.length > text.length && node.data.startsWith(text)) {
      this.#rest = { node: node.splitText(text.length), place: found.place + text.length };
    } else if (node.data !== text) {
      this.#mismatches.add(this.#parent, `the text ${quote(text)}`, found && quote(node.data));
      node.data = text;
    }
    return node;
  }

  /** The next element of a kind, or a later one that has the id. */
  takeElement(tag: string, isSvg: boolean, id: unknown): Element | undefined {
    this.#dropRest();
    const alike = this.#free.get(nameOf(tag, isSvg)) ?? [];
    const withId = id
      ? alike.findLastIndex(({ node }) => (node as Element).getAttribute('id') === id)
      : -1;
    const [found] = alike.splice(withId, 1);
    this.#sources.push(found?.place ?? -1);
    if (!found) this.#mismatches.add(this.#parent, `<${tag}>`, undefined);
    // Only elements are listed under a tag's name.
    return found?.node as Element | undefined;
  }

  /** Removes what nothing took, and gives each child's place in the markup. */
  finish(): readonly number[] {
    this.#dropRest();
    for (const { node } of [...this.#free.values()].flat()) this.#drop(node);
    const places = this.#sources.filter((place) => place >= 0);
    if (places.some((place, index) => place < (places[index - 1] ?? -1))) {
      this.#mismatches.add(this.#parent, 'its children in one order', 'another');
    }
    return this.#sources;
  }

  #dropRest(): void {
    if (this.#rest) this.#drop(this.#rest.node);
    this.#rest = undefined;
  }

  #drop(node: ChildNode): void {
    const found = node instanceof Element ? `<${node.localName}>` : quote(node.textContent ?? '');
    this.#mismatches.add(this.#parent, 'nothing more', found);
    node.remove();
  }
}

const nameOf = (tag: string, isSvg: boolean): string => (isSvg ? `svg ${tag}` : tag);

/** `normalize`, but only for the children of this node. */
function joinTexts(parent: Element): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Text && node.previousSibling instanceof Text) {
      node.previousSibling.appendData(node.data);
      node.remove();
    }
  }
}
