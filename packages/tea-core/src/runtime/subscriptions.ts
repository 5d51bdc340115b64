import type { Subscription } from 'rxjs';
import type { Stream, SubNode, ToMsg } from '../core/nodes.ts';
import type { Queue } from './queue.ts';
import { compose, NO_SCOPE, type Origin, type Perform } from './seam.ts';

/** One mention of a source in what `subscriptions` returned. */
interface Listener {
  readonly key: string;
  node: Stream;
  readonly scope: readonly string[];
  toMsg: ToMsg;
}

/** One running source, shared by all the listeners with its key. */
interface Running {
  /** The number of the message that started it. */
  readonly cause: number;
  listeners: Listener[];
  subscription: Subscription | undefined;
}

/** Marks a source that nothing listens to. It is shared, so nothing is ever added to it. */
const NOBODY: Listener[] = [];

export interface Subscriptions {
  /** Stops the sources whose keys have gone, then starts those whose keys are new. */
  reconcile(node: SubNode, cause: number): void;
  stop(): void;
  readonly running: Map<string, Running>;
  begin(source: Running, first: Listener): void;
  end(source: Running): void;
}

export function createSubscriptions(
  queue: Queue,
  perform: Perform,
  deliver: (msg: unknown) => void,
): Subscriptions {
  let listeners: Listener[] = [];
  const running = new Map<string, Running>();
  let stopped = false;

  /** How many of the listeners `visit` has met again, in their order, and all of them once not. */
  let same = 0;
  let changed: Listener[] | undefined;

  /** The usual case needs no key built and no list made: the same sources in the same order. */
  function visit(node: SubNode, scope: readonly string[], outer: ToMsg | undefined): void {
    switch (node.kind) {
      case 'Stream': {
        const toMsg = compose(node.toMsg, outer);
        const known = changed ? undefined : listeners[same];
        if (known && isSameSource(known, node, scope)) {
          // Only a source inside a scope is ever restarted, and then from its newest node.
          if (scope !== NO_SCOPE) known.node = node;
          known.toMsg = toMsg;
          same++;
        } else {
          changed ??= listeners.slice(0, same);
          changed.push({ key: keyOf(node, scope), node, scope, toMsg });
        }
        break;
      }
      case 'Batch':
        for (const child of node.nodes) visit(child, scope, outer);
        break;
      case 'Map':
        visit(node.node, scope, compose(node.toMsg, outer));
        break;
      case 'Scope':
        visit(node.node, [...scope, node.id], outer);
        break;
      default:
        throw new TypeError('Expected a Sub.');
    }
  }

  function reconcile(node: SubNode, cause: number): void {
    same = 0;
    changed = undefined;
    visit(node, NO_SCOPE, undefined);
    if (changed || same < listeners.length) replace(changed ?? listeners.slice(0, same), cause);
  }

  function replace(wanted: Listener[], cause: number): void {
    listeners = wanted;
    for (const source of running.values()) source.listeners = NOBODY;
    const fresh: [Running, Listener][] = [];
    for (const listener of wanted) {
      let source = running.get(listener.key);
      if (!source) {
        source = { cause, listeners: NOBODY, subscription: undefined };
        running.set(listener.key, source);
        fresh.push([source, listener]);
      }
      if (source.listeners === NOBODY) source.listeners = [listener];
      else source.listeners.push(listener);
    }
    running.forEach((source, key) => {
      if (source.listeners !== NOBODY) return;
      running.delete(key);
      end(source);
    });
    for (const [source, first] of fresh) if (!stopped) begin(source, first);
    // A source or its teardown may have stopped the program along the way.
    if (stopped) stop();
  }

  function begin(source: Running, { node, scope }: Listener): void {
    source.subscription = perform('Sub', node, { cause: source.cause, scope }).subscribe({
      next: (value) => queue.push(() => announce(source, value)),
      error: queue.report,
    });
  }

  /** Runs on the value's turn in the queue, so that it meets the newest `toMsg`, or none. */
  function announce(source: Running, value: unknown): void {
    const messages: unknown[] = [];
    for (const { toMsg } of source.listeners) queue.guard(() => messages.push(toMsg(value)));
    for (const msg of messages) if (msg !== null) queue.guard(deliver, msg);
  }

  function end(source: Running): void {
    source.listeners = NOBODY;
    queue.guard(() => source.subscription?.unsubscribe());
  }

  function stop(): void {
    stopped = true;
    for (const source of running.values()) end(source);
  }

  return { reconcile, stop, running, begin, end };
}

/** Stops and starts again the sources inside a scope that are older than the message in hand. */
export function restartSources(
  { running, begin, end }: Subscriptions,
  { cause, scope }: Origin,
): void {
  running.forEach((old, key) => {
    const { listeners } = old;
    const [first] = listeners;
    if (!first || old.cause === cause || scope.some((id, at) => id !== first.scope[at])) return;
    const fresh = { cause, listeners, subscription: undefined };
    end(old);
    running.set(key, fresh);
    begin(fresh, first);
  });
}

function isSameSource(known: Listener, node: Stream, scope: readonly string[]): boolean {
  const { name, args } = known.node.effect;
  return (
    (isSameScope(known.scope, scope) && name === node.effect.name && args === node.effect.args) ||
    known.key === keyOf(node, scope)
  );
}

function isSameScope(one: readonly string[], other: readonly string[]): boolean {
  if (one === other) return true;
  // A loop, since a callback would cost an allocation for each Sub at each message.
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return one.length === other.length;
}

const keyOf = ({ effect }: Stream, scope: readonly string[]): string =>
  JSON.stringify([scope, effect.name, effect.args]);
