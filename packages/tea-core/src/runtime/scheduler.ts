import { type SchedulerAction, type SchedulerLike, Subscription } from 'rxjs';

/** Sets a timer, and gives the way to cancel it. */
export type SetTimer = (ring: () => void, delay: number) => () => void;

/** An RxJS scheduler's `schedule`, on any kind of timer. */
export const scheduleOn =
  (setTimer: SetTimer) =>
  <T>(
    work: (this: SchedulerAction<T>, state: T) => void,
    delay?: number,
    state?: T,
  ): Subscription => {
    let cancel: (() => void) | undefined;
    const action: SchedulerAction<T> = Object.assign(new Subscription(() => cancel?.()), {
      schedule(nextState?: T, nextDelay = 0): Subscription {
        cancel?.();
        // RxJS leaves the state out only for work that takes none.
        if (!action.closed) cancel = setTimer(() => work.call(action, nextState as T), nextDelay);
        return action;
      },
    });
    return action.schedule(state, delay);
  };

/** Does what RxJS's `asyncScheduler` does, without its four classes in every bundle. */
export const realTime: SchedulerLike = {
  now: () => Date.now(),
  schedule: /* @__PURE__ */ scheduleOn((ring, delay) => {
    const timer = setTimeout(ring, delay);
    return () => clearTimeout(timer);
  }),
};
