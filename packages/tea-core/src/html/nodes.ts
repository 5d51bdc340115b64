// What Html is made of. Its public type is opaque, so this can change freely.
import type { ToMsg } from '../core/nodes.ts';
import type { Behaviour } from './patcher/drawn.ts';

declare const messages: unique symbol;

/** A description of part of a page, whose events give messages. */
export interface Html<Msg> {
  readonly [messages]: { readonly ofHtml: Msg };
}

/** What may stand inside an element. `null`, `undefined` and `false` draw nothing. */
export type Child<Msg> = Html<Msg> | string | number | null | undefined | false;

export type Key = string | number;

export type AttributeValues = Readonly<Record<string, unknown>> & { readonly key?: Key };

// Symbols, so that nothing parsed from JSON can pass for an element.
export const ELEMENT: unique symbol = /* @__PURE__ */ Symbol.for('tea-core.element');
export const SVG: unique symbol = /* @__PURE__ */ Symbol.for('tea-core.svg');

export interface ElementNode {
  readonly kind: typeof ELEMENT | typeof SVG;
  readonly key: Key | undefined;
  readonly tag: string;
  readonly attributes: AttributeValues;
  readonly children: readonly ChildNode[];
  readonly behaviour: Behaviour | undefined;
}

export interface LazyNode {
  readonly kind: 'Lazy';
  readonly view: (...args: readonly unknown[]) => HtmlNode;
  readonly args: readonly unknown[];
  readonly key: Key | undefined;
}

export interface MapNode {
  readonly kind: 'Map';
  /** That of the node inside. */
  readonly key: Key | undefined;
  readonly node: HtmlNode;
  readonly toMsg: ToMsg;
}

export type HtmlNode = ElementNode | LazyNode | MapNode;

export type ChildNode = HtmlNode | string | number | null | undefined | false;

// The brand exists only for the type checker: at run time an Html value is its node.
export const sealHtml = (node: HtmlNode): Html<never> => node as never;
export const openHtml = (html: Html<unknown>): HtmlNode => html as never;

export const isText = (child: ChildNode): child is string | number =>
  typeof child === 'string' || typeof child === 'number';

/** The key that a view gave a child, if any. */
export const keyOf = (child: ChildNode): Key | undefined =>
  typeof child === 'object' ? child?.key : undefined;

/** For untyped callers, and for data that has found its way among the children. */
export const notHtml = (): TypeError =>
  new TypeError('Expected Html, text or null. To put a list among children, spread it.');
