// Filtering, sorting and paging the repositories that are loaded. None of it costs a request.
import type { Repository } from '../account.ts';

export const PAGE_SIZE = 10;

export const KINDS = ['All', 'Sources', 'Forks', 'Archived'] as const;
export const ORDERS = ['Last pushed', 'Stars', 'Name'] as const;

export interface Filter {
  readonly words: string;
  readonly kind: (typeof KINDS)[number];
  readonly language: string | null;
  readonly order: (typeof ORDERS)[number];
}

export interface Browsing extends Filter {
  /** From 1. */
  readonly page: number;
}

export const EVERYTHING: Browsing = {
  words: '',
  kind: 'All',
  language: null,
  order: 'Last pushed',
  page: 1,
};

export interface Listing {
  readonly rows: readonly Repository[];
  /** How many pass the filter, over all pages. */
  readonly matches: number;
  readonly page: number;
  readonly pages: number;
}

export function browse(repositories: readonly Repository[], browsing: Browsing): Listing {
  const { words, kind, language, order } = browsing;
  const wanted = fold(words).split(/\s+/);
  const found = repositories
    .filter((repository) => IS_OF_KIND[kind](repository))
    .filter((repository) => language === null || repository.language === language)
    .filter((repository) => mentionsAll(repository, wanted))
    .sort(COMPARISONS[order]);

  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  // A refresh can leave fewer pages than there were.
  const page = Math.min(browsing.page, pages);
  const rows = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return { rows, matches: found.length, page, pages };
}

const IS_OF_KIND: Readonly<Record<Filter['kind'], (repository: Repository) => boolean>> = {
  All: () => true,
  Sources: ({ fork }) => !fork,
  Forks: ({ fork }) => fork,
  Archived: ({ archived }) => archived,
};

const alphabet = new Intl.Collator('en', { numeric: true });

const pushedAt = ({ pushed_at }: Repository): number => (pushed_at ? Date.parse(pushed_at) : 0);

const COMPARISONS: Readonly<Record<Filter['order'], (a: Repository, b: Repository) => number>> = {
  'Last pushed': (a, b) => pushedAt(b) - pushedAt(a),
  Stars: (a, b) => b.stargazers_count - a.stargazers_count,
  Name: (a, b) => alphabet.compare(a.name, b.name),
};

function mentionsAll({ name, description, topics }: Repository, words: readonly string[]): boolean {
  const text = fold([name, description ?? '', ...topics].join(' '));
  return words.every((word) => text.includes(word));
}

/** Without case or accents. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
