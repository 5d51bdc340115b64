import type { SchedulerLike } from 'rxjs';
import { scheduleOn } from '../../runtime/scheduler.ts';

interface Timer {
  /** How much of the program's time has to have passed for it to ring. */
  readonly due: number;
  readonly ring: () => void;
  id?: ReturnType<typeof setTimeout>;
}

/** Beyond this many timers in one skip, the rest of it passes as it does on a sleeping laptop. */
const MOST_RINGS = 10_000;

/** The real clock, except that it can be made to skip forward. */
export class SkippingClock implements SchedulerLike {
  /** How far it is ahead of the real clock, in milliseconds. */
  ahead = 0;
  /** All that has been skipped. Timers count this, and so ignore the clock being set back. */
  #skipped = 0;
  /** The real time at which a skip began. It stands still until the skip is over. */
  #stoppedAt: { readonly date: number; readonly elapsed: number } | null = null;
  readonly #timers = new Set<Timer>();

  now = (): number => (this.#stoppedAt?.date ?? Date.now()) + this.ahead;

  schedule = scheduleOn((ring, delay) => {
    const timer: Timer = { due: this.#passed() + Math.max(0, delay), ring };
    this.#timers.add(timer);
    if (!this.#stoppedAt) timer.id = setTimeout(() => this.#ring(timer), delay);
    return () => this.#remove(timer);
  });

  /** Lets time pass at once. Each timer rings in its turn, and sees the time at which it was due. */
  skip(ms: number): void {
    this.#stoppedAt = { date: Date.now(), elapsed: Math.floor(performance.now()) };
    const end = this.#passed() + ms;
    try {
      for (let rings = 0; rings < MOST_RINGS; rings++) {
        const next = this.#earliest();
        if (!next || next.due > end) break;
        this.#moveTo(next.due);
        this.#ring(next);
      }
    } finally {
      this.#moveTo(end);
      this.#stoppedAt = null;
      for (const timer of this.#timers) {
        clearTimeout(timer.id);
        timer.id = setTimeout(() => this.#ring(timer), Math.max(0, timer.due - this.#passed()));
      }
    }
  }

  #passed(): number {
    return (this.#stoppedAt?.elapsed ?? Math.floor(performance.now())) + this.#skipped;
  }

  #moveTo(passed: number): void {
    const step = Math.max(0, passed - this.#passed());
    this.#skipped += step;
    this.ahead += step;
  }

  #earliest(): Timer | undefined {
    let found: Timer | undefined;
    for (const timer of this.#timers) if (!found || timer.due < found.due) found = timer;
    return found;
  }

  #remove(timer: Timer): void {
    clearTimeout(timer.id);
    this.#timers.delete(timer);
  }

  #ring(timer: Timer): void {
    this.#remove(timer);
    timer.ring();
  }
}
