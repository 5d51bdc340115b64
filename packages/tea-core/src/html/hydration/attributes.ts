import { attributeText, meaningOf } from '../attributes.ts';
import type { AttributeValues } from '../nodes.ts';
import { patchAttributes } from '../patcher/attributes.ts';
import type { DrawnElement } from '../patcher/drawn.ts';
import { type Mismatches, quote } from './mismatches.ts';

/** What markup says in another way or not at all, and what the user may have changed. */
const NOT_COMPARED =
  /^(.* (style|indeterminate)|(textarea|select) value|option selected|details open|dialog modal)$/;

const EVERY_NAME = /./;

/** Writes no attribute that is right already: writing a frame's `src` would load it again. */
export function adoptAttributes(
  drawn: DrawnElement,
  attributes: AttributeValues,
  mismatches: Mismatches,
): void {
  const { dom, tag } = drawn;
  const given = new Set(Object.keys(attributes).map((name) => name.toLowerCase()));
  // A custom element may have given itself attributes.
  const others = tag.includes('-') ? [] : dom.getAttributeNames();

  for (const name of [
    ...Object.keys(attributes),
    ...others.filter((other) => !given.has(other.toLowerCase())),
  ]) {
    const text = attributeText(tag, meaningOf(name), attributes[name]);
    const found = dom.getAttribute(name);
    if (text === found || NOT_COMPARED.test(`${tag} ${name}`)) continue;
    mismatches.add(dom, describe(name, text), describe(name, found));
    if (text === null) dom.removeAttribute(name);
    else dom.setAttribute(name, text);
  }
  // Markup says a select's value on its options. The select chooses among them once they are done.
  if (tag === 'option') dom.toggleAttribute('selected', Boolean(attributes.selected));

  const style = styleOf(dom);
  if (attributes.style || !tag.includes('-')) dom.removeAttribute('style');
  // This leaves the handlers, the style and the element's effect.
  patchAttributes(drawn, attributes, EVERY_NAME);
  if (styleOf(dom) !== style) {
    mismatches.add(dom, describe('style', styleOf(dom)), describe('style', style));
  }
}

/** `cssText` would not do: its order depends on how the style was made. */
const styleOf = ({ style }: HTMLElement): string =>
  [...style]
    .map((name) => `${name}: ${style.getPropertyValue(name)}`)
    .sort()
    .join('; ');

const describe = (name: string, text: string | null): string =>
  text === null ? `no ${name}` : `${name}=${quote(text)}`;
