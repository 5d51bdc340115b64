// An effect of the app's own: system notifications, with each way to fail as a typed value.
import { catchError, ignoreElements, mergeMap, of } from 'rxjs';
import { Cmd, Task } from 'tea-core';
import { claim } from './claim.ts';

export type NotificationError =
  | { readonly type: 'Denied' }
  /** The browser's question was closed, or its answer has been forgotten. */
  | { readonly type: 'Unanswered' }
  | { readonly type: 'Insecure' }
  | { readonly type: 'Unsupported' };

export interface Note {
  readonly title: string;
  readonly body: string;
}

export const askPermission: Task<void, NotificationError> = Task.fromPromise(
  'Notification.askPermission',
  async () => {
    const answer = await Notification.requestPermission();
    if (answer !== 'granted') throw answer;
  },
  toError,
);

/** Shows a note from one tab, of all those that have one for the same moment. */
export const show = <Msg>(
  note: Note,
  moment: number,
  onError: (error: NotificationError) => Msg,
): Cmd<Msg> =>
  Cmd.latest(
    'notification',
    Cmd.fromObservable({ name: 'Notification.show', args: { ...note, moment } }, () =>
      claim(`notification:${moment}`).pipe(
        mergeMap(() => open(note)),
        ignoreElements(),
        catchError((cause: unknown) => of(onError(toError(cause)))),
      ),
    ),
  );

async function open({ title, body }: Note): Promise<void> {
  if (Notification.permission !== 'granted') throw Notification.permission;
  try {
    const notification = new Notification(title, { body });
    notification.onclick = () => {
      window.focus();
      notification.close();
    };
  } catch (refusal) {
    // On Android, only a service worker may show one. It answers the click, too.
    if (!(await navigator.serviceWorker.getRegistration())) throw refusal;
    const registration = await navigator.serviceWorker.ready;
    await registration.showNotification(title, { body, icon: 'icon-192.png' });
  }
}

function toError(cause: unknown): NotificationError {
  if (!isSecureContext) return { type: 'Insecure' };
  if (cause === 'denied') return { type: 'Denied' };
  if (cause === 'default') return { type: 'Unanswered' };
  // There is no Notification at all, or it needs a service worker and there is none.
  return { type: 'Unsupported' };
}
