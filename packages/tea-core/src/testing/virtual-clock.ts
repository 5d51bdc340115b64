import { animationFrameScheduler, asapScheduler, asyncScheduler, type SchedulerLike } from 'rxjs';
import { scheduleOn } from '../runtime/scheduler.ts';

interface Timer {
  readonly due: number;
  readonly ring: () => void;
}

/** Timers that keep setting each other with no delay would otherwise hang the test. */
const MOST_TIMERS_AT_ONE_MOMENT = 1_000_000;

/**
 * A scheduler on which time passes only when it is told to. As in a browser, timers count the time
 * that has passed, while the clock that they tell can be set.
 */
export class VirtualClock implements SchedulerLike {
  #passed = 0;
  #epoch: number;
  /** The next to ring is last. */
  readonly #timers: Timer[] = [];

  constructor(now: number) {
    this.#epoch = now;
  }

  now = (): number => this.#epoch + this.#passed;

  schedule = scheduleOn((ring, delay) => {
    const timer: Timer = { due: this.#passed + Math.max(0, delay), ring };
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due > timer.due) + 1, 0, timer);
    return () => {
      const index = this.#timers.lastIndexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  });

  /** How long it is until the next timer rings, or `undefined` if none is set. */
  get untilNext(): number | undefined {
    const next = this.#timers.at(-1);
    return next && next.due - this.#passed;
  }

  /** Lets time pass, ringing each timer at its moment. */
  advance(ms: number): void {
    const end = this.#passed + ms;
    let atThisMoment = 0;
    for (let next = this.#timers.at(-1); next && next.due <= end; next = this.#timers.at(-1)) {
      atThisMoment = next.due > this.#passed ? 0 : atThisMoment + 1;
      if (atThisMoment > MOST_TIMERS_AT_ONE_MOMENT) {
        throw new Error('Time cannot pass: timers keep setting others with no delay.');
      }
      this.#timers.pop();
      this.#passed = next.due;
      next.ring();
    }
    this.#passed = end;
  }

  /** Sets the clock forwards or back, with no time passing for the timers. */
  jump(ms: number): void {
    this.#epoch += ms;
  }

  /** Runs something with RxJS's own schedulers on this clock, and so every operator that uses them. */
  govern<A>(action: () => A): A {
    const saved = [asyncScheduler, asapScheduler, animationFrameScheduler].map((scheduler) => {
      const { now, schedule } = scheduler;
      Object.assign(scheduler, { now: this.now, schedule: this.schedule });
      return () => Object.assign(scheduler, { now, schedule });
    });
    try {
      return action();
    } finally {
      for (const restore of saved) restore();
    }
  }
}
