// The browser's history: writing to it, and hearing of each move through it.
import { Observable } from 'rxjs';
import type { EffectContext } from '../core/effect.ts';
import { listen, track } from './listen.ts';
import { resolve } from './url.ts';

/** Browsers announce Back and Forward, but not a push or replace. Its `detail` is the `Method`. */
export const MOVED = 'tea-core:navigated';

/** Comes just before a push or replace. */
export const LEAVING = 'tea-core:leaving';

export type Method = 'pushState' | 'replaceState';

interface Move {
  readonly method: Method;
  readonly href: string;
}

const RETRY_EVERY = 500;

/** The latest move, while the browser refuses it. */
let postponed: Move | undefined;

/** The address that the page has, or will have as soon as the browser allows. */
export const currentHref = (): string => postponed?.href ?? location.href;

/**
 * Changes the address, and emits when that is done. Browsers refuse changes that come too fast
 * (WebKit after 100 in 10 seconds). The program hears of the new address at once all the same, and
 * the latest one is tried again until the browser takes it.
 */
export const write = (
  method: Method,
  address: string,
  { scheduler }: EffectContext,
): Observable<void> =>
  new Observable<void>((subscriber) => {
    const move: Move = {
      method: postponed?.method === 'pushState' ? 'pushState' : method,
      href: resolve(address, currentHref()).href,
    };
    dispatchEvent(new Event(LEAVING));
    const isDone = attempt(move);
    postponed = isDone ? undefined : move;
    dispatchEvent(new CustomEvent(MOVED, { detail: method }));
    const finish = (): void => {
      subscriber.next();
      subscriber.complete();
    };
    if (isDone) return finish();

    const drop = (): void => {
      if (postponed === move) postponed = undefined;
    };
    // Back or Forward overrules the move. Capturing lets this run before anything reads the address.
    addEventListener('popstate', drop, true);
    subscriber.add(() => removeEventListener('popstate', drop, true));
    subscriber.add(drop);
    return scheduler.schedule(function () {
      if (postponed === move && !attempt(move)) this.schedule(undefined, RETRY_EVERY);
      else finish();
    }, RETRY_EVERY);
  });

/** The state of a new entry of the history: an id, by which its scroll position is remembered. */
export const newEntry = (): { teaCoreEntry: number } => ({ teaCoreEntry: Math.random() });

/** Over their limit, WebKit and Firefox throw, and Chromium does nothing. */
function attempt({ method, href }: Move): boolean {
  try {
    history[method](method === 'pushState' ? newEntry() : history.state, '', href);
  } catch (error) {
    // An address of another origin throws the same error, and waiting would not mend that.
    if (!href.startsWith(`${origin}/`)) throw error;
  }
  return location.href === href;
}

/** The page's address: at once, and after each push, replace, Back or Forward. */
export const addresses = (): Observable<string> =>
  track(listen(window, 'popstate', MOVED), currentHref);
