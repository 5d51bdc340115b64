// Stops code that never gives the browser a turn. Many browsers run a frame on its page's thread,
// where an endless loop would freeze the editor too. The compiler puts a call of a guard at the
// start of each loop and function.

/** The names that compiled code calls the guards by, each with the number of its line. */
export const IN_LOOP = '__inLoop';
export const IN_FUNCTION = '__inFunction';

/** How long code may run without a break, in milliseconds. */
const LONGEST_TURN = 1000;

/** A turn with fewer calls than this was not slow by its own fault: the device was busy or asleep. */
const FEWEST_CALLS = 5000;

export class RanTooLong extends Error {
  readonly line: number;

  constructor(line: number) {
    super('This ran for over a second without a break, so it was stopped. Is it endless?');
    this.line = line;
  }
}

export interface Guards {
  readonly [IN_LOOP]: (line: number) => void;
  readonly [IN_FUNCTION]: (line: number) => void;
}

/** `afterTurn` must call back once the browser has had a turn. */
export function createGuards(now: () => number, afterTurn: (callback: () => void) => void): Guards {
  let calls = 0;
  let startedAt = 0;

  const guard = (patience: number) => (line: number) => {
    if (calls++ === 0) {
      startedAt = now();
      afterTurn(() => {
        calls = 0;
      });
    }
    // It goes on throwing for the rest of the turn, so a `catch` inside a loop cannot defeat it.
    if (calls > FEWEST_CALLS && now() - startedAt > patience) throw new RanTooLong(line);
  };

  // Loops run out of time first, so that a loop is blamed, and not a function that it calls.
  return { [IN_LOOP]: guard(LONGEST_TURN), [IN_FUNCTION]: guard(1.5 * LONGEST_TURN) };
}
