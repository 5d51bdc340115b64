import { Observable } from 'rxjs';
import type { EffectContext } from '../../core/effect.ts';
import { fromObservable } from '../../core/sub.ts';
import { ignore, fromObservable as taskFromObservable } from '../../core/task.ts';
import { addresses, currentHref, write as writeHistory } from '../history.ts';
import { clickedLinks } from '../links.ts';
import { replace } from '../navigation.ts';
import { withScrolling } from '../scrolling.ts';
import { asFolder, parse as parseUrl, resolve, type Url } from '../url.ts';
import { extrasOf } from './pattern.ts';
import { followRedirects, type Redirects } from './redirects.ts';
import { type AnyRoute, compileRoutes, pageOf, readRoute, writeRoute } from './table.ts';
import type { Definitions, NotFound, Options, Router, Routes, Targets } from './types.ts';

export type { NotFound, RouteOf } from './types.ts';

type Unmatched<Given> = Given extends { readonly otherwise: object } ? never : NotFound;

const ANY_SITE = 'https://any.invalid';

const hrefOf = (url: Url | string): string => (typeof url === 'string' ? url : url.href);

/**
 * Defines a program's routes, by name. The first whose pattern and schemas fit an address is its
 * route. A pattern begins with `/` to route by path, `#/` by hash, or `?` by query.
 *
 * @example
 * const router = Router.define({
 *   Home: '/',
 *   Tea: { pattern: '/teas/:id', params: { id: v.number(), size: v.optional(v.string()) } },
 * });
 * router.href({ type: 'Tea', id: 7, size: 'pot' }); // '/teas/7?size=pot'
 */
export function define<
  const Ds extends Definitions,
  const Given extends Options<Targets<Ds>> = Options,
>(
  definitions: Ds,
  options?: Given,
): Router<Routes<Ds> | Unmatched<Given>, Targets<Ds> | Unmatched<Given>>;

export function define(definitions: Definitions, options: Options<AnyRoute> = {}): unknown {
  const table = compileRoutes(definitions);
  const patterns = table.map(({ pattern }) => pattern);
  // Through `URL`, so that it is encoded as the paths that it is compared with are.
  const base = asFolder(new URL(options.base ?? '/', ANY_SITE).pathname);
  const rules: Redirects = { base, redirects: options.redirects ?? {} };
  const linksUnder = patterns.some(({ place }) => place === 'Path') ? base : null;

  const read = (address: string): AnyRoute => readRoute(table, new URL(address, ANY_SITE), base);
  // Through its address, so that the parameters that it leaves out get their defaults.
  const otherwise = options.otherwise && read(writeRoute(table, options.otherwise, base));

  function parse(url: Url | string): AnyRoute {
    const route = read(followRedirects(hrefOf(url), rules));
    return route.type === 'NotFound' ? (otherwise ?? route) : route;
  }

  const href = (route: AnyRoute, keep?: Url | string): string =>
    writeRoute(table, route, base, keep ? extrasOf(new URL(hrefOf(keep)), patterns) : undefined);

  const page = (address: string): string =>
    options.keepScroll ? '' : pageOf(table, parse(address));

  const router: Router<AnyRoute> = {
    parse,
    href,
    push(route, keep) {
      const args = href(route, keep);
      return ignore(
        taskFromObservable({ name: 'Router.push', args }, (context) => go(args, context)),
      );
    },
    replace: (route, keep) => replace(href(route, keep)),
    changes: (toMsg) =>
      fromObservable(
        { name: 'Router.changes', args: rules },
        (context) => withScrolling(redirecting(rules, context), context, page),
        (address) => toMsg(parse(address), parseUrl(address)),
      ),
    links: fromObservable(
      { name: 'Router.links', args: linksUnder },
      (context) => followingLinks(linksUnder, context),
      () => null,
    ),
  };
  return router;
}

/** The page's addresses. One that has a redirect is replaced, and only its target is passed on. */
const redirecting = (rules: Redirects, context: EffectContext): Observable<string> =>
  new Observable((subscriber) =>
    addresses().subscribe((href) => {
      const target = followRedirects(href, rules);
      if (target === href) subscriber.next(href);
      else subscriber.add(writeHistory('replaceState', target, context).subscribe());
    }),
  );

/** As with a link in a browser, going to the page's own address adds no step to the history. */
function go(href: string, context: EffectContext): Observable<void> {
  const isHere = resolve(href, currentHref()).href === currentHref();
  return writeHistory(isHere ? 'replaceState' : 'pushState', href, context);
}

const followingLinks = (base: string | null, context: EffectContext): Observable<never> =>
  new Observable((subscriber) =>
    clickedLinks(base, context).subscribe((href) => subscriber.add(go(href, context).subscribe())),
  );
