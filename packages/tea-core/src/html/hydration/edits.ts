// What the user did to the markup before the program ran. It is kept, and the program is told.
import { FIXED_VALUE } from '../behaviours/field.ts';
import { type DrawnElement, focusedNear, recordOf, type Stage } from '../patcher/drawn.ts';
import { HANDLERS } from '../patcher/handlers.ts';

export interface Edit {
  /** The events that the program missed. */
  readonly events: readonly string[];
  /** Makes the edit again, in case a draw has undone it. */
  redo?(): void;
}

const BOTH = ['input', 'change'];

export function findEdits(root: ParentNode): Map<Element, Edit> {
  const edits = new Map<Element, Edit>();
  for (const element of root.querySelectorAll('input, textarea, select')) {
    // A textarea is treated as an input that lacks some of its properties.
    const edit =
      element instanceof HTMLSelectElement
        ? choiceIn(element)
        : editOf(element as HTMLInputElement);
    if (edit) edits.set(element, edit);
  }
  return edits;
}

function editOf(field: HTMLInputElement): Edit | undefined {
  const { type, value, checked } = field;
  if (type === 'file') return field.files?.length ? { events: BOTH } : undefined;
  if (FIXED_VALUE.test(type)) {
    // A radio button loses its tick to another, and that one says so.
    if (checked === field.defaultChecked || (type === 'radio' && !checked)) return undefined;
    return { events: BOTH, redo: () => Object.assign(field, { checked }) };
  }
  // The browser tidies a default: a range with none shows 50.
  const untouched = field.cloneNode() as HTMLInputElement;
  untouched.value = field.defaultValue;
  if (untouched.value === value && !field.validity.badInput) return undefined;
  return {
    // While the field has the focus, the edit is not finished.
    events: focusedNear(field) === field ? ['input'] : BOTH,
    redo: () => field.value === value || Object.assign(field, { value }),
  };
}

function choiceIn(select: HTMLSelectElement): Edit | undefined {
  const chosen = new Set(select.selectedOptions);
  // A copy has the options that the markup chose.
  const untouched = select.cloneNode(true) as HTMLSelectElement;
  const options = [...select.options];
  if (options.every(({ selected }, at) => selected === untouched.options[at]?.selected)) {
    return undefined;
  }
  return {
    events: BOTH,
    redo() {
      for (const option of options) option.selected = chosen.has(option);
    },
  };
}

/** Markup gives a field its value as a default. A field that is drawn has none. */
export function dropDefaults({ dom, tag }: DrawnElement, isEdited: boolean): void {
  const field = dom as HTMLInputElement;
  const { type, value, checked } = field;
  if (field.hasAttribute('checked')) {
    field.removeAttribute('checked');
    field.checked = checked;
  }
  // In Chromium, touching the default of a number field wipes a half-typed `1.`.
  if (FIXED_VALUE.test(type) || type === 'file' || (isEdited && type === 'number')) return;
  if (tag === 'input' && !field.hasAttribute('value')) return;
  // Once it has been written to, a field stops following its default.
  if (!isEdited) field.value = value;
  if (tag === 'input') field.removeAttribute('value');
  else field.textContent = '';
}

/** Sends the events that the program missed, where it has a handler for them. */
export function replay(edits: ReadonlyMap<Element, Edit>, stage: Stage): void {
  for (const [element, { events, redo }] of edits) {
    if (!stage.root.contains(element)) continue;
    redo?.();
    for (const type of events) {
      if (!isHeard(element, type, stage)) continue;
      element.dispatchEvent(new Event(type, { bubbles: true }));
    }
  }
}

function isHeard(element: Element | null, type: string, stage: Stage): boolean {
  if (!element) return false;
  const attributes = recordOf(element, stage)?.attributes ?? {};
  return (
    Object(attributes.on)[type] !== undefined ||
    Object.keys(attributes).some((name) => attributes[name] && HANDLERS[name]?.[0] === type) ||
    isHeard(element.parentElement, type, stage)
  );
}
