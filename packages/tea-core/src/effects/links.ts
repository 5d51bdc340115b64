import { Observable } from 'rxjs';
import type { EffectContext } from '../core/effect.ts';
import { currentHref } from './history.ts';
import { listen } from './listen.ts';
import { isInternal, resolve } from './url.ts';

/** Takes over plain clicks on the view's links to paths under `base`, and gives their addresses. */
export const clickedLinks = (base: string | null, { node }: EffectContext): Observable<string> =>
  new Observable((subscriber) =>
    // On the document, this comes after the view's own handlers, which may prevent the click.
    listen<MouseEvent>(document, 'click').subscribe((event) => {
      const target = plainlyClickedAddress(event, node);
      if (!target || !isInternal(target, new URL(currentHref()), base)) return;
      event.preventDefault();
      subscriber.next(target.href);
    }),
  );

/** It reads attributes, since an SVG link's properties differ from an HTML link's. */
function plainlyClickedAddress(event: MouseEvent, node: Node | null): URL | null {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (defaultPrevented || button !== 0 || ctrlKey || metaKey || shiftKey || altKey) return null;
  const path = event.composedPath();
  const link = path.find(
    (target): target is Element => target instanceof Element && target.matches(':any-link'),
  );
  if (!link || (node && !path.includes(node))) return null;
  if (link.matches('[download], [rel~=external]')) return null;
  if ((link.getAttribute('target') || '_self') !== '_self') return null;

  const address = link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '';
  return URL.canParse(address, link.baseURI) ? resolve(address, link.baseURI) : null;
}
