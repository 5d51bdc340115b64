// What a store is, and the format of what it keeps: `{"version": 2, "data": …}`.
import { err, ok, type Result } from '../../core/result.ts';
import { decode, describeMismatch, type Schema } from '../../core/schema.ts';
import type { Area } from './area.ts';

/** A typed, versioned place for a JSON value. */
export interface Store<A> {
  readonly key: string;
  /** Raise it, and add a migration, whenever the shape changes. Versions count from 1. */
  readonly version: number;
  readonly schema: Schema<A>;
  /** `migrations[n]` turns the data of version n into that of version n + 1. It may throw. */
  readonly migrations?: Readonly<Record<number, (data: unknown) => unknown>>;
  /** `Storage.local` by default. */
  readonly area?: Area;
}

/** Why stored text cannot be used. */
export type Flaw =
  | { readonly type: 'Unreadable'; readonly reason: string }
  | { readonly type: 'Newer'; readonly version: number };

/** The browser would not read or write. */
export type Refusal =
  | { readonly type: 'Full' }
  /** Storage is switched off, or there is none here. */
  | { readonly type: 'Blocked' };

/** Unusable text. `keptAt` is the key that now holds it, whole: its own, if it was not moved. */
export type Problem = Flaw & { readonly key: string; readonly keptAt: string };

/** Why a load or a save failed. */
export type StorageError = Refusal | Problem;

/** Saving only reads a value, so it may be `readonly` at any depth where the schema's type is not. */
export type Savable<A> = A | DeepReadonly<A>;

type DeepReadonly<A> = A extends string | number | boolean | null | undefined
  ? A
  : { readonly [Key in keyof A]: DeepReadonly<A[Key]> };

export const leftInPlace = (problem: Problem): Problem => ({ ...problem, keptAt: problem.key });

/** What the keys of a store's records begin with. */
export const prefixOf = ({ key }: Store<unknown>): string => `${key}/`;

export const idOf = (store: Store<unknown>, key: string): string =>
  key.slice(prefixOf(store).length);

export const byId = <A>(store: Store<unknown>, values: ReadonlyMap<string, A>): Map<string, A> =>
  new Map(Array.from(values, ([key, value]) => [idOf(store, key), value]));

export const encode = <A>({ version }: Store<A>, data: A): string =>
  JSON.stringify({ version, data });

export function read<A>(store: Store<A>, text: string): Result<A, Flaw> {
  const unreadable = (reason: string): Result<never, Flaw> => err({ type: 'Unreadable', reason });
  let envelope: { readonly version?: unknown; readonly data?: unknown } | null;
  try {
    envelope = JSON.parse(text);
  } catch {
    return unreadable('It is not JSON.');
  }

  const version = envelope?.version;
  if (typeof version !== 'number' || !Number.isInteger(version)) {
    return unreadable('It has no version.');
  }
  if (version > store.version) return err({ type: 'Newer', version });

  let data = envelope?.data;
  for (let from = version; from < store.version; from++) {
    const migrate = store.migrations?.[from];
    if (!migrate) return unreadable(`There is no migration from version ${from}.`);
    try {
      data = migrate(data);
    } catch (error) {
      return unreadable(`The migration from version ${from} failed: ${String(error)}`);
    }
  }
  const decoded = decode(store.schema, data);
  return decoded.ok ? ok(decoded.value) : unreadable(describeMismatch(decoded.error));
}

export const ASIDE = 'kept-aside:';

/** A key for text that is kept aside. It depends on the text, so one copy never replaces another. */
export function asideKey(key: string, text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return `${ASIDE}${key}:${text.length.toString(36)}-${(hash >>> 0).toString(36)}`;
}
