import { type EffectName, type Source, toEffect } from './effect.ts';
import { openAll, openSub, type Settled, type Sub, sealSub } from './nodes.ts';

type MsgOf<S> = S extends Sub<infer Msg> ? Msg : never;

/**
 * The subscription to return when there is nothing to listen to.
 *
 * @example model.isRunning ? Time.every(1000, () => ({ type: 'Ticked' })) : Sub.none
 */
export const none: Sub<never> = /* @__PURE__ */ sealSub({ kind: 'Batch', nodes: [] });

/**
 * Listens to several things at once.
 *
 * @example Sub.batch([clock, Dom.keys({ Escape: { type: 'Closed' } })])
 */
export const batch = <Msg = never, Found extends Sub<unknown> = never>(
  subs: readonly ([Msg] extends [never] ? Found : Sub<NoInfer<Msg>>)[],
): Sub<Settled<Msg, MsgOf<Found>>> => sealSub({ kind: 'Batch', nodes: openAll(subs) });

/**
 * Wraps each message of a subscription in another. For child programs, `Embed` does this for you.
 *
 * @example Sub.map(Clock.subscriptions(model.clock), (msg) => ({ type: 'GotClockMsg', msg }))
 */
export const map = <A, const Msg>(sub: Sub<A>, toMsg: (msg: A) => Msg | null): Sub<Msg> =>
  sealSub({ kind: 'Map', node: openSub(sub), toMsg });

/**
 * Keeps a subscription apart from an equal one elsewhere. Without a scope, the two would share one
 * timer or socket.
 *
 * @example Sub.scope(timer.id, Time.every(1000, () => ({ type: 'Ticked', id: timer.id })))
 */
export const scope = <Msg>(id: string | number, sub: Sub<Msg>): Sub<Msg> =>
  sealSub({ kind: 'Scope', id: String(id), node: openSub(sub) });

/**
 * Listens to an Observable for as long as `subscriptions` returns this Sub. It starts again only if
 * its name or `args` change, so put everything that it depends on in `args`. `toMsg` may return
 * `null` to send no message.
 *
 * @example Sub.fromObservable({ name: 'chat', args: room }, () => connect(room), toMsg)
 */
export const fromObservable = <A, const Msg>(
  key: EffectName,
  values: Source<A>,
  toMsg: (value: A) => Msg | null,
): Sub<NonNullable<Msg>> =>
  sealSub({ kind: 'Stream', effect: toEffect(key), source: values, toMsg });
