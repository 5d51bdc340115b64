import type { components } from '@octokit/openapi-types';

export type User = components['schemas']['public-user'];

export type Account = {
  readonly id: number;
  readonly login: string;
  readonly repositories: number;
  /** What differs from a profile with nothing filled in. */
  readonly profile: Readonly<Partial<User>>;
};

const INVENTED: readonly Omit<Account, 'id'>[] = [
  {
    login: 'sample-teapot',
    repositories: 230,
    profile: {
      name: 'Tilly Teapot',
      company: 'Imaginary Tea Works',
      blog: 'https://teapot.example',
      location: 'The Top Shelf',
      email: 'tilly@teapot.example',
      bio: 'A fictional teapot who brews small, pure programs. Short, stout and strictly typed.',
      hireable: true,
      followers: 4180,
      following: 37,
      public_gists: 12,
    },
  },
  { login: 'sample-nulls', repositories: 1, profile: { blog: null } },
  {
    login: 'sample-bare-blog',
    repositories: 3,
    profile: { name: 'Sample Saucer', blog: 'saucer.example/notes' },
  },
  {
    login: 'sample-script-blog',
    repositories: 2,
    profile: { name: 'Sample Strainer', blog: 'javascript:alert(1)' },
  },
  {
    login: 'sample-markup',
    repositories: 2,
    profile: {
      name: 'Sample <i>Spoon</i>',
      bio: '<b>Not bold</b> & <img src=x onerror="alert(1)">\r\nA second line &amp; more.',
    },
  },
  {
    login: 'old--',
    repositories: 4,
    profile: { name: 'Sample Samovar', created_at: '2008-04-01T09:00:00Z' },
  },
  { login: 'sample_underscore', repositories: 5, profile: { name: 'Sample Sugar Bowl' } },
  { login: 'sample-kettle[bot]', repositories: 0, profile: { type: 'Bot' } },
  {
    login: 'sample-org',
    repositories: 42,
    profile: {
      type: 'Organization',
      name: 'Imaginary Tea Works',
      bio: 'A fictional workshop of talking crockery.',
      blog: 'https://teaworks.example',
      followers: 912,
    },
  },
  { login: 'sample-empty', repositories: 0, profile: { name: 'Sample Empty Cup' } },
];

export const ACCOUNTS: readonly Account[] = INVENTED.map((account, index) => ({
  ...account,
  id: 9001 + index,
}));

/** Pages link to a reserved domain, since an invented login may be someone's on github.com. */
export const WEB = 'https://github.example';

export function ownerOf(base: string, account: Account): components['schemas']['simple-user'] {
  const login = encodeURIComponent(account.login);
  const url = `${base}/github/users/${login}`;

  return {
    login: account.login,
    id: account.id,
    node_id: `U_sample${account.id}`,
    avatar_url: `${base}/github/avatars/${account.id}?v=4`,
    gravatar_id: '',
    url,
    html_url: `${WEB}/${login}`,
    followers_url: `${url}/followers`,
    following_url: `${url}/following{/other_user}`,
    gists_url: `${url}/gists{/gist_id}`,
    starred_url: `${url}/starred{/owner}{/repo}`,
    subscriptions_url: `${url}/subscriptions`,
    organizations_url: `${url}/orgs`,
    repos_url: `${url}/repos`,
    events_url: `${url}/events{/privacy}`,
    received_events_url: `${url}/received_events`,
    type: account.profile.type ?? 'User',
    site_admin: false,
  };
}

export function userOf(base: string, account: Account): User {
  return {
    ...ownerOf(base, account),
    name: null,
    company: null,
    blog: '',
    location: null,
    email: null,
    hireable: null,
    bio: null,
    twitter_username: null,
    public_repos: account.repositories,
    public_gists: 0,
    followers: 0,
    following: 0,
    created_at: '2014-03-14T15:09:26Z',
    updated_at: '2025-11-30T12:00:00Z',
    ...account.profile,
  };
}
