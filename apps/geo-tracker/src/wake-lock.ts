import { fromEvent, NEVER, Observable, startWith, switchMap } from 'rxjs';
import { Sub } from 'tea-core';

/**
 * Keeps the screen on, since a page gets no fixes once it is off. The browser takes the lock away
 * from a hidden page, so it is asked for again each time the page comes back.
 */
export const keepScreenOn: Sub<never> = Sub.fromObservable(
  'keepScreenOn',
  () =>
    fromEvent(document, 'visibilitychange').pipe(
      startWith(null),
      switchMap(() => (document.hidden || !navigator.wakeLock ? NEVER : lock$)),
    ),
  () => null,
);

const lock$ = new Observable<never>(() => {
  // A browser may refuse, to save the battery. The recording goes on for as long as it can.
  const request = navigator.wakeLock.request('screen').catch(() => null);
  return () => void request.then((lock) => lock?.release());
});
