import type { ToMsg } from '../../core/nodes.ts';
import { isField } from '../attributes.ts';
import type { AttributeValues } from '../nodes.ts';
import { type Field, showValue } from './fields.ts';

/** What one mounted view's drawing needs from the rest. */
export interface Stage {
  /** Makes sure that events of this type are heard. */
  listen(type: string): void;
  report(error: unknown): void;
  /** The field in which an IME is at work, whose text must be left alone. */
  composing: EventTarget | null;
}

/** The way from an element to its program: one link for each `Html.map` and `lazy` around it. */
export interface Route {
  readonly stage: Stage;
  readonly toMsg: ToMsg | undefined;
  outer: Route | undefined;
}

const BINDING = /* @__PURE__ */ Symbol();

type Bound = EventTarget & { [BINDING]?: Binding };

export const bindingOf = (target: Bound): Binding | undefined => target[BINDING];

/**
 * Ties a drawn element to its Html, for all that is not an attribute: handlers, a field's value and
 * a custom element's properties. Inferno takes it for a ref, and assigns `current` after a patch.
 */
export class Binding {
  // Not the whole Html, whose children would then stay in memory for as long as the element.
  declare attributes: AttributeValues;
  declare route: Route;
  /** It has a value or properties to put on its element. */
  declare readonly writes: boolean;
  /** The element has been removed, or drawn again with nothing to bind. */
  declare retired: boolean;

  constructor(attributes: AttributeValues, route: Route, writes: boolean) {
    this.attributes = attributes;
    this.route = route;
    this.writes = writes;
    this.retired = false;
  }

  /** Inferno clears only a ref that seems to hold something. */
  get current(): true {
    return true;
  }

  set current(element: (Element & Bound) | null) {
    this.retired = element === null;
    if (element === null) return;
    if (this.writes) write(element, this, element[BINDING]?.attributes);
    element[BINDING] = this;
  }
}

/** An element that has only handlers keeps its `last` binding, so that a patch need not touch it. */
export function bind(
  last: Binding | null | undefined,
  attributes: AttributeValues,
  route: Route,
  writes: boolean,
  handles: boolean,
): Binding | null {
  if (writes || last?.writes) return new Binding(attributes, route, true);
  if (!handles) return null;
  if (!last) return new Binding(attributes, route, false);
  last.attributes = attributes;
  last.route = route;
  return last;
}

function write(element: Element, { attributes, route }: Binding, before?: AttributeValues): void {
  try {
    if (isField(element.localName)) {
      // The tag has just been checked.
      if (element !== route.stage.composing) showValue(element as Field, attributes, before);
    } else if (element.localName.includes('-')) {
      setProperties(element, attributes.properties, before?.properties);
    }
  } catch (error) {
    route.stage.report(error);
  }
}

function setProperties(element: Element, properties: unknown, previous: unknown): void {
  const now: Record<string, unknown> = Object(properties);
  const before: Record<string, unknown> = Object(previous);
  for (const name in { ...before, ...now }) {
    if (now[name] !== before[name] && !/^(inner|outer)HTML$/.test(name)) {
      Reflect.set(element, name, now[name]);
    }
  }
}
