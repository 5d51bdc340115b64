import { Storage, type Store } from 'tea-core';

/** What the notices need to know about an app. */
export interface StorageOptions<Msg = unknown> {
  /** Begins the name of the file that kept-aside data is saved to. */
  readonly name: string;
  /** The app's stores, under the words for what they hold: `{ 'your notes': [notes, drafts] }`. */
  readonly stores: Readonly<Record<string, readonly Store<unknown>[]>>;
  /**
   * Tells the user how to back up. With it, the browser is asked to keep the app's data after the
   * first save, and this is shown if it refuses. Leave it out for data that can be fetched again.
   */
  readonly backUp?: string;
  /** The message that a "Try again" button sends while storage is full or blocked. */
  readonly tryAgain?: Msg;
  /** A message to send when storage takes something that it had refused, so the rest can follow. */
  readonly whenWorkingAgain?: Msg;
  /** Another button for that notice, such as one that saves a copy to a file. */
  readonly rescue?: { readonly name: string; readonly msg: Msg };
  /** Once dismissed, that notice stays away. It suits a cache, where a failed save loses nothing. */
  readonly warnsOnce?: boolean;
  /** The id of the element that takes the focus when a notice goes. By default, the heading. */
  readonly focusId?: string;
}

export const allStores = ({ stores }: StorageOptions): Store<unknown>[] =>
  Object.values(stores).flat();

/** Where a subject is stored. `local` and `atomicLocal` are one place. */
export const areasOf = ({ stores }: StorageOptions, subject: string): string[] =>
  (stores[subject] ?? []).map(({ area = Storage.local }) =>
    area.name === 'atomicLocal' ? 'local' : area.name,
  );

/** The words for what a key holds. */
export function subjectOf({ stores }: StorageOptions, key: string): string {
  const owns = (store: Store<unknown>): boolean => `${key}/`.startsWith(`${store.key}/`);
  return Object.keys(stores).find((subject) => stores[subject]?.some(owns)) ?? 'your data';
}
