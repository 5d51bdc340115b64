// How a simulated tab answers the built-in effects whose outcome a test has no need to choose.
import {
  BehaviorSubject,
  catchError,
  defer,
  filter,
  interval,
  map,
  type Observable,
  of,
  Subject,
  take,
} from 'rxjs';
import { err, ok } from '../core/result.ts';
import * as Random from '../effects/random.ts';
import { followRedirects, type Redirects } from '../effects/router/redirects.ts';
import { changesOf, type Selection } from '../effects/storage/area.ts';
import {
  type Report,
  readAndReport,
  toError,
  type Writing,
  writeAndReport,
} from '../effects/storage/reports.ts';
import { resolve } from '../effects/url.ts';
import type { MemoryStorage } from './memory-storage.ts';
import type { VirtualClock } from './virtual-clock.ts';

/** What the tabs of one simulated browser share. */
export interface Browser {
  readonly clock: VirtualClock;
  readonly storage: MemoryStorage;
  /** What has been thrown inside any of their programs, and not yet reported. */
  readonly faults: unknown[];
  seed: Random.Seed;
}

/** What a tab has of its own. It outlives a reload. */
export class Tab {
  readonly href$: BehaviorSubject<string>;
  readonly visible$ = new BehaviorSubject(true);
  readonly #earlier: string[] = [];
  title = '';
  focusedId: string | null = null;

  constructor(href: string) {
    this.href$ = new BehaviorSubject(href);
  }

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

/** Each stand-in knows the arguments of the effect that it is named for. */
export type StandIns = Readonly<Record<string, (args: never) => Observable<unknown> | null>>;

export function createStandIns(
  browser: Browser,
  tab: Tab,
  hasElement: (id: string) => boolean,
): StandIns {
  const { clock } = browser;
  const area = browser.storage.open(clock);
  const reports$ = new Subject<Report>();
  const report = (happened: Report): void => reports$.next(happened);

  const done = (act?: () => unknown): Observable<unknown> => defer(() => of(ok(act?.())));
  const settled = (value$: Observable<unknown>): Observable<unknown> =>
    value$.pipe(
      take(1),
      map(ok),
      catchError((error: unknown) => of(err(toError(error)))),
    );
  const onElement = ({ id }: { id: string }, act?: () => unknown): Observable<unknown> =>
    hasElement(id) ? done(act) : of(err({ type: 'NotFound', id }));

  return {
    'Time.frames': () => interval(16, clock).pipe(map(clock.now)),
    'Random.generate': () =>
      done(() => {
        const [value, seed] = Random.step(Random.int(0, 2 ** 32), browser.seed);
        browser.seed = seed;
        return value;
      }),
    'Storage.read': (selection: Selection) => settled(readAndReport(area, selection, report)),
    'Storage.write': (writing: Writing) => settled(writeAndReport(area, writing, report)),
    'Storage.reports': () => reports$,
    'Storage.persist': () => done(() => browser.storage.persists),
    'Storage.changes': (selection: Selection) => changesOf(area, selection),
    'Navigation.changes': () => tab.href$,
    'Router.changes': (rules: Redirects) =>
      tab.href$.pipe(
        filter((href) => {
          const target = followRedirects(href, rules);
          if (target !== href) tab.replace(target);
          return target === href;
        }),
      ),
    'Router.push': (href: string) => done(() => tab.go(href)),
    'Navigation.load': () => done(),
    'Navigation.reload': () => done(),
    'Navigation.push': (href: string) => done(() => tab.push(href)),
    'Navigation.replace': (href: string) => done(() => tab.replace(href)),
    'Navigation.back': () => done(() => tab.back()),
    'Dom.focus': (args: { id: string }) =>
      onElement(args, () => {
        tab.focusedId = args.id;
      }),
    'Dom.scrollIntoView': (args: { id: string }) => onElement(args),
    'Dom.scrollTo': (args: { id: string }) => onElement(args),
    // Nothing is laid out here, so the test gives the measurement.
    'Dom.measure': (args: { id: string }) => (hasElement(args.id) ? null : onElement(args)),
    'Dom.scrollPageTo': () => done(),
    'Dom.setTitle': (title: string) =>
      done(() => {
        tab.title = title;
      }),
    'Dom.visibility': () => tab.visible$,
    'Port.send': () => done(),
    'Files.download': () => done(),
  };
}
