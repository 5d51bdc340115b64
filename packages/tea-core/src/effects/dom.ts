import { filter, map } from 'rxjs';
import type { EffectContext } from '../core/effect.ts';
import { controlTakes, keyName } from '../core/keys.ts';
import type { Cmd, Sub } from '../core/nodes.ts';
import { fromObservable as subFromObservable } from '../core/sub.ts';
import { fromObservable, ignore } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';
import { immediate } from './immediate.ts';
import { listen, track } from './listen.ts';

export interface NotFound {
  readonly type: 'NotFound';
  readonly id: string;
}

const MISSING = /* @__PURE__ */ Symbol();

/** Acts on an element once the page shows the current model. */
const withElement = <A>(
  name: string,
  args: { readonly id: string },
  act: (element: HTMLElement) => A,
): Task<A, NotFound> =>
  fromObservable(
    { name, args },
    (context) => context.drawn$.pipe(map(() => act(find(context, args.id)))),
    (error) => {
      if (error === MISSING) return { type: 'NotFound', id: args.id };
      throw error;
    },
  );

/** Looks in the program's own view first, which may be in a shadow root. */
function find({ node }: EffectContext, id: string): HTMLElement {
  const element =
    node?.querySelector<HTMLElement>(`[id="${CSS.escape(id)}"]`) ??
    globalThis.document?.getElementById(id);
  if (!element) throw MISSING;
  return element;
}

/**
 * Moves the focus to the element with an id, once the page shows the current model.
 *
 * @example Task.ignore(Dom.focus('search'))
 */
export const focus = (id: string): Task<void, NotFound> =>
  withElement('Dom.focus', { id }, (element) => element.focus());

/**
 * Scrolls until the element with an id can be seen.
 *
 * @example Task.ignore(Dom.scrollIntoView('results', { behavior: 'smooth' }))
 */
export const scrollIntoView = (
  id: string,
  options: ScrollIntoViewOptions = { block: 'nearest' },
): Task<void, NotFound> =>
  withElement('Dom.scrollIntoView', { id, ...options }, (element) =>
    element.scrollIntoView(options),
  );

/**
 * Scrolls the contents of the element with an id.
 *
 * @example Task.ignore(Dom.scrollTo('messages', { top: 0 }))
 */
export const scrollTo = (id: string, options: ScrollToOptions): Task<void, NotFound> =>
  withElement('Dom.scrollTo', { id, ...options }, (element) => element.scrollTo(options));

/** Where an element is in the window, how large it is, and how far it is scrolled, in pixels. */
export interface Measurement {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly scrollLeft: number;
  readonly scrollTop: number;
  /** The size of its contents, with the part that is scrolled out of sight. */
  readonly scrollWidth: number;
  readonly scrollHeight: number;
}

/**
 * Measures the element with an id, once the page shows the current model.
 *
 * @example Task.attempt(Dom.measure('menu'), (result) => ({ type: 'MeasuredMenu', result }))
 */
export const measure = (id: string): Task<Measurement, NotFound> =>
  withElement('Dom.measure', { id }, (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = element;
    return { left, top, width, height, scrollLeft, scrollTop, scrollWidth, scrollHeight };
  });

/**
 * Scrolls the page.
 *
 * @example Task.ignore(Dom.scrollPageTo({ top: 0 }))
 */
export const scrollPageTo = (options: ScrollToOptions): Task<void> =>
  fromObservable({ name: 'Dom.scrollPageTo', args: options }, ({ drawn$ }) =>
    drawn$.pipe(map(() => window.scrollTo(options))),
  );

/**
 * Sets the page's title. A mounted program can say `title: (model) => …` instead.
 *
 * @example return [model, Dom.setTitle('3 unread')];
 */
export const setTitle = (title: string): Cmd<never> =>
  ignore(
    immediate({ name: 'Dom.setTitle', args: title }, () => {
      document.title = title;
    }),
  );

/**
 * Keyboard shortcuts, by key name: `'l'`, `'Space'`, `'Escape'`, `'Shift+ArrowUp'`, `'Ctrl+z'`
 * (which is also ⌘Z). They do not fire while the user types in a field, or for a key that the
 * focused control uses, such as Space on a button. A held key counts once.
 *
 * @example Dom.keys({ Space: { type: 'Flipped' }, 'Ctrl+z': { type: 'Undid' } })
 */
export function keys<const Msg>(
  bindings: Readonly<Record<string, Msg | null | undefined>>,
): Sub<Msg> {
  const names = Object.keys(bindings).filter((name) => (bindings[name] ?? null) !== null);
  return subFromObservable(
    { name: 'Dom.keys', args: names },
    () =>
      listen<KeyboardEvent>(document, 'keydown').pipe(
        filter((event) => {
          if (!isShortcut(event) || !names.includes(keyName(event))) return false;
          event.preventDefault();
          return !event.repeat;
        }),
        map(keyName),
      ),
    (name) => bindings[name] ?? null,
  );
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.isComposing) return false;
  // The path sees into shadow roots, where `target` would give only their host.
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return true;
  const type = target.getAttribute('type') ?? 'text';
  return !target.isContentEditable && !controlTakes(target.localName, type, keyName(event));
}

/**
 * Whether the page can be seen: at once, and at each change.
 *
 * @example Dom.visibility((visible) => ({ type: 'ChangedVisibility', visible }))
 */
export const visibility = <const Msg>(toMsg: (visible: boolean) => Msg | null): Sub<Msg> =>
  subFromObservable(
    'Dom.visibility',
    () => track(listen(document, 'visibilitychange'), () => !document.hidden),
    toMsg,
  );

/**
 * Whether a media query matches: at once, and at each change.
 *
 * @example Dom.media('(prefers-reduced-motion: reduce)', (calm) => ({ type: 'GotMotion', calm }))
 */
export const media = <const Msg>(
  query: string,
  toMsg: (matches: boolean) => Msg | null,
): Sub<Msg> =>
  subFromObservable(
    { name: 'Dom.media', args: query },
    () => {
      const list = matchMedia(query);
      return track(listen(list, 'change'), () => list.matches);
    },
    toMsg,
  );
