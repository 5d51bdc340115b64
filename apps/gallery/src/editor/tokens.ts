import { tagHighlighter, tags } from '@lezer/highlight';

/** The kinds of token that styles/code.css colours, in listings and in the editor alike. */
export const tokenClasses = tagHighlighter([
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.regexp], class: 'token-string' },
  { tag: tags.comment, class: 'token-comment' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.typeName], class: 'token-constant' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.tagName,
    ],
    class: 'token-function',
  },
]);
