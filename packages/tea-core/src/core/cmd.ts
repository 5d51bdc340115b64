import { type EffectName, type Source, toEffect } from './effect.ts';
import { type Cmd, openAll, openCmd, type Policy, type Settled, sealCmd } from './nodes.ts';
import { cancelInScope, startInScope } from './scopes.ts';
import { wait } from './task-value.ts';

type MsgOf<C> = C extends Cmd<infer Msg> ? Msg : never;

/**
 * The command to return when there is nothing to do.
 *
 * @example return [{ ...model, isOpen: false }, Cmd.none];
 */
export const none: Cmd<never> = /* @__PURE__ */ sealCmd({ kind: 'Batch', nodes: [] });

/**
 * Starts several commands, in order, without waiting for one before the next.
 *
 * @example return [model, Cmd.batch([saveDraft(model.draft), loadComments])];
 */
export const batch = <Msg = never, Found extends Cmd<unknown> = never>(
  cmds: readonly ([Msg] extends [never] ? Found : Cmd<NoInfer<Msg>>)[],
): Cmd<Settled<Msg, MsgOf<Found>>> => sealCmd({ kind: 'Batch', nodes: openAll(cmds) });

/**
 * Wraps each message of a command in another. For child programs, `Embed` does this for you.
 *
 * @example Cmd.map(cmd, (msg) => ({ type: 'GotSearchMsg', msg }))
 */
export const map = <A, const Msg>(cmd: Cmd<A>, toMsg: (msg: A) => Msg | null): Cmd<Msg> =>
  cmd === none ? none : sealCmd({ kind: 'Map', node: openCmd(cmd), toMsg });

/**
 * A command whose messages come from an Observable. It runs until that completes.
 *
 * @example Cmd.fromObservable('upload', () => sent$.pipe(map((bytes): Msg => ({ type: 'Sent', bytes }))))
 */
export const fromObservable = <const Msg>(name: EffectName, messages: Source<Msg>): Cmd<Msg> =>
  sealCmd({ kind: 'Stream', effect: toEffect(name), source: messages });

const keyed = (policy: Policy, key: string, cmd: Cmd<unknown>): Cmd<never> =>
  sealCmd({ kind: 'Keyed', policy, key, node: openCmd(cmd) });

/**
 * Cancels whatever runs or waits under the key, and starts this instead, so an old reply can never
 * follow a new one. Like RxJS's `switchMap`.
 *
 * @example Cmd.latest('user', Task.attempt(getUser(name), (result) => ({ type: 'GotUser', result })))
 */
export const latest = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> => keyed('latest', key, cmd);

/**
 * Starts when every earlier command under the key has ended, so saves happen in order. Like RxJS's
 * `concatMap`.
 *
 * @example Cmd.queue('save', Task.ignore(saveNote(note)))
 */
export const queue = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> => keyed('queue', key, cmd);

/**
 * Does nothing while another command runs under the key, so a double click submits once. Like
 * RxJS's `exhaustMap`.
 *
 * @example Cmd.unlessBusy('pay', Task.attempt(pay(order), (result) => ({ type: 'Paid', result })))
 */
export const unlessBusy = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> =>
  keyed('unlessBusy', key, cmd);

/**
 * Like `latest`, but waits first, so only the last of several quick commands starts.
 *
 * @example Cmd.debounce('search', 300, search(msg.text))
 */
export const debounce = <Msg>(key: string, ms: number, cmd: Cmd<Msg>): Cmd<Msg> =>
  latest(key, sealCmd({ kind: 'After', task: wait('Cmd.debounce', ms), node: openCmd(cmd) }));

/**
 * Cancels whatever runs or waits under the key. None of its messages arrives after this.
 *
 * @example return [{ ...model, results: null }, Cmd.cancel('search')];
 */
export const cancel = (key: string): Cmd<never> => sealCmd({ kind: 'Cancel', key });

/**
 * Keeps the keys inside a command apart from the same keys elsewhere, and lets `cancelScope` find it.
 *
 * @example Cmd.scope(tab.id, Cmd.latest('search', search(tab.query)))
 */
export const scope = <Msg>(id: string | number, cmd: Cmd<Msg>): Cmd<Msg> =>
  cmd === none
    ? none
    : sealCmd({ kind: 'Scope', id: String(id), node: openCmd(cmd), run: startInScope });

/**
 * Cancels all that runs or waits inside a scope: with a key or without, and in the scopes inside it.
 *
 * @example [withoutTab(model, id), Cmd.cancelScope(id)]
 */
export const cancelScope = (id: string | number): Cmd<never> =>
  sealCmd({ kind: 'Scope', id: String(id), node: openCmd(none), run: cancelInScope });
