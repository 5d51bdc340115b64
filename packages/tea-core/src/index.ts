import type * as nodes from './core/nodes.ts';
import type * as program from './core/program.ts';
import type * as remoteData from './core/remote-data.ts';
import type * as result from './core/result.ts';
import type * as task from './core/task-value.ts';
import type * as cache from './effects/cache/types.ts';

export * as Embed from './children/embed.ts';

export * as Cmd from './core/cmd.ts';
export type { Effect, EffectContext, EffectName, PortConnection } from './core/effect.ts';
export type { Now, Program } from './core/program.ts';
export * as RemoteData from './core/remote-data.ts';
export * as Result from './core/result.ts';
export type { Mismatch, Schema } from './core/schema.ts';
export * as Step from './core/step.ts';
export * as Sub from './core/sub.ts';
export * as Task from './core/task.ts';
export type { RetryPolicy } from './core/task-value.ts';
export * as Cache from './effects/cache/index.ts';
export type { ClipboardError } from './effects/clipboard.ts';
export * as Clipboard from './effects/clipboard.ts';
export * as Dom from './effects/dom.ts';
export type { FileError } from './effects/files.ts';
export * as Files from './effects/files.ts';
export type { GeolocationError, Position } from './effects/geolocation.ts';
export * as Geolocation from './effects/geolocation.ts';
export * as Http from './effects/http.ts';
export type {
  HttpError,
  HttpHeaders,
  HttpProgress,
  HttpResponse,
} from './effects/http-transport.ts';
export * as Navigation from './effects/navigation.ts';
export * as Port from './effects/port.ts';
export * as Random from './effects/random.ts';
export * as Router from './effects/router/index.ts';
export * as Storage from './effects/storage/index.ts';
export * as KeptAside from './effects/storage/kept-aside.ts';
export type { StorageError, Store } from './effects/storage/store.ts';
export * as Time from './effects/time.ts';
export type { Url } from './effects/url.ts';
export { type App, type RunOptions, run } from './runtime/run.ts';

/**
 * A command: a value that describes something for the runtime to do, such as a request. `update`
 * returns it, and its outcome comes back as a message.
 *
 * @example const loadTeas: Cmd<Msg> = Task.attempt(getTeas, (result) => ({ type: 'GotTeas', result }));
 */
export type Cmd<Msg> = nodes.Cmd<Msg>;
/**
 * A subscription: a value that describes something to listen to, such as a timer. It runs for as
 * long as `subscriptions` returns it.
 *
 * @example const clock: Sub<Msg> = Time.every(1000, (now) => ({ type: 'Ticked', now }));
 */
export type Sub<Msg> = nodes.Sub<Msg>;
/**
 * What `init` and `update` return: the next model, and a command. A child may add a third item, its
 * news for the parent.
 *
 * @example const close = (model: Model): Step<Model, Msg> => [{ ...model, isOpen: false }, Cmd.none];
 */
export type Step<Model, Msg, News = never> = program.Step<Model, Msg, News>;
/**
 * Work that ends in one value or one typed error. Unlike a promise, it does nothing until it is
 * made into a command, and it can be cancelled or run again.
 *
 * @example const getTeas: Task<Tea[], HttpError> = Http.get({ url: '/teas', schema: Teas });
 */
export type Task<A, E = never> = task.Task<A, E>;
/**
 * The outcome of something that can fail: `{ ok: true, value }` or `{ ok: false, error }`.
 *
 * @example const text = result.ok ? result.value : Http.describe(result.error);
 */
export type Result<A, E> = result.Result<A, E>;
/**
 * The state of a request: `NotAsked`, `Loading`, `Failure` with an `error`, or `Success` with a
 * `value`.
 *
 * @example const teas: RemoteData<Tea[], HttpError> = RemoteData.loading;
 */
export type RemoteData<A, E> = remoteData.RemoteData<A, E>;
/** Fetched data of every kind, and the state of each request. Keep it in the model as `cache`. */
export type Cache = cache.Cache;
