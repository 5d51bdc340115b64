import type { PortConnection } from '../core/effect.ts';
import type { App, OptionalWithoutFlags } from '../runtime/run.ts';
import { mountThrough, type ViewProgram } from './mount.ts';

interface CommonOptions<Msg> {
  /** For each attribute to follow, the message that a change gives. Removal gives `null` text. */
  readonly attributes?: Readonly<Record<string, (text: string | null) => Msg | null>>;
  /** Connects the program's ports to its element: to dispatch events from it, say. */
  readonly ports?: (element: HTMLElement) => readonly PortConnection[];
  /** CSS for the element's shadow root. */
  readonly styles?: string;
  readonly onError?: (error: unknown) => void;
}

/** `flags` reads them from the element, and is required exactly when `init` needs them. */
export type ElementOptions<Msg, Flags> = CommonOptions<Msg> &
  (undefined extends Flags
    ? { readonly flags?: (element: HTMLElement) => Flags }
    : { readonly flags: (element: HTMLElement) => Flags });

/**
 * Registers a program as a custom element. Each element runs its own copy in a shadow root, from
 * when it joins the page until it leaves. Moving it within the page keeps it running.
 *
 * @example defineElement('tea-counter', counter); // In HTML: <tea-counter></tea-counter>
 */
export function defineElement<Model, Msg, Flags = void>(
  name: `${string}-${string}`,
  program: ViewProgram<Model, Msg, Flags>,
  ...[given]: OptionalWithoutFlags<Flags, ElementOptions<NoInfer<Msg>, NoInfer<Flags>>>
): void {
  const options: CommonOptions<Msg> & { readonly flags?: (element: HTMLElement) => Flags } =
    given ?? {};
  const { attributes = {}, ports, styles, flags, onError } = options;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles ?? '');

  class ProgramElement extends HTMLElement {
    static readonly observedAttributes = Object.keys(attributes);
    #app: App<Model, Msg> | undefined;

    connectedCallback(): void {
      if (this.#app) return;
      const node = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
      node.adoptedStyleSheets = [sheet];
      const mountOptions = { node, flags: flags?.(this), ports: ports?.(this), onError };
      this.#app = mountThrough(program, mountOptions, {}).app;
      for (const attribute of ProgramElement.observedAttributes) {
        this.attributeChangedCallback(attribute, null, this.getAttribute(attribute));
      }
    }

    disconnectedCallback(): void {
      // A move is a removal and an insertion, so wait to see which this is.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#app?.stop();
        this.#app = undefined;
      });
    }

    attributeChangedCallback(attribute: string, before: string | null, text: string | null): void {
      if (!this.#app || text === before) return;
      const msg = attributes[attribute]?.(text) ?? null;
      if (msg !== null) this.#app.dispatch(msg);
    }
  }

  customElements.define(name, ProgramElement);
}
