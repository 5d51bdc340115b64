import { filter, map, type Observable } from 'rxjs';

/** One key to write, or with `text: null` to remove, provided that it still holds `expected`. */
export interface Write {
  readonly key: string;
  /** Left out, the key is written whatever it holds. */
  readonly expected?: string | null;
  readonly text: string | null;
}

export type Entry = readonly [key: string, text: string | null];

export type Changes = readonly Entry[] | 'Cleared';

/** Exactly these keys, or every key with this prefix. */
export type Selection = { readonly keys: readonly string[] } | { readonly prefix: string };

/** A place that keeps text by key. */
export interface Area {
  readonly name: string;
  /** @internal The entries that exist. */
  read(selection: Selection): Observable<Entry[]>;
  /** @internal Writes all or nothing, and says which. */
  write(writes: readonly Write[]): Observable<boolean>;
  /** @internal What other tabs write, a write at a time. */
  changes(): Observable<Changes>;
}

export const isExpected = ({ expected }: Write, current: string | null): boolean =>
  expected === undefined || expected === current;

export const selects = (selection: Selection, key: string): boolean =>
  'keys' in selection ? selection.keys.includes(key) : key.startsWith(selection.prefix);

/** @internal What other tabs do to some keys. */
export const changesOf = (area: Pick<Area, 'changes'>, selection: Selection): Observable<Changes> =>
  area.changes().pipe(
    map((all) => (all === 'Cleared' ? all : all.filter(([key]) => selects(selection, key)))),
    filter((some) => some === 'Cleared' || some.length > 0),
  );
