/**
 * The one first-in first-out queue of a running program. Messages, replies and drawing all go
 * through it, so none of them ever starts inside another.
 */
export interface Queue {
  /** Adds a step. Unless a step is running, this returns only when the queue is empty. */
  push(step: () => void): void;
  /** Keeps a place for steps that are known only when its turn comes: those that `fill` pushes. */
  reserve(fill: () => void): void;
  /** Drops what is waiting, and all that comes later. */
  close(): void;
  /** Hands a fault to `onError`. */
  report(error: unknown): void;
  /** Runs something at once, and reports it if it throws. */
  guard(action: () => void): void;
}

export function createQueue(onError: (error: unknown) => void = console.error): Queue {
  let waiting: (() => void)[] = [];
  let busy = false;
  let closed = false;

  function report(error: unknown): void {
    try {
      onError(error);
    } catch (errorInHandler) {
      console.error(errorInHandler);
    }
  }

  function guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      report(error);
    }
  }

  function push(first: () => void): void {
    if (closed) return;
    if (busy) {
      waiting.push(first);
      return;
    }
    busy = true;
    guard(first);
    // Taking a whole round at a time keeps this linear, and holds on to no step that is done.
    while (waiting.length > 0) {
      const round = waiting;
      waiting = [];
      for (const step of round) if (!closed) guard(step);
    }
    busy = false;
  }

  function reserve(fill: () => void): void {
    push(() => {
      const length = waiting.length;
      guard(fill);
      for (const step of waiting.splice(length)) if (!closed) guard(step);
    });
  }

  return {
    push,
    reserve,
    report,
    guard,
    close() {
      closed = true;
    },
  };
}
