import { batch, none } from '../core/cmd.ts';
import { type Cmd, openCmd, type Sub, sealCmd } from '../core/nodes.ts';
import type { Now } from '../core/program.ts';
import { batch as batchSubs } from '../core/sub.ts';
import { cancelDeparted, slotsOf, withoutDeparted } from './departures.ts';
import type { Envelope, Parent, Slot } from './slot.ts';
import type { Embedded, ModelOf, MsgOf, SomeChild } from './types.ts';

type ParentStep = readonly [Parent, Cmd<unknown>, unknown?];

interface AnyParent {
  readonly update: (msg: unknown, model: Parent, context: Now) => ParentStep;
  readonly subscriptions?: (model: Parent, props?: object) => Sub<unknown>;
}

/**
 * Connects a program to its children. Each child gets its own messages, and its subscriptions run.
 * Its news reaches the program's `update` as a message. When it leaves the model, all that it began
 * is cancelled.
 *
 * @example export const app = Embed.parent({ init, update, view }, [rows, editor]);
 */
export function parent<P extends SomeChild>(
  program: P,
  children: readonly Embedded<ModelOf<NoInfer<P>>, MsgOf<NoInfer<P>>>[],
): P;
export function parent(program: AnyParent, children: readonly object[]): AnyParent {
  // `one`, `list` and `pages` keep their slot where its type does not show.
  const slots = children.map((child) => (child as { readonly slot: Slot }).slot);
  const byField = new Map<unknown, Slot>(slots.map((slot) => [slot.field, slot]));
  if (byField.size < slots.length) throw new TypeError('Two children are in the same field.');

  function route(msg: unknown, model: Parent, context: Now): ParentStep {
    const envelope: Envelope = Object(msg);
    const slot = 'msg' in envelope && byField.get(envelope.type);
    if (!slot) return program.update(msg, model, context);

    const [changed, cmd, news] = slot.update(model, envelope, { now: context?.now });
    if (news === undefined || news === null) return [changed, cmd];
    const [next, reaction, ownNews] = program.update(news, changed, context);
    return [next, reaction && batch([cmd, reaction]), ownNews];
  }

  function update(msg: unknown, before: Parent, context: Now): ParentStep {
    const step = route(msg, before, context);
    // The runtime reports an answer that is not a step.
    if (!step?.[1]) return step;
    const [after, cmd, news] = step;
    const cancels = cancelDeparted(slots, before, after);
    const kept = cmd === none ? none : sealCmd(withoutDeparted(openCmd(cmd), after));
    const all = cancels.length === 0 ? kept : batch<unknown>([...cancels, kept]);
    return news === undefined ? [after, all] : [after, all, news];
  }

  function subscriptions(model: Parent, props?: object): Sub<unknown> {
    const own = program.subscriptions ? [program.subscriptions(model, props)] : [];
    return batchSubs<unknown>([...own, ...slots.map((slot) => slot.subscriptions(model))]);
  }

  slotsOf.set(update, slots);
  return { ...program, update, subscriptions };
}
