import { type Html, openHtml, sealHtml } from './nodes.ts';

/** Changes a view's messages, as a parent does with a child's. */
export const map = <A, const Msg>(html: Html<A>, toMsg: (msg: A) => Msg | null): Html<Msg> =>
  sealHtml({ kind: 'Map', node: openHtml(html), toMsg });
