// What every page of the gallery may read.
import type { Listing } from './listing.ts';
import type { Route } from './route.ts';

/** What the build knows and the page needs from the start. */
export interface Contents {
  /** The files of each app's `src`, without its tests. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  /** The program on the front page. */
  readonly kettle: Listing;
  /** The pages of the manual, in reading order. */
  readonly chapters: readonly Chapter[];
}

export interface Chapter {
  readonly name: string;
  readonly title: string;
}

export interface Flags {
  readonly href: string;
  readonly contents: Contents;
  /** The sample API's address. A static host has none. */
  readonly sampleApi: string | null;
}

/** What the gallery lends to whichever page is open. */
export interface Site {
  readonly flags: Flags;
  readonly route: Route;
}

/** The id of each page's heading, which takes the focus when the page opens. */
export const HEADING = 'page-heading';
