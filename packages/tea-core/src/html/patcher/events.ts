// One listener for each type of event, on the mount node, stands in for all the view's handlers.
import type { ToMsg } from '../../core/nodes.ts';
import { type DrawnElement, recordOf, type Stage, send } from './drawn.ts';
import { HANDLERS } from './handlers.ts';

/** After these, the next keystroke must find the page up to date, so drawing cannot wait. */
const DRAWN_AT_ONCE = /^(input|change|submit|click|dblclick|key|paste|cut)/;

/** What the browser acts on when it is clicked. */
const ACTIVE =
  'a[href],input,label,summary,[popovertarget],[commandfor],:is(form button,[form]):not([type=button])';

export function listenTo(stage: Stage, type: string): void {
  // On the body, wheel and touch listeners are passive unless they say otherwise.
  for (const capture of [true, false]) {
    stage.root.addEventListener(
      type,
      // One that does not bubble can be heard only on its way down.
      (event) => event.bubbles === capture || hear(stage, event),
      { capture, passive: false, signal: stage.signal },
    );
  }
}

function hear(stage: Stage, event: Event): void {
  // Only elements have handlers, and they are the only targets that are read.
  const target = event.target as Element;
  // The user did not leave an element that a draw has removed or moved.
  if (target === stage.focused && /^(blur|focus)/.test(event.type)) return;

  const path: Element[] = [];
  for (let at: Element | null = target; at && at !== stage.root; at = at.parentElement) {
    path.push(at);
    if (!event.bubbles) break;
  }
  let heard = false;
  for (const element of path) {
    const drawn = recordOf(element, stage);
    if (!drawn) continue;
    try {
      if (callHandlers(drawn, event)) heard = true;
    } catch (error) {
      heard = true;
      stage.report(error);
    }
    if (event.cancelBubble) break;
  }

  for (const follow of stage.followers) follow(event, heard, stage);
  if (heard && DRAWN_AT_ONCE.test(event.type)) drawAfter(stage, event, path);
}

/** Says whether the element has a handler for the event. */
function callHandlers(drawn: DrawnElement, event: Event): boolean {
  const { attributes } = drawn;
  const { type, target } = event;
  let heard = false;
  for (const name in attributes) {
    const handler = attributes[name];
    if (HANDLERS[name]?.[0] !== type || handler === undefined) continue;
    heard = true;
    // The table pairs each reader with its type of event, and the types make its handler a function.
    const read = HANDLERS[name][1];
    const value = read?.(target as never, event as never);
    const msg = read ? (value === undefined ? null : (handler as ToMsg)(value)) : handler;
    if (type === 'submit' || (type === 'keydown' && msg !== null)) event.preventDefault();
    send(msg, drawn);
  }
  const listener = Object(attributes.on)[type];
  if (listener) send(listener(event, drawn.dom) ?? null, drawn);
  return heard || Boolean(listener);
}

/**
 * The browser acts on an event after its listeners, on the page as it is by then: it sends the
 * form, or follows the link. A draw must not change that.
 */
function drawAfter(stage: Stage, event: Event, path: readonly Element[]): void {
  const isClick = event.type === 'click';
  const willAct = (): unknown =>
    !event.defaultPrevented &&
    (isClick
      ? path.find((element) => stage.root.contains(element))?.closest?.(ACTIVE)
      : event.cancelable && event.isTrusted && event.type !== 'dblclick');

  if (willAct()) {
    const draw = (): void => stage.drawNow();
    // A script's click is over before the next microtask. The user's is not: it is drawn at the
    // next frame, or at the user's next press if that comes first.
    queueMicrotask(() => event.eventPhase === Event.NONE && draw());
    for (const type of event.isTrusted ? ['keydown', 'pointerdown'] : []) {
      addEventListener(type, draw, { capture: true, once: true, signal: stage.signal });
    }
    return;
  }
  stage.drawNow(() => willAct() && event.preventDefault());
}
