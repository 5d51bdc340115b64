import { attributeText, declarations, meaningOf } from './attributes.ts';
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

/** The markup for a view, with no DOM and without its handlers. All text in it is escaped. */
export const renderToString = (html: Html<unknown>): string => write(openHtml(html), null);

/** `chosen` is the value of the `select` around the node, which markup says on the option. */
function write(node: ChildNode, chosen: string | null): string {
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

function writeElement({ tag, attributes, children }: ElementNode, chosen: string | null): string {
  const { value, indeterminate: _, ...others } = attributes;
  const text = attributeText(tag, 'Text', value);
  const content =
    tag === 'textarea'
      ? escapeText(text ?? '')
      : children.map((child) => write(child, tag === 'select' ? text : chosen)).join('');

  const written: Record<string, unknown> =
    tag === 'textarea' || tag === 'select' ? others : { ...others, value };
  if (tag === 'option' && chosen !== null) {
    written.selected = text === null ? content === escapeText(chosen) : text === chosen;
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
        name === 'class'
          ? String(value || '') || null
          : name === 'style'
            ? writeStyle(value) || null
            : attributeText(tag, meaningOf(name), value);
      return text === null ? '' : ` ${name}="${escapeText(text).replaceAll('"', '&quot;')}"`;
    })
    .join('');
}

/** The DOM refuses a value that would start another declaration; so does this. */
const writeStyle = (style: unknown): string =>
  declarations(style)
    .filter(([name, value]) => /^[\w-]+$/.test(name) && isOneValue(String(value)))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ');

const isOneValue = (value: string): boolean =>
  !/[;{}"'\\]|\/\*/.test(value.replace(/"[^"\\\n]*"|'[^'\\\n]*'/g, ''));

const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
