/** Calls a step with a value. Passing the two apart spares each message a closure. */
interface Call {
  (step: () => void): void;
  <A>(step: (value: A) => void, value: A): void;
}

type Step = (value?: unknown) => void;

/**
 * The one first-in first-out queue of a running program. Messages, replies and drawing all go
 * through it, so none of them ever starts inside another.
 */
export interface Queue {
  /** Adds a step. Unless a step is running, this returns only when the queue is empty. */
  readonly push: Call;
  /** Drops what is waiting, and all that comes later. */
  close(): void;
  /** Hands a fault to `onError`. */
  report(error: unknown): void;
  /** Runs something at once, and reports it if it throws. */
  readonly guard: Call;
}

/** Steps, each followed by its value. One huge list would be far slower to grow and to collect. */
type Chunk = unknown[];

const CHUNK_LENGTH = 2048;

export function createQueue(onError: (error: unknown) => void = console.error): Queue {
  let waiting: Chunk[] = [];
  let busy = false;
  let closed = false;

  function report(error: unknown): void {
    try {
      onError(error);
    } catch (errorInHandler) {
      console.error(errorInHandler);
    }
  }

  function guard(step: Step, value?: unknown): void {
    try {
      step(value);
    } catch (error) {
      report(error);
    }
  }

  function runAll(round: Chunk[]): void {
    // Popping lets go of each chunk as soon as it is done.
    round.reverse();
    for (let chunk = round.pop(); chunk; chunk = round.pop()) {
      for (let index = 0; index < chunk.length && !closed; index += 2) {
        // Every second item is a step.
        guard(chunk[index] as Step, chunk[index + 1]);
      }
    }
  }

  function push(step: Step, value?: unknown): void {
    if (closed) return;
    if (busy) {
      const chunk = waiting.at(-1);
      if (chunk && chunk.length < CHUNK_LENGTH) chunk.push(step, value);
      else waiting.push([step, value]);
      return;
    }
    busy = true;
    guard(step, value);
    // Taking a whole round at a time keeps this linear, and holds on to no step that is done.
    while (waiting.length > 0) {
      const round = waiting;
      waiting = [];
      runAll(round);
    }
    busy = false;
  }

  return {
    push,
    report,
    guard,
    close() {
      closed = true;
    },
  };
}
