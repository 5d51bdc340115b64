// An effect of the app's own: system notifications, with each way to fail as a typed value.
import { catchError, ignoreElements, of, tap } from 'rxjs';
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
        tap(() => open(note)),
        ignoreElements(),
        catchError((cause: unknown) => of(onError(toError(cause)))),
      ),
    ),
  );

function open({ title, body }: Note): void {
  if (Notification.permission !== 'granted') throw Notification.permission;
  const notification = new Notification(title, { body });
  notification.onclick = () => {
    window.focus();
    notification.close();
  };
}

function toError(cause: unknown): NotificationError {
  if (!isSecureContext) return { type: 'Insecure' };
  if (cause === 'denied') return { type: 'Denied' };
  if (cause === 'default') return { type: 'Unanswered' };
  // There is no Notification at all or, as on Android, one that only a service worker may use.
  return { type: 'Unsupported' };
}
