// Forms and cancellation. What is typed, what is asked for and what has arrived are three separate
// parts of the model, so a change in one cannot damage the others: typing fetches nothing, and a
// failed request wipes nothing. Each kind of request runs under a key, where the latest one wins.
import type { Source } from '@tea-core/ui';
import type { Result, StorageError, Url } from 'tea-core';
import type { Account, RepositoryPage, User } from './account.ts';
import type { Browsing, Filter } from './browsing.ts';
import type { Region } from './format.ts';
import type { Failure } from './github.ts';

export interface Flags {
  /** The page's address at the start. */
  readonly href: string;
  /** `sample` is `null` where the sample API is not served. */
  readonly apis: { readonly real: string; readonly sample: string | null };
  readonly region: Region;
}

export interface Model extends Flags {
  /** The form's text, just as typed. Whether it is valid is worked out from it, and never kept. */
  readonly typed: string;
  readonly lookup: Lookup;
  /** The last account that was found. It stays until another has arrived. */
  readonly shown: Shown | null;
  /** When the last rate limit of the real GitHub lifts. It holds for every request. */
  readonly limitLiftsAt: number | null;
  readonly storageError: StorageError | null;
}

export type Lookup =
  | { readonly type: 'Idle' }
  | { readonly type: 'Loading'; readonly login: string }
  | { readonly type: 'Failed'; readonly login: string; readonly failure: Failure };

export interface Shown {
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

export type Msg =
  | { readonly type: 'Typed'; readonly text: string }
  | { readonly type: 'Submitted'; readonly login: string }
  | { readonly type: 'ChoseSource'; readonly source: Source }
  | { readonly type: 'UrlChanged'; readonly url: Url }
  | { readonly type: 'AskedAgain'; readonly login: string }
  | {
      readonly type: 'CheckedCache';
      readonly login: string;
      readonly result: Result<Account | null, StorageError>;
    }
  | {
      readonly type: 'GotUser';
      readonly login: string;
      readonly result: Result<{ readonly user: User; readonly fetchedAt: number }, Failure>;
    }
  | { readonly type: 'FailedToCache'; readonly error: StorageError }
  | { readonly type: 'DismissedStorageError' }
  | ShownMsg;

/** The messages that are about the account on show. */
export type ShownMsg =
  | { readonly type: 'AskedForMore' }
  | { readonly type: 'GotRepositories'; readonly result: Result<RepositoryPage, Failure> }
  | { readonly type: 'ChangedFilter'; readonly change: Partial<Filter> }
  | { readonly type: 'ClearedFilter' }
  | { readonly type: 'TurnedPage'; readonly page: number }
  | { readonly type: 'AvatarFailed' };

/** The elements that take the focus when the control that had it goes away. */
export const IDS = {
  status: 'lookup-status',
  coverage: 'coverage',
  list: 'list-status',
} as const;
