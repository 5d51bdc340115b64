// The parameters of the page's address, which come in as flags.
import { Cmd, Navigation } from 'tea-core';

type Parameter = 'name' | 'deck';

export const hasParameter = (href: string | null, name: Parameter): boolean =>
  href !== null && Boolean(Navigation.parse(href).query[name]);

/** A flag would overrule the learner's later choice at each reload, so it leaves the address. */
export function dropParameter(href: string | null, name: Parameter): Cmd<never> {
  const url = href === null ? null : new URL(href);
  if (!url?.searchParams.has(name)) return Cmd.none;
  url.searchParams.delete(name);
  return Navigation.replace(url.href);
}
