// What the app knows of an account. The schemas name only the fields that are shown, and drop the
// rest. They keep GitHub's own names, so the same ones read a reply and the cache. Only a name is
// required: a page with a detail left out is better than none.
import * as v from 'valibot';

const Text = v.nullish(v.string(), null);
const Count = v.nullish(v.number(), null);
const Timestamp = v.nullish(
  v.pipe(
    v.string(),
    v.check((text) => !Number.isNaN(Date.parse(text))),
  ),
  null,
);

export const User = v.object({
  login: v.pipe(v.string(), v.nonEmpty()),
  name: Text,
  type: Text,
  avatar_url: Text,
  html_url: Text,
  bio: Text,
  company: Text,
  location: Text,
  blog: Text,
  email: Text,
  twitter_username: Text,
  followers: Count,
  following: Count,
  public_repos: Count,
  created_at: Timestamp,
});
export type User = Readonly<v.InferOutput<typeof User>>;

export const Repository = v.object({
  name: v.string(),
  html_url: Text,
  description: Text,
  language: Text,
  topics: v.optional(v.array(v.string()), []),
  fork: v.optional(v.boolean(), false),
  archived: v.optional(v.boolean(), false),
  stargazers_count: v.optional(v.number(), 0),
  forks_count: v.optional(v.number(), 0),
  pushed_at: Timestamp,
});
export type Repository = Readonly<v.InferOutput<typeof Repository>>;

export const Account = v.object({
  user: User,
  fetchedAt: v.number(),
  /** Those of the pages loaded so far. */
  repositories: v.pipe(v.array(Repository), v.readonly()),
  /** `null` once the last page is in. */
  nextPage: v.nullable(v.pipe(v.number(), v.integer(), v.minValue(1))),
});
export type Account = Readonly<v.InferOutput<typeof Account>>;

export interface RepositoryPage {
  readonly number: number;
  readonly repositories: readonly Repository[];
  readonly isLast: boolean;
}

/** GitHub ignores case in a login. */
export const keyOf = (login: string): string => login.toLowerCase();

export const nameOf = ({ name, login }: User): string => name?.trim() || login;

/** A first page takes the place of all that was there. A later one adds to it. */
export function withPage(account: Account, page: RepositoryPage): Account {
  // Another tab may have added this page to the stored copy already.
  if (page.number !== account.nextPage) return account;
  const all = [...(page.number === 1 ? [] : account.repositories), ...page.repositories];
  // A push between two requests moves the rest down, so one repository can come on both pages.
  const byName = new Map(all.map((repository) => [repository.name, repository]));
  return {
    ...account,
    repositories: [...byName.values()],
    nextPage: page.isLast ? null : page.number + 1,
  };
}
