// The one folder that knows the DOM patcher.
import type { HtmlNode } from '../nodes.ts';
import type { Route } from './binding.ts';
import { createStage, type EventSink } from './events.ts';
import { render, type VNode } from './inferno.ts';
import { repairChildren } from './repair.ts';
import { toRoot } from './vnodes.ts';

export interface Patcher {
  /** Makes the page show this. */
  patch(node: HtmlNode): void;
  /** Removes the view and its listeners. */
  close(): void;
}

/** Takes over the inside of `root`. */
export function createPatcher(
  root: Element | ShadowRoot,
  sink: Omit<EventSink, 'isPatching'>,
): Patcher {
  let drawn: VNode | undefined;
  let patching = false;
  let closed = false;
  let disturbed = false;
  const stage = createStage(root, { ...sink, isPatching: () => patching });
  const route: Route = { stage, toMsg: undefined, outer: undefined };
  const observer = new MutationObserver(() => {
    disturbed = true;
  });

  function patch(node: HtmlNode): void {
    const next = toRoot(node, route, drawn);
    if (observer.takeRecords().length > 0) disturbed = true;
    observer.disconnect();
    patching = true;
    try {
      if (!drawn) clear();
      else if (disturbed) disturbed = repairChildren(root, [drawn], [next]);
      render(next, root);
    } catch (error) {
      // The page and the patcher no longer agree, so start from nothing.
      sink.report(error);
      clear();
      render(toRoot(node, route), root);
    } finally {
      patching = false;
      drawn = Reflect.get(root, LAST_DRAWN);
      if (closed) close();
      else observer.observe(root, { childList: true, subtree: true });
    }
  }

  function clear(): void {
    Reflect.set(root, LAST_DRAWN, null);
    root.replaceChildren();
  }

  function close(): void {
    closed = true;
    if (patching) return;
    observer.disconnect();
    stage.close();
    clear();
  }

  return { patch, close };
}

/** Where Inferno keeps what it last drew into a node. */
const LAST_DRAWN = '$V';
