// An element whose only child is a text. With `contenteditable`, the user may be editing it.
import { type DrawnElement, focusedNear, recordOf, type Stage } from './drawn.ts';

/** The editable element in which an IME is at work, whose text must be left alone. */
let composing: unknown;

export function showText({ dom, attributes, children }: DrawnElement): void {
  const text = `${children}`;
  if (!attributes.contenteditable) {
    // Changing a text node is much quicker than replacing it, but a translator may have done that.
    const node = dom.firstChild;
    if (node instanceof Text && !node.nextSibling) node.data = text;
    else dom.textContent = text;
  } else if (dom.textContent !== text && dom !== composing) {
    // Writing sends the caret to the start, so put it back as far from the end as it was.
    const selection = focusedNear(dom) === dom ? getSelection() : null;
    const caret = text.length - dom.textContent.length + (selection?.focusOffset ?? 0);
    dom.textContent = text;
    selection?.collapse(dom.firstChild ?? dom, Math.max(0, Math.min(caret, text.length)));
  }
}

/** Undoes an edit that `update` rejected. */
export function followEditing(event: Event, heard: boolean, stage: Stage): void {
  const { type, target, isComposing } = event as InputEvent;
  const drawn = recordOf(target, stage);
  const isEdit = type === 'input' ? heard : type === 'compositionend' && target === composing;
  if (isEdit && drawn?.attributes.contenteditable) {
    composing = isComposing && target;
    stage.drawNow(() => typeof drawn.children === 'object' || showText(drawn));
  }
}
