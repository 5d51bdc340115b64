import type { Subscription } from 'rxjs';
import type { Stream, SubNode, ToMsg } from '../core/nodes.ts';
import type { Queue } from './queue.ts';
import { compose, NO_SCOPE, type Perform, qualify } from './seam.ts';

/** One mention of a source in what `subscriptions` returned. */
interface Listener {
  readonly node: Stream;
  readonly scope: readonly string[];
  toMsg: ToMsg;
}

/** One running source, shared by all the listeners with its key. */
interface Running {
  listeners: Listener[];
  subscription?: Subscription;
}

export interface Subscriptions {
  /** Stops the sources whose keys have gone, then starts those whose keys are new. */
  reconcile(node: SubNode, cause: number): void;
  stop(): void;
}

export function createSubscriptions(
  queue: Queue,
  perform: Perform,
  deliver: (msg: unknown) => void,
): Subscriptions {
  let listeners: Listener[] = [];
  let running = new Map<string, Running>();
  let stopped = false;

  function reconcile(node: SubNode, cause: number): void {
    const wanted: Listener[] = [];
    collect(node, NO_SCOPE, undefined, wanted);
    if (stopped || refresh(listeners, wanted)) return;

    const groups = groupByKey(wanted);
    const before = running;
    listeners = wanted;
    running = new Map();
    for (const [key, source] of before) {
      const group = groups.get(key);
      if (group) {
        source.listeners = group;
        running.set(key, source);
      } else {
        end(source);
      }
    }
    for (const [key, group] of groups) {
      if (!stopped && !running.has(key)) begin(key, group, cause);
    }
    // A source or its teardown may have stopped the program along the way.
    if (stopped) stop();
  }

  function begin(key: string, group: [Listener, ...Listener[]], cause: number): void {
    const [{ node, scope }] = group;
    const source: Running = { listeners: group };
    running.set(key, source);
    source.subscription = perform('Sub', node, { cause, scope }).subscribe({
      next: (value) => queue.push(() => announce(source, value)),
      error: queue.report,
    });
  }

  /** Runs on the value's turn in the queue, so that it meets the newest `toMsg`, or none. */
  function announce(source: Running, value: unknown): void {
    const messages: unknown[] = [];
    for (const { toMsg } of source.listeners) queue.guard(() => messages.push(toMsg(value)));
    for (const msg of messages) if (msg !== null) queue.guard(() => deliver(msg));
  }

  function end(source: Running): void {
    source.listeners = [];
    queue.guard(() => source.subscription?.unsubscribe());
  }

  function stop(): void {
    stopped = true;
    for (const source of running.values()) end(source);
  }

  return { reconcile, stop };
}

function collect(
  node: SubNode,
  scope: readonly string[],
  outer: ToMsg | undefined,
  into: Listener[],
): void {
  switch (node.kind) {
    case 'Stream':
      into.push({ node, scope, toMsg: compose(node.toMsg, outer) });
      break;
    case 'Batch':
      for (const child of node.nodes) collect(child, scope, outer, into);
      break;
    case 'Map':
      collect(node.node, scope, compose(node.toMsg, outer), into);
      break;
    case 'Scope':
      collect(node.node, [...scope, node.id], outer, into);
      break;
    default:
      throw new TypeError('Expected a Sub.');
  }
}

/**
 * The usual case, which needs no keys built: the same sources in the same order. Takes over the
 * new `toMsg`s and says whether that was all there was to do.
 */
function refresh(current: readonly Listener[], wanted: readonly Listener[]): boolean {
  return (
    current.length === wanted.length &&
    current.every((listener, index) => {
      const next = wanted[index];
      if (!next || !isSameSource(listener, next)) return false;
      listener.toMsg = next.toMsg;
      return true;
    })
  );
}

function isSameSource(a: Listener, b: Listener): boolean {
  const { name, args } = a.node.effect;
  return (
    (a.scope === b.scope && name === b.node.effect.name && args === b.node.effect.args) ||
    keyOf(a) === keyOf(b)
  );
}

const keyOf = ({ scope, node: { effect } }: Listener): string =>
  qualify(scope, JSON.stringify([effect.name, effect.args]));

function groupByKey(listeners: readonly Listener[]): Map<string, [Listener, ...Listener[]]> {
  const groups = new Map<string, [Listener, ...Listener[]]>();
  for (const listener of listeners) {
    const key = keyOf(listener);
    const group = groups.get(key);
    if (group) group.push(listener);
    else groups.set(key, [listener]);
  }
  return groups;
}
