// Opens and closes a `dialog` as the model says. Its `open` attribute alone cannot make it modal,
// and taking that away from a modal dialog would hide it and leave the page inert.
import { type Behaviour, type DrawnElement, NO_ATTRIBUTES, send } from '../patcher/drawn.ts';

export const dialogBox: Behaviour = {
  takes: /^(open|modal)$/,
  show(drawn, before) {
    const { attributes, stage } = drawn;
    if (before === NO_ATTRIBUTES) hearClosing(drawn);
    if (attributes.open === before.open && attributes.modal === before.modal) return;
    // Only a dialog that is on the page can be made modal.
    stage.afterDraw.push(() => showState(drawn));
  },
};

const dialogOf = ({ dom }: DrawnElement): HTMLDialogElement => dom as HTMLDialogElement;

function showState(drawn: DrawnElement): void {
  const dialog = dialogOf(drawn);
  const { open, modal } = drawn.attributes;
  const isModal = dialog.matches(':modal');
  if (!open || isModal !== (modal ?? isModal)) dialog.close();
  if (!open || dialog.open) return;
  if (modal && dialog.isConnected) openAsModal(drawn);
  else dialog.open = true;
}

/** The browser gives the focus back when a modal dialog is closed, but not when it is removed. */
function openAsModal(drawn: DrawnElement): void {
  const { stage } = drawn;
  const dialog = dialogOf(drawn);
  const opener = deepestFocus(document);
  const giveFocusBack = (): void => {
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  };
  const watch = (): void => {
    if (!dialog.isConnected) giveFocusBack();
    else if (dialog.matches(':modal')) stage.afterDraw.push(watch);
    // Without `moveBefore`, a dialog that was moved is still open but no longer modal.
    else if (dialog.open) showState(drawn);
  };
  dialog.showModal();
  stage.afterDraw.push(watch);
}

function deepestFocus({ activeElement }: DocumentOrShadowRoot): Element | null {
  return (activeElement?.shadowRoot && deepestFocus(activeElement.shadowRoot)) ?? activeElement;
}

/** Tells the program that the user wants the dialog closed, and leaves the decision to it. */
function hearClosing(drawn: DrawnElement): void {
  const { stage } = drawn;
  const dialog = dialogOf(drawn);
  const isControlled = (): boolean => {
    const { open, modal, onClose } = drawn.attributes;
    return Boolean(open) && (Boolean(modal) || onClose !== undefined);
  };
  const ask = (): void => {
    stage.guard(() => send(drawn.attributes.onClose ?? null, drawn));
    stage.drawNow(() => dialog.isConnected && showState(drawn));
  };

  dialog.addEventListener('cancel', (event) => {
    // A file field's `cancel` bubbles. A second Escape cannot be refused, and ends in `close`.
    if (event.target !== dialog || !event.cancelable || !isControlled()) return;
    event.preventDefault();
    ask();
  });
  dialog.addEventListener('close', () => {
    if (dialog.open) return;
    // A dialog with no `open` is opened by other means, and its closing is only reported.
    if (isControlled()) ask();
    else if ((drawn.attributes.open ?? null) === null)
      send(drawn.attributes.onClose ?? null, drawn);
  });
}
