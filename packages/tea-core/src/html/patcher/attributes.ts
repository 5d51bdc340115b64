import { attributeText, declarations, meaningOf } from '../attributes.ts';
import type { AttributeValues } from '../nodes.ts';
import { type DrawnElement, mark, NO_ATTRIBUTES } from './drawn.ts';
import { HANDLERS } from './handlers.ts';
import { followEditing } from './text.ts';

/** Writes the attributes that differ from the record's, but none that a behaviour `takes`. */
export function patchAttributes(
  drawn: DrawnElement,
  attributes: AttributeValues,
  takes?: RegExp,
): void {
  const before = drawn.attributes;
  const isNew = before === NO_ATTRIBUTES;
  let differs = isNew;
  for (const name in before) {
    if (attributes[name] !== undefined) continue;
    differs = true;
    patchAttribute(drawn, name, undefined, before[name], takes);
  }
  for (const name in attributes) {
    const value = attributes[name];
    const last = isNew ? undefined : before[name];
    if (value === last || value === undefined) continue;
    differs = true;
    // Short cuts for the three commonest attributes. `className` is quicker than `setAttribute`.
    if (name === 'class' && value && typeof value === 'string' && !drawn.isSvg) {
      drawn.dom.className = value;
    } else if (name !== 'key' && (name !== 'onClick' || last === undefined)) {
      patchAttribute(drawn, name, value, last, takes);
    }
  }
  // Keeping the old object where it says the same lets the new one be collected young, and cheaply.
  if (differs) drawn.attributes = attributes;
}

function patchAttribute(
  drawn: DrawnElement,
  name: string,
  value: unknown,
  last: unknown,
  takes: RegExp | undefined,
): void {
  const { dom, tag, stage } = drawn;
  const meaning = meaningOf(name);
  if (name === 'effect') Object(value).attach?.(drawn);
  if (name === 'contenteditable') {
    stage.listen('compositionend');
    stage.followers.add(followEditing);
  }
  if (meaning === 'Handler') {
    // A handler is looked up when its event comes, so a changed one needs no work.
    if (last !== undefined && name !== 'on') return;
    mark(drawn);
    if (name === 'on') for (const type in Object(value)) stage.listen(type);
    else if (HANDLERS[name]) stage.listen(HANDLERS[name][0]);
  } else if (meaning === 'Style') {
    patchStyle(dom, declarations(value), declarations(last));
  } else if (!takes?.test(name)) {
    const text = attributeText(tag, meaning, value);
    if (text === attributeText(tag, meaning, last)) return;
    if (text === null) dom.removeAttribute(name);
    else if (name === 'xlink:href') dom.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else dom.setAttribute(name, text);
  }
}

type Declarations = ReturnType<typeof declarations>;

/** One property can overwrite another, as `margin` does `margin-top`, so a change writes them all. */
function patchStyle(dom: HTMLElement, now: Declarations, before: Declarations): void {
  if (`${now}` === `${before}`) return;
  const { style } = dom;
  for (const [name] of before) style.removeProperty(name);
  for (const [name, value] of now) {
    const plain = value.replace(/!important$/, '');
    style.setProperty(name, plain, plain === value ? '' : 'important');
  }
  if (dom.getAttribute('style') === '') dom.removeAttribute('style');
}
