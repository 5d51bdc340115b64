import type * as nodes from './nodes.ts';
import type * as owners from './owners.ts';

export type { Style } from './attribute-types.ts';
export { defineElement, type ElementOptions } from './define-element.ts';
export * as ElementEffect from './element-effect.ts';
export * from './elements.ts';
export type { ScrollPosition } from './handler-types.ts';
export * as Html from './html.ts';
export { hydrate } from './hydration/hydrate.ts';
export { lazy } from './lazy.ts';
export { type MountOptions, mount, type ViewProgram } from './mount.ts';
export type { Child, Key } from './nodes.ts';
export { renderToString } from './render-to-string.ts';
export { type Sandbox, sandbox } from './sandbox.ts';
export * as Svg from './svg.ts';
export { customElement } from './tag.ts';

/**
 * What a view returns: a description of part of a page, whose events send a `Msg`.
 *
 * @example const saveButton: Html<Msg> = button({ onClick: { type: 'Saved' } }, ['Save']);
 */
export type Html<Msg> = nodes.Html<Msg>;
/** An effect that runs for as long as the element with it as its `effect` is on the page. */
export type ElementEffect<Msg> = owners.ElementEffect<Msg>;
