import { Observable, take } from 'rxjs';
import { type EffectName, type Source, toEffect } from './effect.ts';
import { type Cmd, sealCmd } from './nodes.ts';
import { err, ok, type Result } from './result.ts';
import { fail, Task } from './task-value.ts';

export { fail };

type AnyTasks = readonly Task<unknown, unknown>[];
type ValueOf<T> = T extends Task<infer A, unknown> ? A : never;
type ErrorOf<T> = T extends Task<unknown, infer E> ? E : never;

/**
 * A task that succeeds at once.
 *
 * @example loadSettings.onError(() => Task.succeed(defaultSettings))
 */
export const succeed = <A>(value: A): Task<A> => new Task({ kind: 'Succeed', value });

/**
 * A task that succeeds or fails at once, as a `Result` says.
 *
 * @example Files.readText(file, { maxBytes }).andThen((text) => Task.fromResult(parseRecipe(text)))
 */
export const fromResult = <A, E>(result: Result<A, E>): Task<A, E> =>
  result.ok ? succeed(result.value) : fail(result.error);

/**
 * Runs tasks side by side and gives their values in order. The first failure cancels the rest.
 *
 * @example Task.all([getUser(name), getRepositories(name)]) // a Task of [user, repositories]
 */
export const all = <const Tasks extends AnyTasks>(
  tasks: Tasks,
): Task<{ -readonly [I in keyof Tasks]: ValueOf<Tasks[I]> }, ErrorOf<Tasks[number]>> =>
  new Task({ kind: 'All', tasks });

/**
 * Runs tasks side by side. The first to succeed or fail decides, and cancels the rest.
 *
 * @example Task.race([getFrom(primary), getFrom(mirror)])
 */
export const race = <const Tasks extends AnyTasks>(
  tasks: Tasks,
): Task<ValueOf<Tasks[number]>, ErrorOf<Tasks[number]>> => new Task({ kind: 'Race', tasks });

/**
 * A task that gives the first value of an Observable. `toError` turns the Observable's error into
 * the task's. Without it, an error counts as a bug, and goes to the program's `onError`.
 *
 * @example Task.fromObservable('nextOrder', () => orders$, () => ({ type: 'Disconnected' }))
 */
export function fromObservable<A, const E = never>(
  name: EffectName,
  values: Source<A>,
  toError?: (error: unknown) => E,
): Task<A, E> {
  const effect = toEffect(name);
  const source: Source<Result<A, E>> = (context) =>
    new Observable((subscriber) =>
      new Observable<A>((inner) => values(context).subscribe(inner)).pipe(take(1)).subscribe({
        next: (value) => {
          subscriber.next(ok(value));
          subscriber.complete();
        },
        error: (error: unknown) => {
          try {
            if (!toError) throw error;
            subscriber.next(err(toError(error)));
            subscriber.complete();
          } catch (fault) {
            subscriber.error(fault);
          }
        },
        complete: () => {
          if (subscriber.closed) return;
          subscriber.error(new Error(`The task "${effect.name}" ended without a value.`));
        },
      }),
    );
  return new Task({ kind: 'Effect', effect, source });
}

/**
 * A task from a promise. The signal aborts when the task is cancelled.
 *
 * @example Task.fromPromise('share', () => navigator.share({ url }), () => ({ type: 'NotShared' }))
 */
export const fromPromise = <A, const E = never>(
  name: EffectName,
  start: (signal: AbortSignal) => PromiseLike<A>,
  toError?: (error: unknown) => E,
): Task<A, E> => fromObservable(name, () => abortable(start), toError);

function abortable<A>(start: (signal: AbortSignal) => PromiseLike<A>): Observable<A> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    let settled = false;
    start(controller.signal).then(
      (value) => {
        settled = true;
        subscriber.next(value);
      },
      (error: unknown) => {
        settled = true;
        subscriber.error(error);
      },
    );
    // A value such as a Response stays tied to its signal, so only a cancellation may abort.
    return () => {
      if (!settled) controller.abort();
    };
  });
}

/**
 * Makes a command of a task. `toMsg` gets its `Result`, and may return `null` for no message.
 *
 * @example Task.attempt(getTeas, (result) => ({ type: 'GotTeas', result }))
 */
export const attempt = <A, E, const Msg>(
  task: Task<A, E>,
  toMsg: (result: Result<A, E>) => Msg | null,
): Cmd<NonNullable<Msg>> => sealCmd({ kind: 'Task', task, toMsg });

/**
 * Makes a command of a task that cannot fail. `toMsg` gets its value.
 *
 * @example Task.perform(Time.sleep(3000), () => ({ type: 'NoticeTimedOut' }))
 */
export const perform = <A, const Msg>(
  task: Task<A, never>,
  toMsg: (value: A) => Msg | null,
): Cmd<NonNullable<Msg>> => attempt(task, (result) => (result.ok ? toMsg(result.value) : null));

/**
 * Makes a command of a task whose outcome does not matter. It sends no message.
 *
 * @example Task.ignore(Dom.focus('search'))
 */
export const ignore = (task: Task<unknown, unknown>): Cmd<never> =>
  sealCmd({ kind: 'Task', task, toMsg: () => null });
