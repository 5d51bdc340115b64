import { filter, map } from 'rxjs';
import type { Sub } from '../core/nodes.ts';
import { describeMismatch, type Schema, toResult } from '../core/schema.ts';
import { fromObservable as subFromObservable } from '../core/sub.ts';
import { fail, fromObservable, fromPromise, fromResult, succeed } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';
import { toText } from './http-text.ts';
import {
  type HttpError,
  HttpFailure,
  type HttpHeaders,
  type HttpProgress,
  type HttpResponse,
  type Outbound,
  progressOf,
  send,
} from './http-transport.ts';

export { describe } from './http-describe.ts';

export interface Options {
  readonly url: string;
  readonly headers?: HttpHeaders;
  /** Milliseconds for the whole request, body included. By default there is no limit. */
  readonly timeout?: number;
  /**
   * A larger body fails the request as soon as its size is known. With an error status, the error
   * is still `BadStatus`, with an empty body.
   */
  readonly maxBytes?: number;
  readonly credentials?: RequestCredentials;
  /** A name under which `Http.progress` reports the download. */
  readonly tracker?: string;
}

export interface RequestOptions extends Options {
  /** GET by default. */
  readonly method?: string;
  readonly body?: BodyInit;
  /** A body to send as JSON, with its content type. */
  readonly json?: unknown;
}

/**
 * Fetches JSON and checks it against a schema.
 *
 * @example Http.get({ url: '/teas.json', schema: v.array(v.string()), timeout: 10_000 })
 */
export const get = <A>(options: Options & { readonly schema: Schema<A> }): Task<A, HttpError> =>
  request(options).map((response) => response.body);

/**
 * Sends any request, and gives the status and headers with the body: JSON checked by a `schema`,
 * or else `as` text (the default) or bytes. A status outside 200–299 is a `BadStatus`.
 *
 * @example Http.request({ method: 'POST', url: '/orders', json: { cups: 2 }, schema: Receipt })
 */
export function request<A>(
  options: RequestOptions & { readonly schema: Schema<A> },
): Task<HttpResponse<A>, HttpError>;
export function request(
  options: RequestOptions & { readonly as: 'bytes' },
): Task<HttpResponse<Uint8Array>, HttpError>;
export function request(
  options: RequestOptions & { readonly as?: 'text' },
): Task<HttpResponse<string>, HttpError>;
export function request(
  options: RequestOptions & { readonly schema?: Schema<unknown>; readonly as?: 'text' | 'bytes' },
): Task<HttpResponse<unknown>, HttpError> {
  const { schema, as, timeout, json, ...rest } = options;
  const exchange = transmit(toOutbound(rest, json));
  return (timeout === undefined ? exchange : exchange.timeout(timeout)).andThen(
    (response): Task<HttpResponse<unknown>, HttpError> => {
      const { status, headers } = response;
      if (status < 200 || status > 299) {
        return fail({ type: 'BadStatus', status, headers, body: toText(response) });
      }
      if (as === 'bytes') return succeed(response);
      const text = toText(response, schema !== undefined);
      return (schema ? parse(text, schema) : succeed(text)).map((body) => ({ ...response, body }));
    },
  );
}

/**
 * Reports the download of this program's requests that name the tracker.
 *
 * @example Http.progress('video', ({ received, total }) => ({ type: 'Progressed', received, total }))
 */
export const progress = <const Msg>(
  tracker: string,
  toMsg: (progress: HttpProgress) => Msg | null,
): Sub<Msg> =>
  subFromObservable(
    { name: 'Http.progress', args: tracker },
    (context) =>
      progressOf(context).pipe(
        filter((report) => report.tracker === tracker),
        map(({ received, total }) => ({ received, total })),
      ),
    toMsg,
  );

function toOutbound(options: RequestOptions, json: unknown): Outbound {
  const { method = 'GET', headers = {} } = options;
  if (json === undefined) return { ...options, method, headers };
  const hasType = Object.keys(headers).some((name) => name.toLowerCase() === 'content-type');
  return {
    ...options,
    method,
    headers: hasType ? headers : { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(json),
  };
}

const transmit = (outbound: Outbound): Task<HttpResponse<Uint8Array>, HttpError> =>
  fromObservable(
    { name: 'Http.request', args: outbound },
    (context) => send(outbound, context),
    (error) => {
      if (error instanceof HttpFailure) return error.error;
      throw error;
    },
  );

function parse<A>(text: string, schema: Schema<A>): Task<A, HttpError> {
  // A reply with no body, such as a 204, will do for a schema that allows `undefined` or `null`.
  if (text.trim() === '') {
    return validate(undefined, schema)
      .onError(() => validate(null, schema))
      .mapError(() => notJson('The reply is empty.'));
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return fail(notJson('The reply is not JSON.'));
  }
  return validate(json, schema);
}

const notJson = (message: string): HttpError => ({
  type: 'BadBody',
  reason: 'NotJson',
  path: '',
  message,
});

function validate<A>(json: unknown, schema: Schema<A>): Task<A, HttpError> {
  const outcome = schema['~standard'].validate(json);
  return (
    outcome instanceof Promise ? fromPromise('Http.validate', () => outcome) : succeed(outcome)
  )
    .andThen((settled) => fromResult(toResult(settled)))
    .mapError((mismatch) => ({
      type: 'BadBody',
      reason: 'WrongShape',
      path: mismatch.path,
      message: describeMismatch(mismatch),
    }));
}
