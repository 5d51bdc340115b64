import type { Result } from './result.ts';

/** Data that has to be fetched, in each of the four states that a view must show. */
export type RemoteData<A, E> =
  | { readonly type: 'NotAsked' }
  | { readonly type: 'Loading' }
  | { readonly type: 'Failure'; readonly error: E }
  | { readonly type: 'Success'; readonly value: A };

/** Nothing has been requested. */
export const notAsked: RemoteData<never, never> = { type: 'NotAsked' };

/** A request is under way. */
export const loading: RemoteData<never, never> = { type: 'Loading' };

/** The request failed. */
export const failure = <const E>(error: E): RemoteData<never, E> => ({ type: 'Failure', error });

/** The data has arrived. */
export const success = <A>(value: A): RemoteData<A, never> => ({ type: 'Success', value });

/**
 * The state that a finished request leads to.
 *
 * @example return [{ ...model, teas: RemoteData.fromResult(msg.result) }, Cmd.none];
 */
export const fromResult = <A, E>(result: Result<A, E>): RemoteData<A, E> =>
  result.ok ? success(result.value) : failure(result.error);

/**
 * Changes the data, if it has arrived.
 *
 * @example RemoteData.map(model.teas, (teas) => teas.length)
 */
export const map = <A, E, B>(data: RemoteData<A, E>, change: (value: A) => B): RemoteData<B, E> =>
  data.type === 'Success' ? success(change(data.value)) : data;

/**
 * The data if it has arrived, or else the fallback.
 *
 * @example RemoteData.withDefault(model.teas, [])
 */
export const withDefault = <A, B>(data: RemoteData<A, unknown>, fallback: B): A | B =>
  data.type === 'Success' ? data.value : fallback;
