// Stand-ins for the address, the focus, scrolling, the title and visibility.
import { BehaviorSubject, filter } from 'rxjs';
import { err, ok, type Result } from '../../core/result.ts';
import { followRedirects, type Redirects } from '../../effects/router/redirects.ts';
import { resolve } from '../../effects/url.ts';
import type { StandIns } from '../world.ts';

/** What a tab has of its own. It outlives a reload. */
export class Tab {
  readonly href$ = new BehaviorSubject('about:blank');
  readonly visible$ = new BehaviorSubject(true);
  readonly #earlier: string[] = [];
  title = '';
  focusedId: string | null = null;

  replace(href: string): void {
    this.href$.next(resolve(href, this.href$.value).href);
  }

  push(href: string): void {
    this.#earlier.push(this.href$.value);
    this.replace(href);
  }

  /** Like `push`, but adds no step for the address that the tab is at. */
  go(href: string): void {
    if (resolve(href, this.href$.value).href === this.href$.value) this.replace(href);
    else this.push(href);
  }

  get canGoBack(): boolean {
    return this.#earlier.length > 0;
  }

  back(): boolean {
    const href = this.#earlier.pop();
    if (href !== undefined) this.replace(href);
    return href !== undefined;
  }
}

export const newTab = (): Tab => new Tab();

const DONE = /* @__PURE__ */ ok(undefined);

export const addressStandIns: StandIns = (world) => {
  const tab = world.perTab(newTab);
  return {
    'Navigation.changes': () => tab.href$,
    'Router.changes': (rules: Redirects) =>
      tab.href$.pipe(
        filter((href) => {
          const target = followRedirects(href, rules);
          if (target !== href) tab.replace(target);
          return target === href;
        }),
      ),
    'Router.push': (href: string) => ok(tab.go(href)),
    'Navigation.push': (href: string) => ok(tab.push(href)),
    'Navigation.replace': (href: string) => ok(tab.replace(href)),
    'Navigation.back': () => ok(tab.back()),
    'Navigation.load': () => DONE,
    'Navigation.reload': () => DONE,
  };
};

export const pageStandIns: StandIns = (world) => {
  const tab = world.perTab(newTab);
  const find = ({ id }: { id: string }): Result<void, unknown> =>
    world.hasElement(id) ? DONE : err({ type: 'NotFound', id });

  return {
    'Dom.focus'(args: { id: string }) {
      if (world.hasElement(args.id)) tab.focusedId = args.id;
      return find(args);
    },
    'Dom.scrollIntoView': find,
    'Dom.scrollTo': find,
    // Nothing is laid out here, so the test gives the measurement.
    'Dom.measure': (args: { id: string }) => (world.hasElement(args.id) ? null : find(args)),
    'Dom.scrollPageTo': () => DONE,
    'Dom.setTitle'(title: string) {
      tab.title = title;
      return DONE;
    },
    'Dom.visibility': () => tab.visible$,
  };
};
