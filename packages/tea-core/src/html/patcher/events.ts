// One listener for each type of event, on the mount node, stands in for all the view's handlers.
import { keyName } from '../../core/keys.ts';
import type { ToMsg } from '../../core/nodes.ts';
import { isField } from '../attributes.ts';
import { type Binding, bindingOf, type Route, type Stage } from './binding.ts';
import { type Field, showValue } from './fields.ts';

/** Reads a handler's argument from an event. `undefined` means that there is nothing to report. */
type Read = (target: Field & HTMLDetailsElement, event: KeyboardEvent) => unknown;

/** Each handler's type of event, and for those that are functions, how to get their argument. */
export const HANDLERS: Readonly<Record<string, readonly [type: string, read?: Read]>> = {
  onClick: ['click'],
  onDoubleClick: ['dblclick'],
  onSubmit: ['submit'],
  onFocus: ['focus'],
  onBlur: ['blur'],
  onMouseEnter: ['mouseenter'],
  onMouseLeave: ['mouseleave'],
  onLoad: ['load'],
  onError: ['error'],
  onInput: ['input', (field) => field.value ?? field.textContent],
  onChange: ['change', (field) => field.value],
  onCheck: ['change', (field) => field.checked],
  onFiles: ['change', takeFiles],
  onKeyDown: ['keydown', (_, event) => (event.isComposing ? undefined : keyName(event))],
  onToggle: ['toggle', (details) => details.open],
  onScroll: [
    'scroll',
    (box) => ({
      top: box.scrollTop,
      left: box.scrollLeft,
      width: box.clientWidth,
      height: box.clientHeight,
    }),
  ],
};

function takeFiles(field: Field): File[] | undefined {
  const files = [...(field.files ?? [])];
  field.value = '';
  return files.length > 0 ? files : undefined;
}

/** After these, the next keystroke must find the page up to date, so drawing cannot wait. */
const DRAWN_AT_ONCE = /^(input|change|submit|click|dblclick|key|paste|cut)/;

export interface EventSink {
  dispatch(msg: unknown): void;
  /** Draws as soon as the messages sent so far have been handled. */
  drawNow(): void;
  /** Runs something when it is its turn in the program's queue. */
  enqueue(step: () => void): void;
  isPatching(): boolean;
  report(error: unknown): void;
}

export function createStage(root: Node, sink: EventSink): Stage & { close(): void } {
  const types = new Set<string>();
  const listening = new AbortController();
  let lastInput: string | undefined;

  const stage = {
    composing: null as EventTarget | null,
    report: sink.report,
    listen(type: string): void {
      if (types.has(type)) return;
      types.add(type);
      const { signal } = listening;
      root.addEventListener(type, hear, { signal });
      // One that does not bubble can be heard only on its way down.
      root.addEventListener(type, (event) => event.bubbles || hear(event), {
        signal,
        capture: true,
      });
    },
    close: () => listening.abort(),
  };

  function hear(event: Event): void {
    // Only nodes are found below the mount node, and only fields are read as fields.
    const target = event.target as Field;
    const path: Element[] = [];
    for (let at: Element | null = target; at && at !== root; at = at.parentElement) {
      path.push(at);
      if (!event.bubbles) break;
    }
    // An event that a patch sets off waits for it: its element may not be bound yet, or no longer.
    if (sink.isPatching()) sink.enqueue(() => respond(event, target, path, true));
    else respond(event, target, path, false);
  }

  function respond(event: Event, target: Field, path: readonly Element[], late: boolean): void {
    let heard = false;
    for (const element of path) {
      const binding = bindingOf(element);
      if (binding?.route.stage !== stage || (binding.retired && !late)) continue;
      try {
        if (callHandlers(binding, event, target, element)) heard = true;
      } catch (error) {
        heard = true;
        sink.report(error);
      }
      if (event.cancelBubble) break;
    }
    if (heard && DRAWN_AT_ONCE.test(event.type)) sink.drawNow();
    if (isField(target.localName)) followField(event.type, target, heard);
  }

  function callHandlers(binding: Binding, event: Event, target: Field, element: Element): boolean {
    const { attributes } = binding;
    let heard = false;
    for (const name in attributes) {
      const [type, read] = HANDLERS[name] ?? [];
      const handler = attributes[name];
      if (type !== event.type || handler === undefined) continue;
      heard = true;
      // The table pairs each reader with its type of event, and the types make its handler a function.
      const value = read?.(target as never, event as never);
      const msg = read ? (value === undefined ? null : (handler as ToMsg)(value)) : handler;
      if (type === 'submit' || (type === 'keydown' && msg !== null)) event.preventDefault();
      send(msg, binding.route);
    }
    const listener = Object(attributes.on)[event.type];
    if (listener) send(listener(event, element) ?? null, binding.route);
    return heard || Boolean(listener);
  }

  function send(message: unknown, from: Route): void {
    let msg = message;
    for (let route: Route | undefined = from; route && msg !== null; route = route.outer) {
      if (route.toMsg) msg = route.toMsg(msg);
    }
    if (msg !== null) sink.dispatch(msg);
  }

  /** Undoes an edit that `update` rejected, once nothing more will be reported about it. */
  function followField(type: string, field: Field, heard: boolean): void {
    if (type === 'compositionstart') {
      stage.composing = field;
      lastInput = undefined;
    } else if (type === 'compositionend') {
      stage.composing = null;
      // Some browsers report the finished text only after this.
      if (field.value === lastInput) restore([field]);
    } else if (type === 'change') {
      const group = (field.form ?? (field.getRootNode() as ParentNode)).querySelectorAll('input');
      restore(
        field.type === 'radio' ? [...group].filter(({ name }) => name === field.name) : [field],
      );
    } else if (type === 'input' && heard && !/^(checkbox|radio|select)/.test(field.type)) {
      lastInput = field.value;
      if (stage.composing !== field) restore([field]);
    }
  }

  function restore(fields: readonly Field[]): void {
    sink.drawNow();
    sink.enqueue(() => {
      for (const field of fields) {
        const binding = bindingOf(field);
        if (binding?.route.stage === stage) showValue(field, binding.attributes);
      }
    });
  }

  return stage;
}
