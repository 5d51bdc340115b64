// A pattern such as `/teas/:id?size=:size`: reading an address by it, and writing one from it.
// Everything here is text. The schemas that give parameters their types are in parameters.ts.
import { asFolder, decodeLeniently, encode } from '../url.ts';

/** The texts of each parameter, by name. One that is absent has none. */
export type Texts = ReadonlyMap<string, readonly string[]>;

export interface Pattern {
  /** `Query` patterns have no path of their own, and match on whichever page they are. */
  readonly place: 'Path' | 'Hash' | 'Query';
  /** Each is a fixed word, a `:name`, or a `*name` that takes all the rest. */
  readonly segments: readonly string[];
  /** Each key of the query, with its fixed value or its `:name`. */
  readonly query: readonly (readonly [key: string, value: string])[];
  /** The `:name` that takes the hash, or nothing. */
  readonly hash: string;
  /** The words that an earlier pattern would take for its own, at each position. */
  readonly taken: readonly (readonly string[])[];
}

const isParameter = (part: string): boolean => /^[:*]/.test(part);

function split(address: string): { path: string; query: URLSearchParams; hash: string } {
  const [, path = '', search = '', hash = ''] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(address) ?? [];
  return { path, query: new URLSearchParams(search), hash };
}

/** Parameters that the text does not mention go in the query, under their own names. */
export function compile(
  text: string,
  parameters: readonly string[] = [],
  earlier: readonly Pattern[] = [],
): Pattern {
  if (!/^($|[/?]|#\/)/.test(text)) {
    throw new TypeError(`The pattern "${text}" must begin with "/", "#/" or "?".`);
  }
  const place = text.startsWith('/') ? 'Path' : text.startsWith('#') ? 'Hash' : 'Query';
  const { path, query, hash } = split(text.replace(/^#/, ''));
  const segments = path.split('/').filter(Boolean);
  if (segments.slice(0, -1).some((part) => part.startsWith('*'))) {
    throw new TypeError(`In the pattern "${text}", only the last segment can begin with "*".`);
  }
  const rivals = earlier.filter(
    (other) => other.place === place && overlap(other.segments, segments),
  );
  const longest = Math.max(0, ...rivals.map((rival) => rival.segments.length));
  const taken = Array.from({ length: longest }, (_, index) =>
    rivals.flatMap((rival) => rival.segments[index] ?? []).filter((part) => !isParameter(part)),
  );
  const written: Pattern = { place, segments, query: [...query], hash, taken };
  const others = parameters.filter((name) => !namesIn(written).includes(name));
  return { ...written, query: [...query, ...others.map((name) => [name, `:${name}`] as const)] };
}

const hasRest = (segments: readonly string[]): boolean => segments.at(-1)?.[0] === '*';

/** Whether some path could match both. */
const overlap = (one: readonly string[], other: readonly string[]): boolean =>
  (one.length === other.length || hasRest(one) || hasRest(other)) &&
  one.every((part, index) => {
    const facing = other[index] ?? '*';
    return part === facing || isParameter(part) || isParameter(facing);
  });

export const namesIn = ({ segments, query, hash }: Pattern): string[] =>
  [...segments, ...query.map(([, value]) => value), hash]
    .filter(isParameter)
    .map((part) => part.slice(1));

/**
 * A browser drops the segments `.` and `..`, an empty one cannot be seen, and `new` would be read
 * as `/teas/new` where that comes before `/teas/:name`. Such values are written after a `~`.
 */
const needsTilde = (text: string, { taken }: Pattern, index: number): boolean =>
  ['', '.', '..', ...(taken[index] ?? [])].includes(text.replace(/^~+/, ''));

/** The part of an address that a pattern is about, or `null` if it is outside the base. */
function partOf(url: URL, { place }: Pattern, base: string): string | null {
  if (place === 'Hash') return url.hash.slice(1);
  if (place === 'Query') return url.search + url.hash;
  const path = asFolder(url.pathname);
  return path.startsWith(base) ? path.slice(base.length) + url.search + url.hash : null;
}

/** The texts that an address has for a pattern's parameters, or `null` if it does not match. */
export function read(pattern: Pattern, url: URL, base: string): Texts | null {
  const address = partOf(url, pattern, base);
  if (address === null) return null;
  const { path, query, hash } = split(address);
  const words = path.split('/').filter(Boolean).map(decodeLeniently);
  const values = words.map((word, index) =>
    needsTilde(word, pattern, index) ? word.replace(/^~/, '') : word,
  );
  if (words.length > pattern.segments.length && !hasRest(pattern.segments)) return null;

  const texts = new Map<string, readonly string[]>();
  for (const [index, part] of pattern.segments.entries()) {
    if (part.startsWith('*')) texts.set(part.slice(1), values.slice(index));
    else if (part.startsWith(':')) texts.set(part.slice(1), values.slice(index, index + 1));
    else if (part !== words[index]) return null;
  }
  for (const [key, value] of pattern.query) {
    if (isParameter(value)) texts.set(value.slice(1), query.getAll(key));
    else if (!query.getAll(key).includes(value)) return null;
  }
  if (pattern.hash) texts.set(pattern.hash.slice(1), hash ? [decodeLeniently(hash)] : []);
  return texts;
}

/** What an address holds beside its route. */
export interface Extras {
  readonly query: readonly (readonly [key: string, value: string])[];
  /** All the keys of its query, the route's too, in order. */
  readonly order: readonly string[];
  /** Still encoded, with no `#`. */
  readonly hash: string;
}

/** What an address holds that none of the patterns has a place for. */
export function extrasOf(url: URL, patterns: readonly Pattern[]): Extras {
  const isInHash = patterns.some(({ place }) => place === 'Hash');
  const { query, hash } = split(isInHash ? url.hash.slice(1) : url.search + url.hash);
  const keys = patterns.flatMap((pattern) => pattern.query.map(([key]) => key));
  return {
    query: [...query].filter(([key]) => !keys.includes(key)),
    order: [...query.keys()],
    hash: patterns.some((pattern) => pattern.hash) ? '' : hash,
  };
}

export function write(pattern: Pattern, texts: Texts, base: string, extras?: Extras): string {
  const fill = (part: string): readonly string[] =>
    isParameter(part) ? (texts.get(part.slice(1)) ?? []) : [part];

  const path = pattern.segments
    .flatMap((part, start) =>
      fill(part).map((text, index) =>
        isParameter(part) && needsTilde(text, pattern, start + index) ? `~${text}` : text,
      ),
    )
    .map(encode)
    .join('/');
  const pairs = [
    ...(extras?.query ?? []),
    ...pattern.query.flatMap(([key, value]) => fill(value).map((text) => [key, text] as const)),
  ];
  // Keys that the address has already stay in their places, and new ones come after them.
  const order = [...(extras?.order ?? []), ...pairs.map(([key]) => key)];
  const query = new URLSearchParams();
  for (const [key, text] of pairs.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))) {
    query.append(key, text);
  }
  const hash = encode(fill(pattern.hash)[0] ?? '') || extras?.hash;

  const start = { Path: base + path, Hash: `#/${path}`, Query: '' }[pattern.place];
  // An empty address would keep the current query; a bare `?` clears it.
  return start + (query.size > 0 || !start ? `?${query}` : '') + (hash ? `#${hash}` : '');
}
