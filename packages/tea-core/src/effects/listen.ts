import { Observable } from 'rxjs';

/** An event target's events. RxJS has `fromEvent`, but that brings in code for every kind of emitter. */
export const listen = <E extends Event>(target: EventTarget, ...types: string[]): Observable<E> =>
  new Observable((subscriber) => {
    // The caller names the event class that goes with its types.
    const listener = (event: Event): void => subscriber.next(event as E);
    for (const type of types) target.addEventListener(type, listener);
    return () => {
      for (const type of types) target.removeEventListener(type, listener);
    };
  });

/** Reads a value at once, and again after each event. */
export const track = <A>(events$: Observable<unknown>, read: () => A): Observable<A> =>
  new Observable((subscriber) => {
    const subscription = events$.subscribe(() => subscriber.next(read()));
    subscriber.next(read());
    return subscription;
  });
