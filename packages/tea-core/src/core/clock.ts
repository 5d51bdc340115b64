import { Observable, type SchedulerLike } from 'rxjs';

/** The longest delay that `setTimeout` takes. With a longer one, it fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Emits once after a delay of any length. */
export const after = (ms: number, scheduler: SchedulerLike): Observable<void> =>
  new Observable((subscriber) => {
    if (Number.isNaN(ms))
      throw new RangeError('A delay must be a number of milliseconds, not NaN.');
    let left = ms;
    const nextStretch = (): number => {
      const stretch = Math.max(0, Math.min(left, LONGEST_TIMER));
      left -= stretch;
      return stretch;
    };
    return scheduler.schedule(function () {
      if (left > 0) {
        this.schedule(undefined, nextStretch());
      } else {
        subscriber.next();
        subscriber.complete();
      }
    }, nextStretch());
  });
