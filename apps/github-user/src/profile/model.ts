import type { Result } from 'tea-core';
import type { Account, RepositoryPage } from '../account.ts';
import type { ChoseSource, Surroundings } from '../failure.ts';
import type { Failure, Service } from '../github.ts';
import type { Browsing, Filter } from './browsing.ts';

export interface Model {
  readonly account: Account;
  /** The request for the account's next page of repositories. */
  readonly paging: Paging;
  readonly browsing: Browsing;
  readonly avatarIsBroken: boolean;
}

export type Paging =
  | { readonly type: 'Idle' }
  | { readonly type: 'Loading' }
  | { readonly type: 'Failed'; readonly failure: Failure };

export type Props = Service & Surroundings;

type PageResult = Result<RepositoryPage, Failure>;

export type Msg =
  | { readonly type: 'AskedForMore' }
  | { readonly type: 'GotRepositories'; readonly result: PageResult }
  | { readonly type: 'ChangedFilter'; readonly change: Partial<Filter> }
  | { readonly type: 'ClearedFilter' }
  | { readonly type: 'TurnedPage'; readonly page: number }
  | { readonly type: 'AvatarFailed' }
  | ChoseSource;

export type News =
  { readonly type: 'GotPage'; readonly login: string; readonly result: PageResult } | ChoseSource;

/** The elements that take the focus when the control that had it goes away. */
export const IDS = { coverage: 'coverage', list: 'list-status' } as const;
