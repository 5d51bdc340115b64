import { button, dialog, div, type Html, h2, p } from 'tea-core/html';
import { pushButton } from './controls.ts';
import type { Explanation } from './feedback.ts';

export interface Answers<Msg> {
  /** Goes ahead with what cannot be undone. */
  readonly yes: { readonly name: string; readonly msg: Msg };
  /** The safe answer. It has the focus at first, and Escape gives it too. */
  readonly no: { readonly name: string; readonly msg: Msg };
}

/**
 * A question in a modal dialog, for as long as it is in the view. The focus then goes back.
 *
 * @example model.isAsking && question<Msg>({ title: 'Remove it?' }, { yes, no })
 */
export const question = <Msg>({ title, text }: Explanation, { yes, no }: Answers<Msg>): Html<Msg> =>
  dialog(
    {
      class: 'question',
      role: 'alertdialog',
      open: true,
      modal: true,
      onClose: no.msg,
      'aria-label': title,
      'aria-description': text,
    },
    [
      h2({}, [title]),
      text && p({}, [text]),
      div({ class: 'row' }, [
        button({ type: 'button', class: 'button', autofocus: true, onClick: no.msg }, [no.name]),
        pushButton(yes.name, yes.msg, { kind: 'danger' }),
      ]),
    ],
  );
