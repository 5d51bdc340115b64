import type { Observable, SchedulerLike } from 'rxjs';
import type { Result } from '../core/result.ts';

/** The simulated browser, as a stand-in sees it from one tab. */
export interface World {
  /** The virtual clock: for `now()`, and for RxJS's time operators. */
  readonly scheduler: SchedulerLike;
  /** Whether the view has an element with this id now. */
  hasElement(id: string): boolean;
  /**
   * State that all tabs share. `create` is called once, and is also the state's name: the same
   * function gives the same state again, to a stand-in or to a test.
   *
   * @example const newPrinter = () => ({ pages: [] }); const printer = world.perBrowser(newPrinter);
   */
  perBrowser<State>(create: () => State): State;
  /** Like `perBrowser`, but each tab has its own. It outlives a reload. */
  perTab<State>(create: () => State): State;
}

/**
 * Runs in place of an effect, and is given its `args`. For a Task, return its `Result`, or an
 * Observable of that to answer later. For a Cmd, return an Observable of its messages, and for a Sub,
 * one of its values. Return `null` to leave the effect waiting for the test.
 */
export type StandIn = (args: never) => Result<unknown, unknown> | Observable<unknown> | null;

/**
 * A set of stand-ins, by the names of their effects, for the `standIns` option of `simulate`. It is
 * called each time that the program starts in a tab.
 *
 * @example
 * export const printerStandIns: StandIns = (world) => ({
 *   'Printer.print': (page: string) => Result.ok(world.perBrowser(newPrinter).pages.push(page)),
 * });
 */
export type StandIns = (world: World) => Readonly<Record<string, StandIn>>;

/** Gives a function like `World.perBrowser`, with state of its own. */
export function createStates(): World['perBrowser'] {
  const states = new Map<unknown, unknown>();
  return <State>(create: () => State): State => {
    if (!states.has(create)) states.set(create, create());
    // Only this function's own result is ever stored under it.
    return states.get(create) as State;
  };
}
