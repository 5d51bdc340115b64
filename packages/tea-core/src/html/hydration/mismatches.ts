/** One wrong row can shift a whole list, and the first few differences say enough. */
const MOST_LISTED = 5;

/** Gathers the places where markup is not what the view says, for one report. */
export class Mismatches {
  readonly #root: Node;
  readonly #lines: string[] = [];
  #count = 0;

  constructor(root: Node) {
    this.#root = root;
  }

  add(at: Element, expected: string, found: string | undefined): void {
    if (++this.#count > MOST_LISTED) return;
    const place = this.#selectorOf(at) || 'the mount node';
    this.#lines.push(`In ${place}: expected ${expected}, found ${found ?? 'none'}.`);
  }

  report(onError: (error: Error) => void): void {
    if (this.#count === 0) return;
    const more = this.#count > MOST_LISTED ? [`And ${this.#count - MOST_LISTED} more.`] : [];
    const heading = 'hydrate mended markup that does not match the first view.';
    onError(new Error([heading, ...this.#lines, ...more].join('\n')));
  }

  #selectorOf(element: Element | null): string {
    if (!element || element === this.#root) return '';
    const { localName, parentNode } = element;
    const id = element.getAttribute('id');
    const siblings = [...(parentNode?.children ?? [])];
    const hasTwin = siblings.some((other) => other !== element && other.localName === localName);
    const place = hasTwin ? `:nth-child(${siblings.indexOf(element) + 1})` : '';
    const outer = this.#selectorOf(element.parentElement);
    return `${outer && `${outer} > `}${localName}${id ? `#${id}` : place}`;
  }
}

export const quote = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
