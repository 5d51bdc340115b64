import { resolve } from '../url.ts';
import { compile, extrasOf, read, write } from './pattern.ts';

/** All that decides where an address leads. It is plain data, so `simulate` can follow it too. */
export interface Redirects {
  readonly base: string;
  readonly redirects: Readonly<Record<string, string>>;
}

const MOST_REDIRECTS = 20;

/** Where an address ends up: itself, if no redirect applies. */
export function followRedirects(href: string, rules: Redirects): string {
  let url = new URL(href);
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const next = redirectOnce(url, rules);
    if (!next) return url.href;
    url = next;
  }
  throw new Error(`The redirects from ${href} go round in a circle.`);
}

function redirectOnce(url: URL, { base, redirects }: Redirects): URL | null {
  for (const [old, current] of Object.entries(redirects)) {
    const [from, to] = [compile(old), compile(current)];
    const texts = read(from, url, base);
    if (!texts) continue;
    const lacks = (part: string): boolean => part[0] === ':' && !texts.get(part.slice(1))?.length;
    if ([...from.segments, ...from.query.map(([, value]) => value)].some(lacks)) continue;
    return resolve(write(to, texts, base, extrasOf(url, [from, to])), url.href);
  }
  return null;
}
