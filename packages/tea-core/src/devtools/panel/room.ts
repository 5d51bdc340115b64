// Keeps the app out from under the open dock.
import { fromEvent, map, merge, Observable } from 'rxjs';
import type { Sub } from '../../core/nodes.ts';
import { fromObservable } from '../../core/sub.ts';
import type { Msg } from './model.ts';
import { styleSheet } from './page.ts';
import { BESIDE, roomForDock } from './styles/dock.ts';

/** For as long as this is subscribed to, the page leaves the dock's side or foot empty. */
export const makeRoom = (size: number | null): Sub<never> =>
  fromObservable(
    { name: 'room', args: size },
    () =>
      new Observable<never>(() => {
        const moves = [...document.styleSheets].map(moveFixedElements).join('');
        const sheet = styleSheet(roomForDock(size) + moves);
        document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
        return () => {
          document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
        };
      }),
    (nothing) => nothing,
  );

/** Padding does not move what is `position: fixed`, so each such rule is repeated, further in. */
function moveFixedElements(parent: CSSStyleSheet | CSSGroupingRule): string {
  try {
    return [...parent.cssRules].map(moveRule).join('');
  } catch {
    // A style sheet from another site cannot be read.
    return '';
  }
}

function moveRule(rule: CSSRule): string {
  if (rule instanceof CSSMediaRule)
    return `@media ${rule.conditionText} { ${moveFixedElements(rule)} }`;
  if (rule instanceof CSSLayerBlockRule) return moveFixedElements(rule);
  if (!(rule instanceof CSSStyleRule) || rule.style.position !== 'fixed') return '';
  const moves = (['right', 'bottom'] as const)
    .filter((side) => !['', 'auto'].includes(rule.style[side]))
    .map((side) => `${side}: calc(${rule.style[side]} + var(--tea-debugger-${side}));`);
  return `${rule.selectorText} { ${moves.join(' ')} }`;
}

/** The dock's share of the window, in per cent, if its edge were at a point. */
function sizeAt(x: number, y: number): number {
  const share = matchMedia(BESIDE).matches ? x / innerWidth : y / innerHeight;
  return Math.round(1000 * (1 - share)) / 10;
}

/** Follows the pointer that has taken hold of the dock's edge. */
export const followDrag: Sub<Msg> = /* @__PURE__ */ fromObservable(
  'drag',
  () =>
    merge(
      fromEvent<PointerEvent>(window, 'pointermove').pipe(
        map(({ clientX, clientY }): Msg => ({ type: 'Resized', size: sizeAt(clientX, clientY) })),
      ),
      merge(fromEvent(window, 'pointerup'), fromEvent(window, 'pointercancel')).pipe(
        map((): Msg => ({ type: 'SwitchedDragging', isDragging: false })),
      ),
    ),
  (msg) => msg,
);
