// Draws a page of the manual.
import {
  a,
  blockquote,
  br,
  type Child,
  code,
  del,
  div,
  em,
  type Html,
  h2,
  h3,
  h4,
  hr,
  img,
  li,
  ol,
  p,
  pre,
  span,
  strong,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
  ul,
} from 'tea-core/html';
import { linesView } from '../listing-view.ts';
import { type Route, router } from '../route.ts';
import type { Document, Part, Target } from './document.ts';

const PLAIN = { p, strong, em, del, code, blockquote, ul, li, thead, tbody, tr, th, td };

export const proseView = (
  { parts }: Document,
  name: string,
  source: Route['source'],
): Html<never> => {
  const all = (inside: readonly Part[]): Child<never>[] => inside.map(one);

  function one(part: Part): Child<never> {
    if (typeof part === 'string') return part;

    switch (part.tag) {
      case 'heading': {
        const heading = part.depth <= 2 ? h2 : part.depth === 3 ? h3 : h4;
        const href = router.href({ type: 'Manual', name, section: part.id, source });
        return heading({ id: part.id }, [a({ href }, all(part.parts))]);
      }
      case 'link':
        return linkView(part.target, all(part.parts), source);
      case 'picture':
        return img({ src: part.src, alt: part.alt });
      case 'ol':
        return ol({ start: part.start }, all(part.parts));
      // What may scroll sideways can take the focus, so that the keyboard can scroll it.
      case 'listing':
        return pre({ class: 'code', tabindex: 0 }, [linesView(part.listing)]);
      case 'table':
        return div({ class: 'scrolls', tabindex: 0 }, [table({ class: 'table' }, all(part.parts))]);
      case 'br':
        return br({});
      case 'hr':
        return hr({});
      default:
        return PLAIN[part.tag]({}, all(part.parts));
    }
  }

  return div({ class: 'prose' }, all(parts));
};

function linkView(target: Target, text: Child<never>[], source: Route['source']): Html<never> {
  switch (target.type) {
    case 'Outside':
      return a({ href: target.href, rel: 'external' }, text);
    case 'Repository':
      return span({ class: 'in-repository', title: `${target.path}, in the repository` }, text);
    default:
      return a({ href: router.href({ ...target, source }) }, text);
  }
}
