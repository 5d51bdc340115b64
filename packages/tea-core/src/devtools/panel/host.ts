import { styleSheet } from './page.ts';
import { TOKENS } from './styles/tokens.ts';

/** Adds an element with a shadow root to the end of the page, out of reach of the page's styles. */
export function addHost(
  tag: string,
  appNode: Node | null,
  styles: readonly string[],
): { readonly host: Element; readonly node: ShadowRoot } {
  const host = document.createElement(tag);
  const node = host.attachShadow({ mode: 'open' });
  node.adoptedStyleSheets = [TOKENS, ...styles].map(styleSheet);
  // Keys pressed in here are not the program's shortcuts.
  host.addEventListener('keydown', (event) => event.stopPropagation());
  // A program that is mounted on the body owns all that is in it.
  (appNode === document.body ? document.documentElement : document.body).append(host);
  return { host, node };
}
