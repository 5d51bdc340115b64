import type { Either, Settled } from '../core/nodes.ts';
import type { CustomAttributes, GlobalAttributes } from './attribute-types.ts';
import { properties } from './behaviours/properties.ts';
import type { CustomListeners, Handlers, Listeners } from './handler-types.ts';
import { type Child, ELEMENT, type ElementNode, type Html } from './nodes.ts';
import type { Behaviour } from './patcher/drawn.ts';

type MsgOf<C> = C extends Html<infer Msg> ? Msg : never;

/** Makes an element. `Own` is the attributes that it has beside the global ones. */
export type Tag<Own, Common = GlobalAttributes> = <
  Msg = never,
  const Handled = never,
  Children extends Child<unknown> = never,
>(
  attributes: Own & Common & Handlers<Either<Msg, Handled>> & Listeners<Either<Msg, Handled>>,
  children?: readonly ([Msg] extends [never] ? Children : Child<NoInfer<Msg>>)[],
) => Html<Settled<Msg, Handled | MsgOf<Children>>>;

/** Makes an element that has no children. */
export type VoidTag<Own> = <Msg = never, const Handled = never>(
  attributes: Own &
    GlobalAttributes &
    Handlers<Either<Msg, Handled>> &
    Listeners<Either<Msg, Handled>>,
  children?: readonly never[],
) => Html<Settled<Msg, Handled>>;

/** Makes a custom element. */
export type CustomTag<Properties> = <
  Msg = never,
  const Handled = never,
  Children extends Child<unknown> = never,
  Type extends string = never,
>(
  attributes: CustomAttributes<Properties> &
    GlobalAttributes &
    Handlers<Either<Msg, Handled>> &
    CustomListeners<Either<Msg, Handled>, Type>,
  children?: readonly ([Msg] extends [never] ? Children : Child<NoInfer<Msg>>)[],
) => Html<Settled<Msg, Handled | MsgOf<Children>>>;

const NO_CHILDREN: ElementNode['children'] = [];

/** The maker of one kind of element. Each use gives it its type: `const p: Tag<…> = tag('p')`. */
export const tag = (
  name: string,
  kind: ElementNode['kind'] = ELEMENT,
  behaviour?: Behaviour,
): never =>
  ((attributes: ElementNode['attributes'], children = NO_CHILDREN): ElementNode => ({
    kind,
    key: attributes?.key ?? undefined,
    tag: name,
    attributes: attributes ?? {},
    children,
    behaviour,
  })) as never;

/**
 * Gives a function like `div` for a custom element. It takes any attribute, and `properties` for
 * values that are not text.
 *
 * @example const chart = customElement<{ points: readonly Point[] }>('line-chart');
 */
export function customElement<Properties extends object = Record<string, unknown>>(
  name: `${string}-${string}`,
): CustomTag<Properties> {
  if (!/^[a-z][a-z0-9._]*-[a-z0-9._-]*$/.test(name)) {
    throw new TypeError(`"${name}" is not a custom element's name: use lower case and a hyphen.`);
  }
  return tag(name, ELEMENT, properties);
}
