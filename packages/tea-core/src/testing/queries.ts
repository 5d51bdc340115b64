import { list, show } from './show.ts';
import {
  ancestry,
  isAriaHidden,
  roleOf,
  textOf,
  type ViewElement,
  type ViewTree,
} from './view-tree.ts';

/** Picks elements. A bare string or RegExp is an accessible name; a string must match it whole. */
export type ElementQuery =
  | string
  | RegExp
  | {
      readonly role?: string;
      readonly name?: string | RegExp;
      /** Looks only inside the one element that this picks. */
      readonly within?: ElementQuery;
      /** The text that it shows, for an element that has no name. */
      readonly text?: string;
      /** Which of several that match, counted from 0. */
      readonly nth?: number;
    };

/** What a test can read of an element. */
export interface FoundElement {
  readonly role: string;
  readonly name: string;
  readonly text: string;
  readonly disabled: boolean;
  /** As the view gave them, `value` and `checked` included. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

/** Narrows a query to the elements that an action makes sense for. */
export interface Kind {
  readonly noun: string;
  readonly includes: (element: ViewElement) => boolean;
}

const ANY: Kind = { noun: 'element', includes: () => true };

const toFields = (query: ElementQuery): Exclude<ElementQuery, string | RegExp> =>
  typeof query === 'string' || query instanceof RegExp ? { name: query } : query;

export function findAll(tree: ViewTree, query: ElementQuery, kind = ANY): ViewElement[] {
  const { role, name, within, text, nth } = toFields(query);
  const container = within === undefined ? undefined : findOne(tree, within);
  const found = tree.elements.filter((element) => {
    if (!kind.includes(element) || (role !== undefined && roleOf(element) !== role)) return false;
    const around = ancestry(element);
    if (around.some(isAriaHidden) || (container && !around.includes(container, 1))) return false;
    if (text !== undefined && textOf(element) !== text) return false;
    if (name === undefined) return true;
    const actual = tree.nameOf(element);
    return typeof name === 'string' ? actual === name : actual !== '' && actual.search(name) >= 0;
  });
  return nth === undefined ? found : found.filter((_, index) => index === nth);
}

export function findOne(tree: ViewTree, query: ElementQuery, kind = ANY): ViewElement {
  const all = findAll(tree, query, kind);
  // A heading that labels a region has the same name as the region; the region is what is meant.
  const labelled = kind === ANY ? all.filter((element) => tree.labelOf(element)) : [];
  const [element, ...others] = labelled.length > 0 ? labelled : all;
  if (element && others.length === 0) return element;

  const describe = (at: ViewElement): string => `${roleOf(at) || at.tag} "${tree.nameOf(at)}"`;
  const wanted = `one ${kind.noun} to match ${show(query)}`;
  if (element) throw new Error(`Expected ${wanted}, but several do:${list(all.map(describe))}`);
  const named = findAll(tree, {}, kind).filter((at) => tree.nameOf(at));
  throw new Error(`Expected ${wanted}, but none does. The view has:${list(named.map(describe))}`);
}

export const isDisabled = (element: ViewElement): boolean =>
  element.isBehindDialog ||
  ancestry(element).some(
    (at) =>
      at.attributes.inert || (at.attributes.disabled && (at === element || at.tag === 'fieldset')),
  );

export const isAriaDisabled = ({ attributes }: ViewElement): boolean =>
  String(attributes['aria-disabled']) === 'true';

export const describeElement = (tree: ViewTree, element: ViewElement): FoundElement => ({
  role: roleOf(element),
  name: tree.nameOf(element),
  text: textOf(element),
  disabled: isDisabled(element) || isAriaDisabled(element),
  attributes: element.attributes,
});
