import { attributeText, chosenValues, declarations, meaningOf } from './attributes.ts';
import {
  type ChildNode,
  ELEMENT,
  type ElementNode,
  type Html,
  isText,
  notHtml,
  openHtml,
  SVG,
} from './nodes.ts';

const VOID_TAG = /^(br|col|hr|img|input|source|track|wbr)$/;

/**
 * Turns a view into HTML text, with no DOM. It escapes all text and leaves out event handlers.
 *
 * @example renderToString(p({}, ['Tea & cake'])) // '<p>Tea &amp; cake</p>'
 */
export const renderToString = (html: Html<unknown>): string => write(openHtml(html), undefined);

/** The values of the `select` around a node, which markup says on the options. */
type Chosen = readonly string[] | undefined;

function write(node: ChildNode, chosen: Chosen): string {
  if (isText(node)) return escapeText(String(node));
  if (!node) return '';
  switch (node.kind) {
    case 'Map':
      return write(node.node, chosen);
    case 'Lazy':
      return write(node.view(...node.args), chosen);
    case ELEMENT:
    case SVG:
      return writeElement(node, chosen);
    default:
      throw notHtml();
  }
}

function writeElement({ tag, attributes, children }: ElementNode, chosen: Chosen): string {
  const written: Record<string, unknown> = { ...attributes };
  const text = attributeText(tag, 'Text', attributes.value);
  const chosenInside = tag === 'select' ? chosenValues(attributes.value) : chosen;
  const content =
    tag === 'textarea' && text !== null
      ? escapeText(text)
      : children.map((child) => write(child, chosenInside)).join('');

  delete written.indeterminate;
  delete written.value;
  if (tag !== 'textarea' && tag !== 'select') written.value = attributes.value;
  if (tag === 'dialog') delete written.modal;
  if (tag === 'option' && chosen) {
    // An option with no value stands for its text, with the blanks tidied.
    const value = text === null ? content.replace(/[ \t\n\f]+/g, ' ').trim() : escapeText(text);
    written.selected = chosen.map(escapeText).includes(value);
  }
  const opening = `<${tag}${writeAttributes(tag, written)}>`;
  // A parser drops the first line break in these, so give it one to drop.
  const lead = /^(pre|textarea)$/.test(tag) && content.startsWith('\n') ? '\n' : '';
  return VOID_TAG.test(tag) ? opening : `${opening}${lead}${content}</${tag}>`;
}

function writeAttributes(tag: string, attributes: Record<string, unknown>): string {
  return Object.entries(attributes)
    .map(([name, value]) => {
      const text =
        name === 'style' ? writeStyle(value) || null : attributeText(tag, meaningOf(name), value);
      return text === null ? '' : ` ${name}="${escapeText(text).replaceAll('"', '&quot;')}"`;
    })
    .join('');
}

/** The DOM refuses a value that would start another declaration; so does this. */
const writeStyle = (style: unknown): string =>
  declarations(style)
    .filter(([name, value]) => /^[\w-]+$/.test(name) && isOneValue(value))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ');

const isOneValue = (value: string): boolean =>
  !/[;{}"'\\]|\/\*/.test(value.replace(/"[^"\\\n]*"|'[^'\\\n]*'/g, ''));

/** A parser would turn a bare carriage return into a line feed. */
const escapeText = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\r', '&#13;');
