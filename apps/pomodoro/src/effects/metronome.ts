// A subscription of the app's own. Chrome lets a hidden page's timers run only once a minute, which
// would freeze the title and make the chime late. A worker's timers are not held back.
import { Observable } from 'rxjs';
import { Sub } from 'tea-core';

/** Gives the time each second. The worker lives for just as long as the Sub is asked for. */
export const everySecond = <Msg>(toMsg: (now: number) => Msg): Sub<Msg> =>
  Sub.fromObservable(
    'Metronome.everySecond',
    ({ scheduler }) =>
      new Observable<number>((subscriber) => {
        const worker = new Worker(new URL('./metronome.worker.ts', import.meta.url));
        worker.onmessage = () => subscriber.next(scheduler.now());
        return () => worker.terminate();
      }),
    toMsg,
  );
