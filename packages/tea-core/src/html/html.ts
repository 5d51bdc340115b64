import { type Html, keyOf, openHtml, sealHtml } from './nodes.ts';

/**
 * Wraps each message of a view in another. For child programs, `Embed` does this for you.
 *
 * @example Html.map(searchView(model.search), (msg) => ({ type: 'GotSearchMsg', msg }))
 */
export const map = <A, const Msg>(html: Html<A>, toMsg: (msg: A) => Msg | null): Html<Msg> =>
  sealHtml({ kind: 'Map', key: keyOf(openHtml(html)), node: openHtml(html), toMsg });
