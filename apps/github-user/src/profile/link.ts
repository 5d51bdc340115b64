import { a, type Html, span } from 'tea-core/html';
import { webAddress } from './web-address.ts';

/** Every address in a reply passes through here. One that is not http or https gives plain text. */
export function outsideLink(text: string, address: string | null): Html<never> {
  const href = address && webAddress(address);
  // In a new tab, since the app may stand in a frame, where GitHub refuses to be shown.
  return href ? a({ href, target: '_blank', rel: 'noreferrer' }, [text]) : span({}, [text]);
}
