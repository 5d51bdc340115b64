import { type EffectName, type Source, toEffect } from './effect.ts';
import { type Cmd, openAll, openCmd, type Policy, type Settled, sealCmd } from './nodes.ts';
import { cancelInScope, startInScope } from './scopes.ts';
import { wait } from './task-value.ts';

type MsgOf<C> = C extends Cmd<infer Msg> ? Msg : never;

/** Nothing to do. */
export const none: Cmd<never> = /* @__PURE__ */ sealCmd({ kind: 'Batch', nodes: [] });

/** Starts several commands, in order, without waiting for one before the next. */
export const batch = <Msg = never, Found extends Cmd<unknown> = never>(
  cmds: readonly ([Msg] extends [never] ? Found : Cmd<NoInfer<Msg>>)[],
): Cmd<Settled<Msg, MsgOf<Found>>> => sealCmd({ kind: 'Batch', nodes: openAll(cmds) });

/** Changes a command's messages, as a parent does with a child's. */
export const map = <A, const Msg>(cmd: Cmd<A>, toMsg: (msg: A) => Msg | null): Cmd<Msg> =>
  cmd === none ? none : sealCmd({ kind: 'Map', node: openCmd(cmd), toMsg });

/** A command whose messages come from an Observable. It runs until that completes. */
export const fromObservable = <const Msg>(name: EffectName, messages: Source<Msg>): Cmd<Msg> =>
  sealCmd({ kind: 'Stream', effect: toEffect(name), source: messages });

const keyed = (policy: Policy, key: string, cmd: Cmd<unknown>): Cmd<never> =>
  sealCmd({ kind: 'Keyed', policy, key, node: openCmd(cmd) });

/** Cancels whatever runs or waits under the key, and starts this instead. Like `switchMap`. */
export const latest = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> => keyed('latest', key, cmd);

/** Starts when everything before it under the key has ended. Like `concatMap`. */
export const queue = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> => keyed('queue', key, cmd);

/** Does nothing if something runs under the key. Like `exhaustMap`. */
export const unlessBusy = <Msg>(key: string, cmd: Cmd<Msg>): Cmd<Msg> =>
  keyed('unlessBusy', key, cmd);

/** Like `latest`, but starts only once the key has been left alone for a while. */
export const debounce = <Msg>(key: string, ms: number, cmd: Cmd<Msg>): Cmd<Msg> =>
  latest(key, sealCmd({ kind: 'After', task: wait('Cmd.debounce', ms), node: openCmd(cmd) }));

/** Cancels whatever runs or waits under the key. None of its messages arrives after this. */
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
