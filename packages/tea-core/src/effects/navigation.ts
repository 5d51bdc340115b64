import { Observable } from 'rxjs';
import type { Cmd, Sub } from '../core/nodes.ts';
import { fromObservable } from '../core/sub.ts';
import { ignore } from '../core/task.ts';
import { immediate } from './immediate.ts';
import { listen, track } from './listen.ts';
import { isInternal, parse, resolve, type Url } from './url.ts';

export { href, parse, segments } from './url.ts';

/** Browsers announce Back and Forward, but not a push or replace. */
const MOVED = 'tea-core:navigated';

/** The page's address: at once, and after each push, replace, Back or Forward. */
export const changes = <const Msg>(toMsg: (url: Url) => Msg | null): Sub<Msg> =>
  fromObservable(
    'Navigation.changes',
    () => track(listen(window, 'popstate', MOVED), () => location.href),
    (href) => toMsg(parse(href)),
  );

const move = (name: string, method: 'pushState' | 'replaceState', href: string): Cmd<never> =>
  ignore(
    immediate({ name, args: href }, () => {
      history[method](null, '', resolve(href, location.href));
      dispatchEvent(new Event(MOVED));
    }),
  );

/** Goes to an address of the same origin without loading a page. Back returns to this one. */
export const push = (href: string): Cmd<never> => move('Navigation.push', 'pushState', href);

/** Like `push`, but takes the place of the current address in the history. */
export const replace = (href: string): Cmd<never> =>
  move('Navigation.replace', 'replaceState', href);

/** Does what the browser's Back button does. */
export const back: Cmd<never> = /* @__PURE__ */ ignore(
  /* @__PURE__ */ immediate('Navigation.back', () => history.back()),
);

/**
 * Takes over clicks on the view's links to paths under `base`, so that `update` can `push` them.
 * Downloads, modified clicks, other targets, other sites and jumps within the page are left to the
 * browser.
 */
export const links = <const Msg>(base: string, toMsg: (url: Url) => Msg | null): Sub<Msg> =>
  fromObservable(
    { name: 'Navigation.links', args: base },
    ({ node }) =>
      new Observable<string>((subscriber) =>
        // On the document, this comes after the view's own handlers, which may prevent the click.
        listen<MouseEvent>(document, 'click').subscribe((event) => {
          const link = plainlyClickedLink(event, node);
          if (!link || !isInternal(new URL(link.href), new URL(location.href), base)) return;
          event.preventDefault();
          subscriber.next(resolve(link.href, location.href).href);
        }),
      ),
    (href) => toMsg(parse(href)),
  );

function plainlyClickedLink(event: MouseEvent, node: Node | null): HTMLAnchorElement | null {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (defaultPrevented || button !== 0 || ctrlKey || metaKey || shiftKey || altKey) return null;
  const path = event.composedPath();
  const link = path.find((target) => target instanceof HTMLAnchorElement);
  const isOurs = link?.origin && (!node || path.includes(node));
  if (!isOurs || link.hasAttribute('download') || link.relList.contains('external')) return null;
  return link.target === '' || link.target === '_self' ? link : null;
}
