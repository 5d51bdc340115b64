import { type DrawnElement, focusedNear } from './drawn.ts';

/** Makes an element whose only child is a text show that text. The user may be editing it. */
export function showText({ dom, attributes, children }: DrawnElement): void {
  const text = `${children}`;
  if (!attributes.contenteditable) {
    dom.textContent = text;
  } else if (dom.textContent !== text) {
    // Writing sends the caret to the start, so put it back as far from the end as it was.
    const selection = focusedNear(dom) === dom ? getSelection() : null;
    const caret = text.length - dom.textContent.length + (selection?.focusOffset ?? 0);
    dom.textContent = text;
    selection?.collapse(dom.firstChild ?? dom, Math.max(0, Math.min(caret, text.length)));
  }
}
