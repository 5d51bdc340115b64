// The patcher's memory: one record for each place on the page, changed in place by each draw.
// Html values are never written to, so one of them can stand in two places.
import type { SubNode, ToMsg } from '../../core/nodes.ts';
import type { AttributeValues, Key, LazyNode } from '../nodes.ts';

export type Drawn = DrawnText | DrawnElement | DrawnLazy;

export type Parent = DrawnElement | DrawnLazy;

/** Text, or an empty text node that keeps the place of a child that draws nothing. */
export interface DrawnText {
  readonly kind: 'Text';
  readonly key: undefined;
  readonly dom: Text;
  text: string;
}

interface Place {
  readonly key: Key | undefined;
  readonly stage: Stage;
  readonly parent: Parent | undefined;
  readonly isSvg: boolean;
  /** The `Html.map`s directly around it, as one function. */
  toMsg: ToMsg | undefined;
}

export interface DrawnElement extends Place {
  readonly kind: 'Element';
  readonly tag: string;
  readonly dom: HTMLElement;
  attributes: AttributeValues;
  /** A lone text has no record of its own, which makes most pages much quicker to draw. */
  children: readonly Drawn[] | Key;
}

export interface DrawnLazy extends Place {
  readonly kind: 'Lazy';
  readonly parent: Parent;
  view: LazyNode['view'];
  args: LazyNode['args'];
  content: Drawn;
}

/** What a view needs from its running program. */
export interface Host {
  dispatch(msg: unknown): void;
  /** Draws as soon as the messages sent so far have been handled, and then runs `step`. */
  drawNow(step?: () => void): void;
  report(error: unknown): void;
  /** Runs something at once, and reports it if it throws. */
  guard(step: () => void): void;
}

/** What all the records of one mounted view share. */
export interface Stage extends Host {
  readonly root: Element | ShadowRoot;
  /** Aborted when the program stops. */
  readonly signal: AbortSignal;
  /** Makes sure that events of this type reach their handlers. */
  listen(type: string): void;
  /** Called with each event after its handlers. `heard` says whether it had any. */
  readonly followers: Set<(event: Event, heard: boolean, stage: Stage) => void>;
  /** Runs the effects that elements own, and stops those that are no longer among them. */
  own?(effects: SubNode): void;
  /** Steps that wait until the current draw is complete and on the page. */
  readonly afterDraw: (() => void)[];
  /** Elements whose child nodes something else has replaced or wrapped. */
  readonly disturbed: WeakSet<DrawnElement>;
  /** During a draw, the element that had the focus when it began. */
  focused: HTMLElement | null;
}

/**
 * What one kind of element needs beyond attributes: a field's value, say. The element's function
 * brings it along, so a program that draws no such element does not carry the code.
 */
export interface Behaviour {
  /** The names that it deals with itself, and that are not written as attributes. */
  readonly takes?: RegExp;
  /** Called at each draw of the element, after its attributes and children. */
  show(drawn: DrawnElement, before: AttributeValues): void;
}

export const NO_ATTRIBUTES: AttributeValues = {};

export const nodeOf = (drawn: Drawn): ChildNode =>
  drawn.kind === 'Lazy' ? nodeOf(drawn.content) : drawn.dom;

const DRAWN = /* @__PURE__ */ Symbol();

type Marked = EventTarget & { [DRAWN]?: DrawnElement };

/** Lets events find an element's record. Only the elements that need it are marked. */
export function mark(drawn: DrawnElement): void {
  const element: Marked = drawn.dom;
  element[DRAWN] = drawn;
}

/** The record of a marked element, unless another program drew it. */
export function recordOf(target: Marked | null, stage: Stage): DrawnElement | undefined {
  const drawn = target?.[DRAWN];
  return drawn?.stage === stage ? drawn : undefined;
}

/** An element's message as its program knows it: through every `Html.map` around the element. */
export function toProgramMsg(message: unknown, from: Parent): unknown {
  let msg = message;
  for (let at: Parent | undefined = from; at && msg !== null; at = at.parent) {
    if (at.toMsg) msg = at.toMsg(msg);
  }
  return msg;
}

export function send(message: unknown, from: Parent): void {
  const msg = toProgramMsg(message, from);
  if (msg !== null) from.stage.dispatch(msg);
}

/** A document and a shadow root each know their own focused element. */
export const focusedNear = (node: Node): HTMLElement | null =>
  (node.getRootNode() as Document).activeElement as HTMLElement | null;
