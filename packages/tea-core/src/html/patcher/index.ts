// Keeps the inside of one node in step with a view. `patch.ts` is the place to start reading.
import { type HtmlNode, notHtml } from '../nodes.ts';
import { type DrawnElement, focusedNear, type Host, NO_ATTRIBUTES, type Stage } from './drawn.ts';
import { listenTo } from './events.ts';
import { patchChildren } from './patch.ts';
import { survey } from './repair.ts';

/** Makes the children of `top` match some Html: by patching, or by taking over markup. */
export type Apply = (top: DrawnElement, children: readonly HtmlNode[]) => void;

export interface Patcher {
  readonly stage: Stage;
  /** Makes the page show this. */
  draw(node: HtmlNode, apply: Apply): void;
  /** Removes the view and its listeners. */
  close(): void;
}

export function createPatcher(root: Element | ShadowRoot, host: Host): Patcher {
  const types = new Set<string>();
  const running = new AbortController();
  const stage: Stage = {
    ...host,
    root,
    signal: running.signal,
    listen(type) {
      if (types.has(type)) return;
      types.add(type);
      listenTo(stage, type);
    },
    followers: new Set(),
    afterDraw: [],
    disturbed: new WeakSet(),
    focused: null,
  };
  const top: DrawnElement = {
    kind: 'Element',
    key: undefined,
    stage,
    parent: undefined,
    isSvg: false,
    toMsg: undefined,
    tag: '',
    // Only its children are ever patched, and a shadow root has those too.
    dom: root as HTMLElement,
    attributes: NO_ATTRIBUTES,
    // As if it held a text, so that the first draw replaces whatever it does hold.
    children: '',
  };

  let isDrawing = false;
  let wasChangedByOthers = false;
  const observer = new MutationObserver(() => {
    wasChangedByOthers = true;
  });

  function draw(node: HtmlNode, apply: Apply): void {
    if (!node?.kind) throw notHtml();
    const needsSurvey = wasChangedByOthers || observer.takeRecords().length > 0;
    wasChangedByOthers = false;
    observer.disconnect();
    isDrawing = true;
    stage.focused = focusedNear(root);
    try {
      if (needsSurvey) survey(top);
      apply(top, [node]);
    } catch (error) {
      // The page and its record no longer agree, so start from nothing.
      host.report(error);
      top.children = '';
      patchChildren(top, [node]);
    } finally {
      isDrawing = false;
      stage.focused = null;
      if (stage.signal.aborted) close();
      else observer.observe(root, { childList: true, subtree: true });
    }
    for (const step of stage.afterDraw.splice(0)) host.guard(step);
  }

  function close(): void {
    running.abort();
    if (isDrawing) return;
    observer.disconnect();
    root.replaceChildren();
  }

  return { stage, draw, close };
}
