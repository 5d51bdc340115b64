import { emptyState, Icons, icon, panel, pushButton } from '@tea-core/ui';
import { div, type Html, h3, li, nav, p, span, ul } from 'tea-core/html';
import type { Repository } from '../account.ts';
import { formatDate, formatNumber, type Region } from '../format.ts';
import { fork, star } from '../icons.ts';
import { type Browsing, browse, type Listing, PAGE_SIZE } from './browsing.ts';
import { filters } from './filters.ts';
import { dot } from './language-chart.ts';
import { languagesOf } from './languages.ts';
import { outsideLink } from './link.ts';
import { IDS, type Msg } from './model.ts';

export function repositoryList(
  repositories: readonly Repository[],
  browsing: Browsing,
  region: Region,
): Html<Msg> {
  const listing = browse(repositories, browsing);
  const languages = languagesOf(repositories).map(({ language }) => language);
  const status = p({ id: IDS.list, class: 'note', role: 'status', tabindex: -1 }, [
    describeListing(listing),
  ]);

  return panel<Msg>({ title: 'Repositories', actions: [status] }, [
    filters(browsing, languages),
    listing.matches === 0
      ? emptyState<Msg>(Icons.search, { title: 'None of the repositories loaded matches' }, [
          pushButton('Clear filters', { type: 'ClearedFilter' }),
        ])
      : ul(
          { class: 'repositories', 'aria-label': 'Repositories' },
          listing.rows.map((repository) => row(repository, languages, region)),
        ),
    listing.pages > 1 && pager(listing),
  ]);
}

function describeListing({ rows, matches, page, pages }: Listing): string {
  const before = (page - 1) * PAGE_SIZE;
  return pages > 1 ? `${before + 1}–${before + rows.length} of ${matches}` : `${matches} found`;
}

function row(repository: Repository, languages: readonly string[], region: Region): Html<never> {
  const { description, topics, language, pushed_at } = repository;
  return li({ key: repository.name }, [
    div({ class: 'row' }, [
      h3({}, [outsideLink(repository.name, repository.html_url)]),
      repository.fork && span({ class: 'tag' }, ['Fork']),
      repository.archived && span({ class: 'tag' }, ['Archived']),
      ...topics.map((topic) => span({ class: 'badge' }, [topic])),
    ]),
    description && p({ class: 'muted', dir: 'auto' }, [description]),
    p({ class: 'details note' }, [
      language && span({}, [dot(languages.indexOf(language)), language]),
      tally(star, 'Stars', repository.stargazers_count, region),
      tally(fork, 'Forks', repository.forks_count, region),
      span({}, [pushed_at ? `Pushed ${formatDate(pushed_at, region)}` : 'Never pushed to']),
    ]),
  ]);
}

const tally = (path: string, name: string, count: number, region: Region): Html<never> | false =>
  count > 0 &&
  span({ title: name }, [
    icon(path),
    span({ class: 'visually-hidden' }, [`${name}: `]),
    formatNumber(count, region),
  ]);

const pager = ({ page, pages }: Listing): Html<Msg> =>
  nav({ class: 'row spread', 'aria-label': 'Pages' }, [
    pushButton('Previous', { type: 'TurnedPage', page: page - 1 }, { disabled: page === 1 }),
    span({ class: 'note' }, [`${page} of ${pages}`]),
    pushButton('Next', { type: 'TurnedPage', page: page + 1 }, { disabled: page === pages }),
  ]);
