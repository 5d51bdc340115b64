import type * as Inferno from 'inferno';
// Inferno's main entry warns on import outside production builds; this is the same code without it.
// @ts-expect-error: that file is exported with no declarations beside it
import * as untyped from 'inferno/dist/index.mjs';

export type { VNode } from 'inferno';

export const newVNode: typeof Inferno.newVNode = untyped.newVNode;
export const newTextVNode: typeof Inferno.newTextVNode = untyped.newTextVNode;
export const findDOMFromVNode: typeof Inferno.findDOMFromVNode = untyped.findDOMFromVNode;
export const render: typeof Inferno.render = untyped.render;

// Inferno's VNodeFlags, which it publishes only as a const enum.
export const HTML_ELEMENT = 1;
export const TEXT_CHILD = 2;
export const ONE_CHILD = 8;
export const NO_CHILDREN = 16;
export const KEYED_CHILDREN = 32;
export const SVG_ELEMENT = 64;
export const TEXT = 1024;
export const COMPONENT = 8192;

export const NONE: readonly Inferno.VNode[] = [];

/** The vnodes inside an element. Its flags say what `children` holds. */
export function childrenOf({ flags, children }: Inferno.VNode): readonly Inferno.VNode[] {
  if (flags & ONE_CHILD) return [children as Inferno.VNode];
  return flags & KEYED_CHILDREN ? (children as Inferno.VNode[]) : NONE;
}
