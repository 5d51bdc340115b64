import type { AttributeValues } from '../nodes.ts';

/** A textarea or select is treated as an input that lacks some of its properties. */
export type Field = HTMLInputElement;

export const isFieldProperty = (name: string): boolean =>
  name === 'value' || name === 'checked' || name === 'indeterminate';

/**
 * Makes a field show what the view says. A draw passes the attributes `before` it, and writes only
 * what they changed, so that an edit which has not been reported yet survives an unrelated draw.
 */
export function showValue(field: Field, now: AttributeValues, before?: AttributeValues): void {
  const isDue = (name: string): boolean => (now[name] ?? null) !== (before?.[name] ?? null);
  if (isDue('checked')) field.checked = Boolean(now.checked);
  if (isDue('indeterminate')) field.indeterminate = Boolean(now.indeterminate);
  // A select's options may have changed under it.
  const isChosen = field.localName === 'select' && (now.value ?? null) !== null;
  if ((isChosen || isDue('value')) && field.type !== 'file') write(field, String(now.value ?? ''));
}

/** Writing a value sends the caret to the end, so put it back as far from the end as it was. */
function write(field: Field, text: string): void {
  const { value, selectionEnd } = field;
  if (value === text) return;
  field.value = text;
  if (typeof selectionEnd === 'number' && field.matches(':focus')) {
    const caret = Math.max(0, text.length - (value.length - selectionEnd));
    field.setSelectionRange(caret, caret);
  }
}
