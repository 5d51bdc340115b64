// Getting back stored text that a store could not use, and so moved to a `kept-aside:` key.
import type { Cmd } from '../../core/nodes.ts';
import { all, fail, succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import { download as downloadFile, type FileError, readText } from '../files.ts';
import type { Area, Write } from './area.ts';
import { local } from './local-area.ts';
import { ASIDE, asideKey, type Flaw, prefixOf, type Refusal, read, type Store } from './store.ts';
import { transact } from './transaction.ts';

/** A stored text, exactly as it was, and the key that it was stored under. */
export interface Copy {
  readonly key: string;
  readonly text: string;
}

/** A copy that is kept aside now. */
export interface Entry extends Copy {
  /** Why it cannot be put back, or `null` if it can, as after an update of the program. */
  readonly flaw: Flaw | null;
}

export type PutBackError =
  | Refusal
  /** This copy still cannot be used. Nothing was put back. */
  | (Flaw & { readonly key: string })
  /** This copy belongs to none of the stores. Nothing was put back. */
  | { readonly type: 'UnknownKey'; readonly key: string };

export type ReadFileError = FileError | { readonly type: 'WrongFormat' };

type Stores = readonly Store<unknown>[];

const FORMAT = 'tea-core kept-aside data';
const MOST_BYTES = 200_000_000;

/**
 * All that is kept aside from these stores and their records.
 *
 * @example Task.attempt(KeptAside.list([notes, settings]), (result) => ({ type: 'Listed', result }))
 */
export const list = (stores: Stores): Task<Entry[], Refusal> =>
  inEachArea(stores, (area, own) =>
    transact(area, [{ prefix: ASIDE }], (texts) => {
      const entries = [...texts].flatMap(([keptAt, text]): Entry[] => {
        const key = keptAt.slice(ASIDE.length, keptAt.lastIndexOf(':'));
        const store = ownerOf(own, key);
        return store && text !== null ? [{ key, text, flaw: flawOf(store, text) }] : [];
      });
      return { value: entries, writes: [], problems: [] };
    }).map(({ value }) => value),
  ).map((lists) => lists.flat());

/**
 * Hands the user the copies as a JSON file, to keep or to mend by hand.
 *
 * @example KeptAside.download('notes-kept-aside.json', model.keptAside)
 */
export function download(name: string, copies: readonly Copy[]): Cmd<never> {
  const entries = copies.map(({ key, text }) => ({ key, text }));
  const content = JSON.stringify({ format: FORMAT, version: 1, entries }, null, 2);
  return downloadFile({ name, type: 'application/json', content });
}

/**
 * The copies in a file that `download` made. A file over 200 MB is refused by its size.
 *
 * @example KeptAside.readFile(file).andThen((copies) => KeptAside.putBack([notes], copies))
 */
export const readFile = (file: File): Task<Copy[], ReadFileError> =>
  readText(file, { maxBytes: MOST_BYTES }).andThen((text) => {
    const copies = parse(text);
    return copies ? succeed(copies) : fail({ type: 'WrongFormat' });
  });

/**
 * Stores each copy under its own key again. What it replaces is kept aside in its turn, so nothing
 * is lost. If any copy cannot be used, none is put back. Of two copies for one key, the later is put
 * back and the earlier stays aside. Load the stores again afterwards.
 *
 * @example KeptAside.putBack([notes], entries.filter((entry) => entry.flaw === null))
 */
export function putBack(stores: Stores, copies: readonly Copy[]): Task<void, PutBackError> {
  for (const { key, text } of copies) {
    const store = ownerOf(stores, key);
    if (!store) return fail({ type: 'UnknownKey', key });
    const flaw = flawOf(store, text);
    if (flaw) return fail({ ...flaw, key });
  }

  return inEachArea(stores, (area, own) => {
    const here = copies.filter(({ key }) => ownerOf(own, key));
    const wanted = new Map(here.map(({ key, text }) => [key, text]));
    return transact(area, [{ keys: [...wanted.keys()] }], (texts) => {
      const replaced = [...texts].flatMap(([key, text]) => (text === null ? [] : [{ key, text }]));
      const keeping = [...replaced, ...here]
        .filter(({ key, text }) => text !== wanted.get(key))
        .map(({ key, text }): Write => ({ key: asideKey(key, text), text }));
      const restoring = [...wanted].flatMap(([key, text]): Write[] => [
        { key, expected: texts.get(key) ?? null, text },
        { key: asideKey(key, text), text: null },
      ]);
      return { value: null, writes: [...keeping, ...restoring], problems: [] };
    });
  }).map(() => undefined);
}

/**
 * Deletes copies that are kept aside, for good.
 *
 * @example KeptAside.discard([notes], model.keptAside)
 */
export const discard = (stores: Stores, copies: readonly Copy[]): Task<void, Refusal> =>
  inEachArea(stores, (area, own) => {
    const writes = copies
      .filter(({ key }) => ownerOf(own, key))
      .map(({ key, text }): Write => ({ key: asideKey(key, text), text: null }));
    return transact(area, [], () => ({ value: null, writes, problems: [] }));
  }).map(() => undefined);

const ownerOf = (stores: Stores, key: string): Store<unknown> | undefined =>
  stores.find((store) => key === store.key) ??
  stores.find((store) => key.startsWith(prefixOf(store)));

function flawOf(store: Store<unknown>, text: string): Flaw | null {
  const result = read(store, text);
  return result.ok ? null : result.error;
}

function inEachArea<A>(
  stores: Stores,
  work: (area: Area, own: Stores) => Task<A, Refusal>,
): Task<A[], Refusal> {
  const areas = new Map(stores.map(({ area = local }) => [area.name, area]));
  const storesIn = (name: string): Stores =>
    stores.filter(({ area = local }) => area.name === name);
  return all(Array.from(areas, ([name, area]) => work(area, storesIn(name))));
}

function parse(text: string): Copy[] | null {
  try {
    const { format, version, entries } = JSON.parse(text);
    const isWhole = format === FORMAT && version === 1 && entries.every(isCopy);
    return isWhole ? entries : null;
  } catch {
    return null;
  }
}

const isCopy = ({ key, text }: Record<string, unknown>): boolean =>
  typeof key === 'string' && typeof text === 'string';
