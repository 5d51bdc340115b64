// Effects that belong to an element: they start when it is drawn, and stop when it leaves.
import { Observable } from 'rxjs';
import { type EffectContext, type EffectName, toEffect } from '../core/effect.ts';
import type { Settled } from '../core/nodes.ts';
import { type ElementEffect, type Part, partsOf, sealEffect } from './owners.ts';

type MsgOf<E> = E extends ElementEffect<infer Msg> ? Msg : never;

/**
 * Listens to an Observable made from the element. It starts again if its name or `args` change.
 *
 * @example ElementEffect.fromObservable('Pinch', (element) => pinches(element), toMsg)
 */
export const fromObservable = <A, const Msg, Target extends Element = HTMLElement>(
  name: EffectName,
  values: (element: Target, context: EffectContext) => Observable<A>,
  toMsg: (value: A) => Msg | null,
): ElementEffect<NonNullable<Msg>> =>
  // As with `querySelector`, the caller knows what kind of element it is.
  sealEffect([{ effect: toEffect(name), start: values as Part['start'], toMsg }]);

/**
 * The size of the element's content, in pixels: once it is laid out, and at each change.
 *
 * @example div({ effect: ElementEffect.size(({ width }) => ({ type: 'Resized', width })) })
 */
export const size = <const Msg>(
  toMsg: (size: { readonly width: number; readonly height: number }) => Msg | null,
): ElementEffect<NonNullable<Msg>> => fromObservable('ElementEffect.size', sizesOf, toMsg);

const sizesOf = (element: Element): Observable<{ width: number; height: number }> =>
  new Observable((subscriber) => {
    const observer = new ResizeObserver((entries) => {
      for (const { contentRect } of entries) {
        subscriber.next({ width: contentRect.width, height: contentRect.height });
      }
    });
    observer.observe(element);
    return () => observer.disconnect();
  });

/**
 * Whether any of the element is in view: once it is laid out, and at each change. With a `margin`,
 * it counts as in view from that many pixels outside the window.
 *
 * @example li({ effect: ElementEffect.visibility((seen) => (seen ? { type: 'ReachedEnd' } : null)) })
 */
export const visibility = <const Msg>(
  toMsg: (visible: boolean) => Msg | null,
  { margin = 0 }: { readonly margin?: number } = {},
): ElementEffect<NonNullable<Msg>> =>
  fromObservable(
    { name: 'ElementEffect.visibility', args: { margin } },
    (element) =>
      new Observable<boolean>((subscriber) => {
        const observer = new IntersectionObserver(
          (entries) => {
            for (const { isIntersecting } of entries) subscriber.next(isIntersecting);
          },
          { rootMargin: `${margin}px` },
        );
        observer.observe(element);
        return () => observer.disconnect();
      }),
    toMsg,
  );

/** What `widget` runs inside an element. */
export interface Widget<Input> {
  /** Gets the first input, and each different one, once the page has been drawn. */
  update?(input: Input): void;
  stop?(): void;
}

/**
 * Hands the element to code that draws by itself: a canvas, or another library's map or chart. It
 * is started once, is updated whenever `input` is a different value, and may send messages.
 *
 * @example
 * const chart = (points: readonly Point[]): ElementEffect<Msg> =>
 *   ElementEffect.widget('Chart', points, (element, send) => {
 *     const chart = new Chart(element, { onPick: (index) => send({ type: 'Picked', index }) });
 *     return { update: (points) => chart.show(points), stop: () => chart.destroy() };
 *   });
 */
export function widget<Input, Msg = never, Target extends Element = HTMLElement>(
  name: EffectName,
  input: Input,
  start: (element: Target, send: (msg: Msg) => void) => Widget<Input>,
): ElementEffect<Msg> {
  const run: Part['start'] = (element, _context, follow) =>
    new Observable((subscriber) => {
      // The caller knows the kind of element, and each input came through this function.
      const running = start(element as Target, (msg) => subscriber.next(msg));
      let last: { readonly input: unknown } | undefined;
      subscriber.add(() => running.stop?.());
      return follow((next) => {
        if (last && Object.is(last.input, next)) return;
        last = { input: next };
        running.update?.(next as Input);
      });
    });
  return sealEffect([{ effect: toEffect(name), start: run, toMsg: (msg) => msg, input }]);
}

/**
 * Gives one element several effects.
 *
 * @example canvas({ effect: ElementEffect.batch([paint(model), ElementEffect.size(toMsg)]) })
 */
export const batch = <Msg = never, Found extends ElementEffect<unknown> = never>(
  effects: readonly ([Msg] extends [never] ? Found : ElementEffect<NoInfer<Msg>>)[],
): ElementEffect<Settled<Msg, MsgOf<Found>>> => sealEffect(effects.flatMap(partsOf));
