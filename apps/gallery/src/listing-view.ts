import { type Child, code, type Html, pre, span } from 'tea-core/html';
import type { Listing } from './listing.ts';

/** A listing that scrolls. It can take the focus, so that the keyboard can scroll it. */
export const listingView = (name: string, listing: Listing): Html<never> =>
  pre({ class: 'code', tabindex: 0, role: 'region', 'aria-label': name }, [linesView(listing)]);

export const linesView = (listing: Listing): Html<never> =>
  code(
    { class: 'lines', translate: 'no' },
    listing.map((tokens) => span({ class: 'line' }, [...tokens.map(tokenView), '\n'])),
  );

const tokenView = ([text, kind]: Listing[number][number]): Child<never> =>
  kind ? span({ class: `token-${kind}` }, [text]) : text;
