// The page's dealings with its service worker, which is in packages/tooling.
import { fromEvent, Observable } from 'rxjs';
import { Sub, Task } from 'tea-core';

/** `Waiting`: a new build has been fetched. `TookOver`: it has replaced the one that this page runs. */
export type NewBuild = 'Waiting' | 'TookOver';

/** Registers the service worker, and looks for a new build each time that the page is shown. */
export const newBuilds = <const Msg>(toMsg: (build: NewBuild) => Msg): Sub<Msg> =>
  Sub.fromObservable('ServiceWorker.newBuilds', watchBuilds, toMsg);

const watchBuilds = (): Observable<NewBuild> =>
  new Observable((subscriber) => {
    const { serviceWorker } = navigator;
    const on = (target: EventTarget, type: string, listener: () => void): void =>
      subscriber.add(fromEvent(target, type).subscribe(listener));

    function watch(registration: ServiceWorkerRegistration): void {
      // The first worker of all is no update: it has the very build that this page runs.
      let current = registration.active;
      const report = (): void => {
        current ??= registration.active;
        if (registration.active !== current) subscriber.next('TookOver');
        else if (current && registration.waiting) subscriber.next('Waiting');
      };
      const follow = (): void => {
        const worker = registration.installing ?? registration.waiting;
        if (worker) on(worker, 'statechange', report);
        report();
      };
      follow();
      on(registration, 'updatefound', follow);
      on(document, 'visibilitychange', () => {
        if (!document.hidden) registration.update().catch(carryOn);
      });
    }

    serviceWorker.register('./sw.js').then(watch).catch(carryOn);
  });

/** With no network, or in a browser that refuses service workers, the app works as it is. */
const carryOn = (): void => undefined;

/** Each app of a site has a lock of its own. Its busy tabs hold it between them. */
const busyLock = (): string => `busy:${new URL('.', location.href).pathname}`;

/** While this runs, no other tab of the app lets a new build take over. */
export const holdingBack: Sub<never> = Sub.fromObservable(
  'ServiceWorker.holdingBack',
  () =>
    new Observable<never>((subscriber) => {
      const released = new Promise((release) => subscriber.add(() => release(null)));
      navigator.locks?.request(busyLock(), { mode: 'shared' }, () => released).catch(carryOn);
    }),
  () => null,
);

/** Lets the waiting build take over, unless a tab is busy. It gives whether it did. */
export const takeOver: Task<boolean> = Task.fromPromise('ServiceWorker.takeOver', async () => {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  if (held.some(({ name }) => name === busyLock())) return false;
  const registration = await navigator.serviceWorker.getRegistration();
  registration?.waiting?.postMessage('TakeOver');
  return true;
});
