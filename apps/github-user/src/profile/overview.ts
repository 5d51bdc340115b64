import { emptyState, Icons, loadingState, panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import type { Account } from '../account.ts';
import { failureNotice } from '../failure.ts';
import { formatNumber, type Region } from '../format.ts';
import { book } from '../icons.ts';
import { languageChart } from './language-chart.ts';
import { languagesOf } from './languages.ts';
import { IDS, type Model, type Msg, type Props } from './model.ts';

const NOT_FOUND = {
  title: 'Repositories not found',
  text: 'The account may have been renamed or deleted since its profile was fetched.',
};

export function overview(model: Model, props: Props): Html<Msg> {
  const { account, paging } = model;
  return panel({ title: 'Overview' }, [
    account.repositories.length > 0 && figures(account, props.region),
    // What is in here comes and goes, so this holds the focus for it.
    div({ id: IDS.coverage, class: 'stack', tabindex: -1 }, [
      account.repositories.length > 0 ? coverage(model, props.region) : placeholder(model),
      paging.type === 'Failed' &&
        failureNotice(
          paging.failure,
          { notFound: NOT_FOUND, tryAgain: { type: 'AskedForMore' } },
          props,
        ),
    ]),
  ]);
}

function figures({ repositories }: Account, region: Region): Html<never> {
  const total = (field: 'stargazers_count' | 'forks_count'): string =>
    formatNumber(
      repositories.reduce((sum, repository) => sum + repository[field], 0),
      region,
    );
  return div({ class: 'overview' }, [
    languageChart(languagesOf(repositories)),
    div({ class: 'totals' }, [
      readout('Stars', total('stargazers_count')),
      readout('Forks', total('forks_count')),
    ]),
  ]);
}

const coverage = ({ account, paging }: Model, region: Region): Html<Msg> =>
  div({ class: 'coverage row spread' }, [
    p({ class: 'note', role: 'status' }, [
      describeCoverage(account, region),
      paging.type === 'Loading' && ' Loading…',
    ]),
    paging.type === 'Idle' &&
      account.nextPage !== null &&
      pushButton('Load more', { type: 'AskedForMore' }, { icon: Icons.plus }),
  ]);

function describeCoverage({ user, repositories, nextPage }: Account, region: Region): string {
  const loaded = formatNumber(repositories.length, region);
  const total = user.public_repos;
  if (nextPage === 1) return 'The figures and the list are from before the refresh.';
  if (nextPage !== null || repositories.length < (total ?? 0)) {
    const ofTotal = total === null ? '' : `, of ${formatNumber(total, region)}`;
    return `The figures and the list cover only the ${loaded} repositories loaded${ofTotal}.`;
  }
  return repositories.length === 1
    ? 'The figures cover the one public repository.'
    : `The figures cover all ${loaded} public repositories.`;
}

function placeholder({ paging }: Model): Html<never> | null {
  switch (paging.type) {
    case 'Idle':
      return emptyState(book, { title: 'No public repositories' });
    case 'Loading':
      return loadingState('Loading repositories…');
    case 'Failed':
      return null;
  }
}
