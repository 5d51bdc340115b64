import type { components } from '@octokit/openapi-types';
import { fraction, pick } from '../variety.ts';
import { type Account, ownerOf, WEB } from './accounts.ts';

export type Repository = components['schemas']['minimal-repository'];

const TEAS = [
  'assam',
  'bancha',
  'ceylon',
  'chai',
  'darjeeling',
  'earl-grey',
  'genmaicha',
  'hojicha',
  'jasmine',
  'keemun',
  'lapsang',
  'matcha',
  'nilgiri',
  'oolong',
  'puer',
  'rooibos',
  'sencha',
];

// The two lists have lengths with no common factor, so no pair repeats in 17 × 14 names.
const PROJECTS = [
  ['router', 'Typed routes that parse and print'],
  ['timer', 'Counts down to the perfect cup'],
  ['parser', 'Parser combinators with kind error messages'],
  ['charts', 'Small SVG charts for brewing logs'],
  ['cli', 'Run the kettle from a terminal'],
  ['notes', 'Tasting notes, kept in plain text'],
  ['queue', 'A job queue that lets things steep'],
  ['theme', 'A warm colour theme, light and dark'],
  ['cache', 'Keeps answers hot until they go stale'],
  ['forms', 'Forms in which impossible states cannot be written'],
  ['search', 'Forgiving search for a crowded cupboard'],
  ['maps', 'Tea gardens on a map that works offline'],
  ['bench', 'Times a watched pot against an unwatched one'],
  ['sync', 'Keeps two cups at the same temperature'],
] as const;

const LANGUAGES = [
  'TypeScript',
  'TypeScript',
  'TypeScript',
  'TypeScript',
  'Elm',
  'Elm',
  'Elm',
  'Rust',
  'Rust',
  'Go',
  'Python',
  'Haskell',
  'CSS',
  null,
] as const;

const EARLIEST = Date.UTC(2015, 0, 1);
const LATEST = Date.UTC(2025, 10, 30);

function between(start: number, key: string): number {
  return start + (LATEST - start) * fraction(key);
}

function timestamp(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
}

export function repositoriesOf(base: string, account: Account): readonly Repository[] {
  return Array.from({ length: account.repositories }, (_, index) =>
    repository(base, account, index),
  );
}

function repository(base: string, account: Account, index: number): Repository {
  const [project, description] = PROJECTS[index % PROJECTS.length] ?? PROJECTS[0];
  const name = `${TEAS[index % TEAS.length]}-${project}`;
  const fullName = `${account.login}/${name}`;
  const id = account.id * 1000 + index;
  const url = `${base}/github/repos/${fullName}`;

  // Every account's last repository was never pushed to, so each shows the nullable fields.
  const isBlank = index === account.repositories - 1;
  const created = between(EARLIEST, `created ${id}`);
  const pushed = between(created, `pushed ${id}`);
  const stars = isBlank ? 0 : Math.floor(4000 ** (fraction(`stars ${id}`) ** 3)) - 1;

  return {
    id,
    node_id: `R_sample${id}`,
    name,
    full_name: fullName,
    owner: ownerOf(base, account),
    private: false,
    html_url: `${WEB}/${fullName}`,
    description: isBlank ? null : description,
    language: isBlank ? null : pick(`language ${id}`, LANGUAGES),
    fork: index % 9 === 8,
    archived: index % 19 === 18,
    stargazers_count: stars,
    watchers_count: stars,
    forks_count: Math.floor(stars / 9),
    open_issues_count: Math.floor(stars / 60),
    topics: isBlank ? [] : ['sample', project],
    homepage: null,
    license: null,
    default_branch: 'main',
    visibility: 'public',
    created_at: timestamp(created),
    pushed_at: isBlank ? null : timestamp(pushed),
    updated_at: timestamp(between(pushed, `updated ${id}`)),
    url,
    ...linksUnder(url),
  };
}

/** The addresses that GitHub's type requires of every repository. */
function linksUnder(
  url: string,
): Pick<Repository, Exclude<keyof Repository & `${string}_url`, 'html_url'>> {
  return {
    archive_url: `${url}/{archive_format}{/ref}`,
    assignees_url: `${url}/assignees{/user}`,
    blobs_url: `${url}/git/blobs{/sha}`,
    branches_url: `${url}/branches{/branch}`,
    collaborators_url: `${url}/collaborators{/collaborator}`,
    comments_url: `${url}/comments{/number}`,
    commits_url: `${url}/commits{/sha}`,
    compare_url: `${url}/compare/{base}...{head}`,
    contents_url: `${url}/contents/{+path}`,
    contributors_url: `${url}/contributors`,
    deployments_url: `${url}/deployments`,
    downloads_url: `${url}/downloads`,
    events_url: `${url}/events`,
    forks_url: `${url}/forks`,
    git_commits_url: `${url}/git/commits{/sha}`,
    git_refs_url: `${url}/git/refs{/sha}`,
    git_tags_url: `${url}/git/tags{/sha}`,
    hooks_url: `${url}/hooks`,
    issue_comment_url: `${url}/issues/comments{/number}`,
    issue_events_url: `${url}/issues/events{/number}`,
    issues_url: `${url}/issues{/number}`,
    keys_url: `${url}/keys{/key_id}`,
    labels_url: `${url}/labels{/name}`,
    languages_url: `${url}/languages`,
    merges_url: `${url}/merges`,
    milestones_url: `${url}/milestones{/number}`,
    notifications_url: `${url}/notifications{?since,all,participating}`,
    pulls_url: `${url}/pulls{/number}`,
    releases_url: `${url}/releases{/id}`,
    stargazers_url: `${url}/stargazers`,
    statuses_url: `${url}/statuses/{sha}`,
    subscribers_url: `${url}/subscribers`,
    subscription_url: `${url}/subscription`,
    tags_url: `${url}/tags`,
    teams_url: `${url}/teams`,
    trees_url: `${url}/git/trees{/sha}`,
  };
}
