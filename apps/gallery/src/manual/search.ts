// Full-text search of the manual's sections. The page loads it on first use.
import MiniSearch from 'minisearch';
import type { Section } from './document.ts';

export interface Hit extends Section {
  /** Some text around a match. The odd pieces are the words that matched. */
  readonly excerpt: readonly string[];
}

const MOST_HITS = 20;
const LONGEST_QUERY = 200;
const EXCERPT_LENGTH = 200;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** A name such as `cancelScope` or `Cmd.latest` is found whole, and by each of its words. */
const termsOf = (text: string): string[] => [
  ...wordsOf(text),
  ...wordsOf(text).flatMap((word) => word.split(/(?<=\p{Ll})(?=\p{Lu})/u).slice(1)),
];

export function createSearch(sections: readonly Section[]): (query: string) => Hit[] {
  const index = new MiniSearch({ fields: ['title', 'heading', 'text'], tokenize: termsOf });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  return (wholeQuery) => {
    const query = wholeQuery.trim().slice(0, LONGEST_QUERY);
    const hasPhrase = (id: number): boolean =>
      sections[id]?.text.toLowerCase().includes(query.toLowerCase()) ?? false;
    const find = (fuzzy: number) =>
      index.search(query, {
        tokenize: wordsOf,
        combineWith: 'AND',
        prefix: true,
        fuzzy,
        boost: { heading: 4, title: 1.5 },
        boostDocument: (id) => (hasPhrase(id) ? 3 : 1),
      });

    // Spelling is forgiven only if nothing is found as it was typed.
    const exact = find(0);
    return (exact.length > 0 ? exact : find(0.25)).slice(0, MOST_HITS).flatMap(({ id, terms }) => {
      const section = sections[id];
      return section ? [{ ...section, excerpt: excerptOf(section.text, query, terms) }] : [];
    });
  };
}

function excerptOf(text: string, query: string, terms: readonly string[]): string[] {
  // Terms hold only letters and digits, so none needs escaping.
  const longestFirst = terms.toSorted((one, other) => other.length - one.length);
  const matches = new RegExp(`(${longestFirst.join('|')})`, 'iu');
  const phraseAt = text.toLowerCase().indexOf(query.toLowerCase());
  const at = phraseAt >= 0 ? phraseAt : text.search(matches);

  const start = at < 60 ? 0 : text.lastIndexOf(' ', at - 40) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const middle = end === -1 ? text.slice(start) : `${text.slice(start, end)} …`;
  return (start > 0 ? `… ${middle}` : middle).split(matches);
}
