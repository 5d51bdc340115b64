import type { Cmd, Sub } from '../core/nodes.ts';
import { fromObservable as subFromObservable } from '../core/sub.ts';
import { fromObservable, ignore } from '../core/task.ts';
import { addresses, type Method, write } from './history.ts';
import { immediate } from './immediate.ts';
import { clickedLinks } from './links.ts';
import { withScrolling } from './scrolling.ts';
import { parse, type Url } from './url.ts';

export { href, parse, segments } from './url.ts';

/**
 * The page's address: at once, and after each push, replace, Back or Forward. While it runs, a push
 * to a new path or a hash scrolls there, and Back returns to the old place.
 *
 * @example Navigation.changes((url) => ({ type: 'ChangedUrl', url }))
 */
export const changes = <const Msg>(toMsg: (url: Url) => Msg | null): Sub<Msg> =>
  subFromObservable(
    'Navigation.changes',
    (context) => withScrolling(addresses(), context),
    (href) => toMsg(parse(href)),
  );

const move = (name: string, method: Method, href: string): Cmd<never> =>
  ignore(fromObservable({ name, args: href }, (context) => write(method, href, context)));

/**
 * Goes to an address of the same origin without loading a page. Back returns to this one.
 *
 * @example return [model, Navigation.push('/teas/sencha')];
 */
export const push = (href: string): Cmd<never> => move('Navigation.push', 'pushState', href);

/**
 * Like `push`, but takes the place of the current address in the history, and does not scroll.
 *
 * @example Navigation.replace(Navigation.href({ query: { q: model.query } }))
 */
export const replace = (href: string): Cmd<never> =>
  move('Navigation.replace', 'replaceState', href);

/** Does what the browser's Back button does. */
export const back: Cmd<never> = /* @__PURE__ */ ignore(
  /* @__PURE__ */ immediate('Navigation.back', () => history.back()),
);

/** Loads the page again, which starts the program afresh. */
export const reload: Cmd<never> = /* @__PURE__ */ ignore(
  /* @__PURE__ */ immediate('Navigation.reload', () => location.reload()),
);

/**
 * Leaves the program for another page, of any site. An address that would run a script is an error.
 *
 * @example Navigation.load('https://pay.example/checkout')
 */
export const load = (href: string): Cmd<never> =>
  ignore(
    immediate({ name: 'Navigation.load', args: href }, () => {
      const url = new URL(href, location.href);
      if (/^(javascript|vbscript|data):/.test(url.protocol)) {
        throw new TypeError(`Navigation.load refuses a ${url.protocol} address.`);
      }
      location.assign(url);
    }),
  );

/**
 * Takes over clicks on the view's links to paths under `base`, so that `update` can `push` them.
 * Downloads, modified clicks, other targets, other sites and jumps within the page are left to the
 * browser.
 *
 * @example Navigation.links('/shop/', (url) => ({ type: 'ClickedLink', url }))
 */
export const links = <const Msg>(base: string, toMsg: (url: Url) => Msg | null): Sub<Msg> =>
  subFromObservable(
    { name: 'Navigation.links', args: base },
    (context) => withScrolling(clickedLinks(base, context), context),
    (href) => toMsg(parse(href)),
  );
