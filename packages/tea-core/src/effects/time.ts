import { Observable, type SchedulerLike } from 'rxjs';
import { after } from '../core/clock.ts';
import type { Sub } from '../core/nodes.ts';
import { fromObservable as subFromObservable } from '../core/sub.ts';
import { fromObservable as taskFromObservable } from '../core/task.ts';
import { type Task, wait } from '../core/task-value.ts';

const SECOND = 1000;
const DAY = 86_400_000;

/**
 * A task that gives the time, in milliseconds since 1970.
 *
 * @example Task.perform(Time.now, (now) => ({ type: 'GotTime', now }))
 */
export const now: Task<number> = /* @__PURE__ */ taskFromObservable(
  { name: 'Time.now', timeOnly: true },
  ({ scheduler }) => new Observable<number>((subscriber) => subscriber.next(scheduler.now())),
);

/**
 * A task that ends after some milliseconds.
 *
 * @example Task.perform(Time.sleep(3000), () => ({ type: 'NoticeExpired' }))
 */
export const sleep = (ms: number): Task<void> => wait('Time.sleep', ms);

/**
 * Sends the time at an interval. Ticks that were missed are skipped.
 *
 * Subs with the same interval share one timer. To choose when the ticks fall, give a moment to
 * count `from`: `{ ms: 1000, from: 0 }` ticks on the second, and `{ ms: 1000, from: startedAt }` on
 * whole seconds since then.
 *
 * @example Time.every(1000, (now) => ({ type: 'Ticked', now }))
 */
export const every = <const Msg>(
  interval: number | { readonly ms: number; readonly from: number },
  toMsg: (now: number) => Msg | null,
): Sub<Msg> =>
  subFromObservable(
    { name: 'Time.every', args: interval, timeOnly: true },
    ({ scheduler }) =>
      typeof interval === 'number'
        ? ticks(scheduler, interval)
        : ticks(scheduler, interval.ms, interval.from),
    toMsg,
  );

function ticks(scheduler: SchedulerLike, ms: number, from?: number): Observable<number> {
  return new Observable((subscriber) => {
    if (!(ms > 0) || !Number.isFinite(from ?? 0)) {
      throw new RangeError(
        `Time.every needs an interval above 0 and a finite start: ${ms}, ${from}.`,
      );
    }
    let due = 0;
    const plan = (): void => {
      const time = scheduler.now();
      due = from === undefined ? 0 : from + (Math.floor((time - from) / ms) + 1) * ms;
      waitFor(from === undefined ? ms : due - time);
    };
    const waitFor = (delay: number): void =>
      subscriber.add(after(delay, scheduler).subscribe(ring));
    const ring = (): void => {
      const time = scheduler.now();
      // A timer may ring a moment before the clock gets there. Any more, and the clock was set back.
      if (due > time && due - time < Math.min(ms, 20)) {
        waitFor(due - time);
        return;
      }
      plan();
      subscriber.next(time);
    };
    plan();
  });
}

/**
 * Gives the time once, when the clock reaches a moment. It may be late, but is never early.
 *
 * @example Time.at(model.deadline, () => ({ type: 'ReachedDeadline' }))
 */
export const at = <const Msg>(epochMs: number, toMsg: (now: number) => Msg | null): Sub<Msg> =>
  subFromObservable(
    { name: 'Time.at', args: epochMs, timeOnly: true },
    ({ scheduler }) => alarm(scheduler, epochMs),
    toMsg,
  );

function alarm(scheduler: SchedulerLike, epochMs: number): Observable<number> {
  return new Observable((subscriber) => {
    if (Number.isNaN(epochMs)) throw new RangeError('Time.at needs a moment, not NaN.');
    const left = (): number => Math.max(0, epochMs - scheduler.now());
    const check = (): void => {
      if (left() > 0) return;
      subscriber.next(scheduler.now());
      subscriber.complete();
    };
    // Timers stand still in sleep and ignore changes to the clock, so keep looking at the clock.
    const nextLook = (): number => Math.min(left(), left() > DAY ? 60 * SECOND : SECOND);
    subscriber.add(
      scheduler.schedule(function () {
        check();
        if (!subscriber.closed) this.schedule(undefined, nextLook());
      }, nextLook()),
    );
    // A hidden tab runs a repeating timer only once a minute, but a single one on time.
    subscriber.add(after(left(), scheduler).subscribe(check));
  });
}

/**
 * Gives the time at each animation frame. There are none in a hidden tab.
 *
 * @example model.isAnimating ? Time.frames((now) => ({ type: 'Ticked', now })) : Sub.none
 */
export const frames = <const Msg>(toMsg: (now: number) => Msg | null): Sub<Msg> =>
  subFromObservable('Time.frames', ({ scheduler }) => animationFrames(scheduler), toMsg);

function animationFrames(scheduler: SchedulerLike): Observable<number> {
  if (typeof requestAnimationFrame !== 'function') return ticks(scheduler, 16);
  return new Observable((subscriber) => {
    const tick = (): void => {
      subscriber.next(scheduler.now());
      // Asking last puts the next tick behind the draw that this one asked for, so no frame is idle.
      if (!subscriber.closed) frame = requestAnimationFrame(tick);
    };
    let frame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(frame);
  });
}
