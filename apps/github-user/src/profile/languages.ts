import type { Repository } from '../account.ts';

export interface Share {
  readonly language: string;
  /** How many repositories have it as their main language. */
  readonly count: number;
}

/** The commonest first. A repository with no language counts for none. */
export function languagesOf(repositories: readonly Repository[]): Share[] {
  const counts = new Map<string, number>();
  for (const { language } of repositories) {
    if (language) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  return Array.from(counts, ([language, count]) => ({ language, count })).sort(
    (a, b) => b.count - a.count || a.language.localeCompare(b.language, 'en'),
  );
}

export const totalOf = (shares: readonly Share[]): number =>
  shares.reduce((sum, { count }) => sum + count, 0);
