// Finds the cards within JSON of any shape.
import type { Node } from 'jsonc-parser';
import { roleOf } from './column-names.ts';

/** What may be a card: its texts by key, and the part of the file that it came from. */
export type Item = { readonly node: Node; readonly fields: ReadonlyMap<string, string> };

const DEEPEST_LIST = 6;

export const MOST_KEYS = 100;

const childrenOf = (node: Node): readonly Node[] => node.children ?? [];

const isNested = (node: Node): boolean => node.type === 'object' || node.type === 'array';

const entriesOf = (node: Node): readonly (readonly [string, Node])[] =>
  childrenOf(node).flatMap((child, index) => {
    if (node.type === 'array') return [[`Column ${index + 1}`, child] as const];
    const [key, value] = childrenOf(child);
    return key && value ? [[String(key.value), value] as const] : [];
  });

/** The texts within a value. Those of a nested object are named by their path, as "front.text". */
function fieldsOf(node: Node, depth = 0): readonly (readonly [string, string])[] {
  return entriesOf(node).flatMap(([name, value]) => {
    const key = node.type === 'array' ? name : name.toLowerCase();
    const isList = value.type === 'array' && key !== 'fields' && !childrenOf(value).some(isNested);
    if (isList) return [[key, childrenOf(value).map(textOf).join(', ')] as const];
    if (!isNested(value)) return [[key, textOf(value)] as const];
    if (depth === 2 || (value.type === 'array' && key !== 'fields')) return [];
    // Anki's add-ons write {"fields": {"Front": {"value": "…"}}}.
    return fieldsOf(value, depth + 1).map(([inner, text]) => {
      const path = [key, inner].filter((part) => part !== 'fields' && part !== 'value');
      return [path.join('.'), text] as const;
    });
  });
}

const textOf = (node: Node): string => (node.type === 'null' ? '' : String(node.value));

const itemOf = (node: Node): Item => ({ node, fields: new Map(fieldsOf(node)) });

function namesBothSides({ fields }: Item): boolean {
  const roles = [...fields.keys()].slice(0, MOST_KEYS).map(roleOf);
  return roles.includes('front') && roles.includes('back');
}

/** The items of the list that looks most like cards, however it is wrapped. */
export function findItems(node: Node, depth = 0): readonly Item[] {
  if (!isNested(node) || depth > DEEPEST_LIST) return [];
  const entries = entriesOf(node);
  const values = entries.map(([, value]) => value);
  const first = values.find(isNested);

  if (node.type === 'array') {
    if (first === undefined) return [];
    // A list of decks or chapters, each with a list of its own.
    const isCard = namesBothSides(itemOf(first));
    const inner = isCard ? [] : values.flatMap((value) => listsWithin(value, depth));
    const isWrapper =
      inner.length > 0 && (fieldsOf(first).length < 3 || inner.slice(0, 1).some(namesBothSides));
    return isWrapper ? inner : values.map(itemOf);
  }

  const own = itemOf(node);
  const within = listsWithin(node, depth);
  if (within.length > 0 && (!namesBothSides(own) || within.slice(0, 1).some(namesBothSides))) {
    return within;
  }
  const isByKey = values.length > 1 && values.every((value) => value.type === 'object');
  if (namesBothSides(own)) return [own];
  if (isByKey || (first?.type === 'object' && namesBothSides(itemOf(first)))) {
    return entries.map(([key, value]) => keyedItem(key, value));
  }
  if (first?.type === 'object') return findItems(first, depth + 1);
  return dictionaryItems(entries);
}

/** The cards in the lists that an object holds. Lists with other keys than the best are not cards. */
function listsWithin(node: Node, depth: number): readonly Item[] {
  if (node.type !== 'object' || depth > DEEPEST_LIST) return [];
  const lists = entriesOf(node)
    .map(([, value]) =>
      value.type === 'array' ? findItems(value, depth + 1) : listsWithin(value, depth + 1),
    )
    .filter((items) => items.length > 0);
  const named = lists.filter((items) => items.slice(0, 1).some(namesBothSides));
  if (named.length > 0) return named.flat();

  const keysOf = (items: readonly Item[] = []): string =>
    [...(items[0]?.fields.keys() ?? [])].slice(0, 2).join();
  const [longest] = lists.toSorted((one, other) => other.length - one.length);
  return lists.filter((items) => keysOf(items) === keysOf(longest)).flat();
}

/** In {"dog": {"meaning": "Hund"}} the key may be a side. */
function keyedItem(key: string, value: Node): Item {
  const item = itemOf(value);
  return namesBothSides(item) ? item : { ...item, fields: new Map([['key', key], ...item.fields]) };
}

/** {"dog": "Hund", "cat": "Katze"}, unless it is what a server says when it has no deck to give. */
function dictionaryItems(entries: readonly (readonly [string, Node])[]): readonly Item[] {
  const isError =
    entries.length < 8 && entries.some(([key]) => /^(errors?|message|detail|status)$/i.test(key));
  if (isError || entries.length < 2) return [];
  return entries.map(([key, node]) => {
    const texts = isNested(node) ? childrenOf(node).filter((one) => !isNested(one)) : [node];
    return {
      node,
      fields: new Map([
        ['key', key],
        ['value', texts.map(textOf).join(', ')],
      ]),
    };
  });
}

/** The lists of objects that lie beside the cards. Each is an item with no texts, to show as skipped. */
export function passedOver(root: Node, items: readonly Item[]): readonly Item[] {
  const taken = new Set(items.map(({ node }) => node));
  const around = new Set<Node>();
  for (const { node } of items) {
    for (let outer = node.parent; outer && !around.has(outer); outer = outer.parent)
      around.add(outer);
  }

  const within = (node: Node, depth: number): readonly Item[] => {
    if (taken.has(node) || depth > 2 * DEEPEST_LIST) return [];
    const isList = node.type === 'array' && childrenOf(node).some(isNested);
    return isList && !around.has(node)
      ? [{ node, fields: new Map() }]
      : childrenOf(node).flatMap((child) => within(child, depth + 1));
  };
  return within(root, 0);
}
