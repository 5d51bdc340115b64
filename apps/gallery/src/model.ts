import type { HttpError, RemoteData, Result, Url } from 'tea-core';
import type * as Kettle from './kettle.ts';
import type { Contents, Listing } from './listing.ts';
import type { Route } from './route.ts';

export interface Flags {
  readonly href: string;
  readonly contents: Contents;
  /** A static host has no sample API. */
  readonly hasSampleApi: boolean;
  /** Whether there is room for the debugger to start open. */
  readonly isRoomy: boolean;
}

export interface Model {
  readonly flags: Flags;
  readonly route: Route;
  /** The file that the route names. It is `NotAsked` where the route names none that exists. */
  readonly listing: RemoteData<Listing, HttpError>;
  readonly showsSource: boolean;
  readonly kettle: Kettle.Model;
}

export type Msg =
  | { readonly type: 'ChangedUrl'; readonly url: Url }
  | { readonly type: 'ClickedLink'; readonly url: Url }
  | { readonly type: 'ChoseFile'; readonly file: string }
  | { readonly type: 'SwitchedSample'; readonly on: boolean }
  | { readonly type: 'SwitchedSource'; readonly on: boolean }
  | { readonly type: 'AskedAgain' }
  | { readonly type: 'GotListing'; readonly result: Result<Listing, HttpError> }
  | { readonly type: 'KettleSaid'; readonly msg: Kettle.Msg };

export const fromKettle = (msg: Kettle.Msg): Msg => ({ type: 'KettleSaid', msg });

export const HEADING = 'heading';
export const FILE_FIELD = 'file';
