/** An address as plain data, so that it can go in a message or a model. */
export interface Url {
  readonly href: string;
  /** Still percent-encoded: see `Navigation.segments`. */
  readonly path: string;
  /** Decoded. Of a name that is given twice, the last value. */
  readonly query: Readonly<Record<string, string>>;
  /** Decoded, with no `#`. */
  readonly hash: string;
}

/**
 * Splits a whole address into its path, query and hash.
 *
 * @example Navigation.parse('https://shop.example/?q=green').query // { q: 'green' }
 */
export function parse(href: string): Url {
  const url = new URL(href);
  return {
    href: url.href,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    hash: decodeLeniently(url.hash.slice(1)),
  };
}

/**
 * Builds an address, encoding each part and leaving out those that are empty. With no
 * `base`, it is relative to the current page.
 *
 * @example Navigation.href({ base: '/shop/', segments: ['items', id], query: { sort } })
 */
export function href(parts: {
  readonly base?: string;
  readonly segments?: readonly (string | number)[];
  readonly query?: Readonly<Record<string, string | number | null | undefined>>;
  readonly hash?: string;
}): string {
  const { base, segments = [], query = {}, hash } = parts;
  const path =
    (base === undefined ? '' : asFolder(base)) + segments.map(encode).filter(Boolean).join('/');
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) =>
      `${value ?? ''}` ? [[name, `${value}`]] : [],
    ),
  ).toString();
  // An empty address would keep the current query; a bare `?` clears it.
  return path + (search || !path ? `?${search}` : '') + (hash ? `#${encode(hash)}` : '');
}

/**
 * The decoded parts of the path below `base`, or `null` if the address is not under it.
 *
 * @example Navigation.segments(url, '/shop/') // ['teas', '7'] for /shop/teas/7
 */
export function segments(url: Url, base = '/'): string[] | null {
  const folder = asFolder(base);
  if (!asFolder(url.path).startsWith(folder)) return null;
  return url.path.slice(folder.length).split('/').filter(Boolean).map(decodeLeniently);
}

/**
 * Whether following a link from `here` stays inside the program, and is more than a jump. A program
 * with no `base` has only the path that it is on.
 */
export function isInternal(target: URL, here: URL, base: string | null): boolean {
  const isUnderBase =
    base === null
      ? target.pathname === here.pathname
      : asFolder(target.pathname).startsWith(asFolder(base));
  const isSameSite = target.origin === here.origin && target.protocol === here.protocol;
  return isSameSite && isUnderBase && !isJump(target, here);
}

/** Whether a link leads to a hash of the page at `here`, which a browser follows without loading. */
export const isJump = (target: URL, here: URL): boolean =>
  target.href.startsWith(`${resolve('', here.href).href}#`);

/** Resolves an address against the page's, with no bare `?` left at its end. */
export function resolve(address: string, here: string): URL {
  const url = new URL(address, here);
  if (url.search === '') url.search = '';
  return url;
}

export const asFolder = (path: string): string => (path.endsWith('/') ? path : `${path}/`);

/** Text that was cut through an emoji ends in half a character, which cannot be encoded. */
export const encode = (part: string | number): string =>
  encodeURIComponent(String(part).replace(/\p{Surrogate}/gu, '\uFFFD'));

/** People can type `%` into an address bar. */
export function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
