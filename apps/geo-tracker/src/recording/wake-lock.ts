import {
  defer,
  distinctUntilChanged,
  EMPTY,
  fromEvent,
  Observable,
  of,
  repeat,
  startWith,
  switchMap,
} from 'rxjs';
import { Sub } from 'tea-core';

export type Screen = 'KeptOn' | 'Refused' | 'Unsupported';

/**
 * Keeps the screen on, since a page gets no fixes once it is off. The browser takes the lock away
 * from a hidden page, so it is asked for again each time the page comes back. Safari grants it only
 * after a click, which a reloaded page has not had, so a refusal is tried again at the next one.
 */
export const keepScreenOn = <const Msg>(toMsg: (screen: Screen) => Msg): Sub<Msg> =>
  Sub.fromObservable('keepScreenOn', () => screen$, toMsg);

/** Holds one lock, and ends when that is refused or taken away. */
const lock$ = new Observable<Screen>((subscriber) => {
  const lose = (): void => {
    subscriber.next('Refused');
    subscriber.complete();
  };
  const request = navigator.wakeLock.request('screen').then((lock) => {
    lock.onrelease = lose;
    subscriber.next('KeptOn');
    return lock;
  });
  request.catch(lose);
  return () => void request.then((lock) => lock.release()).catch(() => null);
});

const screen$: Observable<Screen> = defer(() => {
  if (!navigator.wakeLock) return of<Screen>('Unsupported');
  const persistent$ = lock$.pipe(repeat({ delay: () => fromEvent(document, 'click') }));
  return fromEvent(document, 'visibilitychange').pipe(
    startWith(null),
    switchMap(() => (document.hidden ? EMPTY : persistent$)),
    distinctUntilChanged(),
  );
});
