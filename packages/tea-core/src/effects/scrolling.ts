// Scrolls as a browser does between pages that it loads: a new page starts at its top or its hash,
// and Back or Forward returns to the old place. The browser's own attempt at the last comes too
// early, before the program has drawn the old page again.
import { Observable, Subscription } from 'rxjs';
import type { EffectContext } from '../core/effect.ts';
import { currentHref, LEAVING, type Method, MOVED, newEntry } from './history.ts';
import { listen } from './listen.ts';
import { loadPlaces, places, savePlaces } from './places.ts';
import { parse } from './url.ts';

/** How long a page may take to load the part that is to be scrolled to. */
const PATIENCE = 10_000;

/** The latest `popstate` that came from a link to a hash, and not from Back or Forward. */
let jump: Event | undefined;

const entryId = (): number | undefined => history.state?.teaCoreEntry;

function markEntry(): void {
  const { state } = history;
  // A state that is not an object belongs to other code, and cannot be added to.
  if (entryId() !== undefined || typeof state !== 'object') return;
  try {
    history.replaceState({ ...state, ...newEntry() }, '');
  } catch {
    // The browser is refusing changes for now. The next scroll tries again.
  }
}

/**
 * Adds scrolling to a source, for as long as that is subscribed to. Two addresses are the same page
 * if `pageOf` gives the same text for both.
 */
export const withScrolling = <A>(
  values$: Observable<A>,
  context: EffectContext,
  pageOf: (href: string) => string = (href) => parse(href).path,
): Observable<A> =>
  new Observable((subscriber) => {
    let page = pageOf(currentHref());
    let seeking: Subscription | undefined;

    function notePlace(): void {
      // On the way to an old place, the page is only as far as it can get for now.
      if (seeking && !seeking.closed) return;
      markEntry();
      const id = entryId();
      if (id !== undefined) places.set(id, [scrollX, scrollY]);
    }

    function returnToPlace(): void {
      const place = places.get(entryId() ?? -1);
      if (place) seeking = seek(context, () => reachPlace(...place));
    }

    function arrive(event: CustomEvent<Method | undefined>): void {
      const before = page;
      page = pageOf(currentHref());
      if (event.detail === 'replaceState') return;
      seeking?.unsubscribe();

      if (event.type === 'popstate' && entryId() === undefined) jump = event;
      if (event.type === 'popstate' && event !== jump) {
        returnToPlace();
        return;
      }
      if (page !== before) scrollTo({ left: 0, top: 0, behavior: 'instant' });
      notePlace();
      const { hash } = parse(currentHref());
      if (hash && event !== jump) seeking = seek(context, () => reachElement(hash, context));
    }

    // The page has just been loaded, perhaps by a reload or by Back from another site.
    if (places.size === 0) {
      loadPlaces();
      returnToPlace();
    }
    notePlace();
    subscriber.add(listen(window, 'scroll', 'pagehide', LEAVING).subscribe(notePlace));
    subscriber.add(listen(window, 'pagehide').subscribe(savePlaces));
    subscriber.add(listen<CustomEvent>(window, 'popstate', MOVED).subscribe(arrive));
    subscriber.add(() => seeking?.unsubscribe());
    return values$.subscribe(subscriber);
  });

function reachPlace(left: number, top: number): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 1;
}

function reachElement(id: string, { node }: EffectContext): boolean {
  const element = node?.querySelector(`#${CSS.escape(id)}`) ?? document.getElementById(id);
  element?.scrollIntoView();
  return element !== null;
}

/**
 * Calls `reach` once the page is drawn. If the page is still loading its data or pictures, calls it
 * again as they come, until it succeeds or the user does something.
 */
function seek({ drawn$, node, scheduler }: EffectContext, reach: () => boolean): Subscription {
  const seeking = new Subscription();
  const stop = (): void => seeking.unsubscribe();
  const tryAgain = (): void => {
    if (reach()) stop();
  };

  function keepTrying(): void {
    tryAgain();
    if (seeking.closed) return;
    const observer = new MutationObserver(tryAgain);
    observer.observe(node ?? document, { childList: true, subtree: true });
    document.addEventListener('load', tryAgain, true);
    seeking.add(() => {
      observer.disconnect();
      document.removeEventListener('load', tryAgain, true);
    });
    seeking.add(listen(window, 'wheel', 'pointerdown', 'keydown').subscribe(stop));
    seeking.add(scheduler.schedule(stop, PATIENCE));
  }

  // The message with the new address may still be in the queue, or not yet sent.
  seeking.add(scheduler.schedule(() => seeking.add(drawn$.subscribe(keepTrying))));
  return seeking;
}
