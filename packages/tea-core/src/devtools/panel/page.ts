// What the panel does to the page around it.
import { map } from 'rxjs';
import { cancel, latest } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import { attempt, fromObservable, ignore } from '../../core/task.ts';
import { immediate } from '../../effects/immediate.ts';
import type { Moment } from '../record/history.ts';
import { reasonOf } from '../record/trial.ts';
import type { Msg, Subject } from './model.ts';

export function styleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

export const showInPage = (subject: Subject, moment: Moment | null): Cmd<Msg> =>
  attempt(
    immediate('show', () => subject.show(moment), reasonOf),
    (result) =>
      result.ok
        ? null
        : {
            type: 'Noticed',
            notice: { tone: 'danger', text: `The view fails on this model: ${result.error}` },
          },
  );

const revealedAt = /* @__PURE__ */ new WeakMap<Element, number>();

/** Whether a list stands where `reveal` left it, so that its scroll event is none of the user's doing. */
export const isAsRevealed = (list: Element): boolean => revealedAt.get(list) === list.scrollTop;

export const cancelReveal = (id: string): Cmd<never> => cancel(`reveal ${id}`);

/** Scrolls a row's list to it. `scrollIntoView` would also scroll the page, and any page around that. */
export const reveal = (id: string): Cmd<never> =>
  latest(
    `reveal ${id}`,
    ignore(
      fromObservable('reveal', ({ drawn$, node }) =>
        drawn$.pipe(
          map(() => {
            const row = node?.querySelector<HTMLElement>(`#${id}`);
            const list = row?.closest('.scroller');
            if (!row || !list) return;
            const least = row.offsetTop + row.offsetHeight - list.clientHeight;
            list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, least));
            revealedAt.set(list, list.scrollTop);
          }),
        ),
      ),
    ),
  );
