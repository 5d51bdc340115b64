import { map } from 'rxjs';
import { after } from './clock.ts';
import type { messages, TaskHost, TaskNode } from './nodes.ts';
import { err, ok, type Result } from './result.ts';
import { TaskRun } from './task-run.ts';

/** When and how often `retry` tries again. */
export interface RetryPolicy<E> {
  /** How many more times to try, after the first. */
  readonly times: number;
  /** Milliseconds to wait before a retry. Retries count from 1. */
  readonly delay?: number | ((retry: number, error: E) => number);
  /** Which errors are worth a retry. By default, all. */
  readonly when?: (error: E) => boolean;
}

/** Work that ends in one value or one error. Making a Task does nothing, and it can be run again. */
export class Task<out A, out E = never> {
  /** Exists only for the type checker, which quotes it when a Task stands where a Cmd is wanted. */
  declare readonly [messages]: {
    readonly 'A Task is not a Cmd: run it with Task.attempt, Task.perform or Task.ignore': true;
  };

  /** @internal */
  declare readonly node: TaskNode;

  /** @internal */
  constructor(node: TaskNode) {
    this.node = node;
  }

  /**
   * The runtime reaches `TaskRun` only through here, so a program with no Task does not bundle it.
   * @internal
   */
  start(host: TaskHost): TaskRun {
    return new TaskRun(this, host);
  }

  /**
   * Changes the value that the task succeeds with.
   *
   * @example getUser(login).map((user) => user.name)
   */
  map<B>(change: (value: A) => B): Task<B, E> {
    return new Task({ kind: 'Map', task: this, next: change });
  }

  /**
   * Runs another task after this one has succeeded, with its value.
   *
   * @example getUser(login).andThen((user) => getTeam(user.teamId))
   */
  andThen<B, F = never>(next: (value: A) => Task<B, F>): Task<B, E | F> {
    return new Task({ kind: 'AndThen', task: this, next });
  }

  /**
   * Changes the error that the task fails with.
   *
   * @example getUser(login).mapError((error) => ({ type: 'NoUser', error }))
   */
  mapError<const F>(change: (error: E) => F): Task<A, F> {
    return new Task({ kind: 'MapError', task: this, next: change });
  }

  /**
   * Runs another task if this one fails, with its error.
   *
   * @example getFrom(primary).onError(() => getFrom(mirror))
   */
  onError<B, F = never>(next: (error: E) => Task<B, F>): Task<A | B, F> {
    return new Task({ kind: 'OnError', task: this, next });
  }

  /**
   * A task that cannot fail: its value says how this one ended.
   *
   * @example Task.all([profile.toResult(), repositories.toResult()]) // one failure spares the other
   */
  toResult(): Task<Result<A, E>> {
    return this.map(ok).onError((error) => new Task({ kind: 'Succeed', value: err(error) }));
  }

  /**
   * Cancels the task and fails if it has not ended in time, by default with `{ type: 'Timeout' }`.
   *
   * @example Task.all([getUser(login), getTeams]).timeout(10_000)
   */
  timeout(ms: number): Task<A, E | { readonly type: 'Timeout' }>;
  timeout<const F>(ms: number, error: F): Task<A, E | F>;
  timeout(ms: number, error: unknown = { type: 'Timeout' }): Task<A, unknown> {
    const tooLate = wait('Task.timeout', ms).andThen(() => fail(error));
    return new Task({ kind: 'Race', tasks: [this, tooLate] });
  }

  /**
   * Runs the task again when it fails, and ends with the last error.
   *
   * @example task.retry({ times: 3, delay: (retry) => 500 * 2 ** retry })
   */
  retry(policy: number | RetryPolicy<E>): Task<A, E> {
    const { times, delay = 0, when } = typeof policy === 'number' ? { times: policy } : policy;
    const attempt = (retry: number): Task<A, E> =>
      this.onError((error): Task<A, E> => {
        if (!(retry <= times) || when?.(error) === false) return fail(error);
        const ms = typeof delay === 'number' ? delay : delay(retry, error);
        return ms > 0
          ? wait('Task.retry', ms).andThen(() => attempt(retry + 1))
          : attempt(retry + 1);
      });
    return attempt(1);
  }
}

/**
 * A task that fails at once.
 *
 * @example getStock(tea).andThen((grams) => (grams > 0 ? order(tea) : Task.fail({ type: 'SoldOut' })))
 */
export const fail = <const E>(error: E): Task<never, E> => new Task({ kind: 'Fail', value: error });

/** A pause, under the name of whatever asked for it. */
export const wait = (name: string, ms: number): Task<void> =>
  new Task({
    kind: 'Effect',
    effect: { name, args: ms, timeOnly: true },
    source: ({ scheduler }) => after(ms, scheduler).pipe(map(ok)),
  });
