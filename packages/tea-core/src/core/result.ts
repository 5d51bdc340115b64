/** The outcome of something that can fail. */
export type Result<A, E> =
  { readonly ok: true; readonly value: A } | { readonly ok: false; readonly error: E };

/**
 * A result that holds a value. Read it with `if (result.ok) result.value`.
 *
 * @example return Number.isNaN(age) ? Result.err('Not a number') : Result.ok(age);
 */
export const ok = <A>(value: A): Result<A, never> => ({ ok: true, value });

/**
 * A result that holds an error.
 *
 * @example if (name === '') return Result.err({ type: 'NoName' });
 */
export const err = <const E>(error: E): Result<never, E> => ({ ok: false, error });

/**
 * Changes the value of a success.
 *
 * @example Result.map(result, (user) => user.name)
 */
export const map = <A, E, B>(result: Result<A, E>, change: (value: A) => B): Result<B, E> =>
  result.ok ? ok(change(result.value)) : result;

/**
 * Changes the error of a failure.
 *
 * @example Result.mapError(result, Http.describe)
 */
export const mapError = <A, E, F>(result: Result<A, E>, change: (error: E) => F): Result<A, F> =>
  result.ok ? result : err(change(result.error));

/**
 * Passes the value of a success to a function that can fail too. A failure stays as it is.
 *
 * @example
 * Result.andThen(parseAge(text), (age) => (age < 18 ? Result.err('Too young') : Result.ok(age)))
 */
export const andThen = <A, E, B, F>(
  result: Result<A, E>,
  next: (value: A) => Result<B, F>,
): Result<B, E | F> => (result.ok ? next(result.value) : result);

/**
 * The value of a success, or else the fallback.
 *
 * @example Result.withDefault(msg.result, [])
 */
export const withDefault = <A, B>(result: Result<A, unknown>, fallback: B): A | B =>
  result.ok ? result.value : fallback;
