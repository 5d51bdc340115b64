/** A scheme, as opposed to a host with a port. */
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(?:[/?#]|$))/i;

/**
 * The http or https address that some text stands for, or `null` if it should stay text. People
 * leave out the scheme, and a link without one would lead to a page of this site.
 */
export function webAddress(text: string): string | null {
  const bare = text.trim();
  const hasScheme = SCHEME.test(bare);
  const url = parse(hasScheme ? bare : `https://${bare.replace(/^\/\//, '')}`);
  if (url === null || !/^https?:$/.test(url.protocol)) return null;
  // What stands before an @ is not the host: this is an email address, or a link in disguise.
  if (url.username || url.password) return null;
  const beginsWithDomain = /^(\/\/)?[^\s/.]+(\.[^\s/.]+)*\.\p{L}[^\s/.]+\.?(\/|$)/u.test(
    bare.replace(/[?#].*/, ''),
  );
  return hasScheme || beginsWithDomain ? url.href : null;
}

function parse(address: string): URL | null {
  try {
    return new URL(address);
  } catch {
    return null;
  }
}
