// Keeps an `input` or a `textarea` in step with the model, without getting in the user's way.
import type { AttributeValues } from '../nodes.ts';
import {
  type Behaviour,
  type DrawnElement,
  focusedNear,
  mark,
  NO_ATTRIBUTES,
  recordOf,
  type Stage,
} from '../patcher/drawn.ts';
import { beforeReset } from './reset.ts';

/** A textarea is treated as an input that lacks some of its properties. */
type Field = HTMLInputElement;

const EVENTS = ['change', 'focusout', 'compositionstart', 'compositionend'];

/** A change to one of these can make the browser change the value or the tick. */
const LIMITS = ['type', 'name', 'min', 'max', 'step', 'multiple'];

/** In these, the value is an attribute like any other, and nothing that the user edits. */
export const FIXED_VALUE = /^(checkbox|radio|hidden|button|submit|reset|image)$/;

/** The field in which an IME is at work, and the last text that it reported. */
let composing: EventTarget | null = null;
let composedText: string | undefined;

/** The fields whose latest edit is being answered at this moment. */
const justEdited = /* @__PURE__ */ new WeakSet<Field>();

export const field: Behaviour = {
  takes: /^(value|checked|indeterminate)$/,
  show(drawn, before) {
    const { stage } = drawn;
    if (before === NO_ATTRIBUTES) {
      mark(drawn);
      for (const type of EVENTS) stage.listen(type);
      stage.followers.add(follow);
      beforeReset(drawn, setDefaults);
    }
    // Radio buttons untick each other, so their ticks wait until all have their names.
    if (drawn.attributes.type === 'radio') stage.afterDraw.push(() => showChanges(drawn, before));
    else showChanges(drawn, before);
  },
};

/** Writes only what has changed, so that an edit which is not yet reported survives other draws. */
function showChanges(drawn: DrawnElement, before: AttributeValues): void {
  const { attributes } = drawn;
  const element = drawn.dom as Field;
  const hasChanged = (name: string): boolean =>
    !Object.is(attributes[name] ?? null, before[name] ?? null);
  const hasNewLimits = LIMITS.some(hasChanged);
  const isDue = (name: string): boolean =>
    hasChanged(name) || (hasNewLimits && (attributes[name] ?? null) !== null);

  if (isDue('checked')) element.checked = Boolean(attributes.checked);
  if (isDue('indeterminate')) element.indeterminate = Boolean(attributes.indeterminate);
  // A change of type can leave the old value behind, as an attribute.
  if (before !== NO_ATTRIBUTES && hasChanged('type')) element.removeAttribute('value');
  if (isDue('value')) showValue(element, attributes.value ?? null);
}

function showValue(element: Field, value: unknown): void {
  // With no value, a textarea goes back to the text inside it.
  const text = String(value ?? element.textContent);
  if (FIXED_VALUE.test(element.type)) {
    if (value === null) element.removeAttribute('value');
    else element.setAttribute('value', text);
  } else if (element.type !== 'file' && element !== composing) {
    if (focusedNear(element) !== element) write(element, text);
    else if (!meansTheSame(element, value)) writeKeepingCaret(element, text);
  }
}

/** Whether what is being typed stands for the model's value: `1.0` or `1.` for 1, say. */
function meansTheSame(element: Field, value: unknown): boolean {
  const typed = element.value;
  // A number or date that is half typed has no value yet, and `Number('')` is 0.
  if (typed === '') {
    const isZero = typeof value === 'number' && !value;
    return justEdited.has(element) && (element.validity.badInput || isZero);
  }
  if (typeof value === 'number') return Number(typed) === value || Object.is(Number(typed), value);
  // The browser knows how each type of field reads a text.
  const probe = element.cloneNode() as Field;
  probe.value = String(value ?? '');
  return probe.value === typed || (probe.valueAsNumber ?? NaN) === element.valueAsNumber;
}

function write(element: Field, text: string): void {
  if (element.value !== text || element.validity.badInput) element.value = text;
}

/** Writing a value sends the caret to the end, so put it back as far from the end as it was. */
function writeKeepingCaret(element: Field, text: string): void {
  const { value, selectionEnd } = element;
  write(element, text);
  if (selectionEnd === null || value === text) return;
  const caret = Math.max(0, text.length - (value.length - selectionEnd));
  element.setSelectionRange(caret, caret);
}

/** Undoes an edit that `update` rejected, once nothing more will be reported about it. */
function follow({ type, target }: Event, heard: boolean, stage: Stage): void {
  const element = target as Field;
  if (element.localName !== 'input' && element.localName !== 'textarea') return;
  if (type === 'compositionstart') {
    composing = element;
    composedText = undefined;
  } else if (type === 'compositionend') {
    composing = null;
    // Some browsers report the finished text only after this.
    if (element.value === composedText) restore([element], stage);
  } else if (type === 'change' && element.type === 'radio') {
    restore([...stage.root.querySelectorAll<Field>('input[type=radio]')], stage);
  } else if (type === 'change') {
    restore([element], stage);
  } else if (type === 'input' && heard && !FIXED_VALUE.test(element.type)) {
    composedText = element.value;
    restore([element], stage);
  } else if (type === 'focusout' && focusedNear(element) !== element) {
    composing = null;
    // The user's own spelling of the value, such as `1.50`, has stood until now.
    if (hasOtherText(recordOf(element, stage))) restore([element], stage);
  }
}

function hasOtherText(drawn: DrawnElement | undefined): boolean {
  if (!drawn) return false;
  const value = drawn.attributes.value ?? null;
  return value !== null && String(value) !== (drawn.dom as Field).value;
}

function restore(elements: readonly Field[], stage: Stage): void {
  for (const element of elements) justEdited.add(element);
  stage.drawNow(() => {
    for (const element of elements) {
      const drawn = recordOf(element, stage);
      const { value, checked, indeterminate } = drawn?.attributes ?? NO_ATTRIBUTES;
      if ((checked ?? null) !== null) element.checked = Boolean(checked);
      if ((indeterminate ?? null) !== null) element.indeterminate = Boolean(indeterminate);
      if (hasOtherText(drawn)) showValue(element, value);
      justEdited.delete(element);
    }
  });
}

/** A reset puts a field's defaults in it, so make them what the model says. */
function setDefaults({ dom, attributes: { value = null, checked } }: DrawnElement): void {
  const element = dom as Field;
  element.toggleAttribute('checked', Boolean(checked));
  if (value === null) element.removeAttribute('value');
  else if (element.type !== 'file') element.defaultValue = String(value);
}
