// Turns changes to typed values into writes of text. The rule that unusable text is kept aside,
// and never overwritten, is here.
import { decode, describeMismatch } from '../../core/schema.ts';
import type { Task } from '../../core/task-value.ts';
import type { Selection, Write } from './area.ts';
import { local } from './local-area.ts';
import { asideKey, encode, type Problem, read, type StorageError, type Store } from './store.ts';
import { type Outcome, type Plan, transact } from './transaction.ts';

/** One change to one store. It does nothing until it is given to `Storage.transaction`. */
export interface Edit {
  readonly store: Store<unknown>;
  /** @internal The keys that it reads. */
  readonly selection: Selection;
  /** @internal Given their values, says what to store. `null` removes a key. A load has none. */
  readonly change?: (values: ReadonlyMap<string, unknown>) => Iterable<readonly [string, unknown]>;
}

/** Makes the edits in order, all or none. Gives the last edit's values afterwards, by key. */
export function applyEdits<A>(
  edits: readonly Edit[],
): Task<Outcome<ReadonlyMap<string, A>>, StorageError> {
  const keys = edits.flatMap(({ selection }) => ('keys' in selection ? selection.keys : []));
  const prefixes = edits.flatMap(({ selection }) => ('prefix' in selection ? [selection] : []));
  const selections = keys.length > 0 ? [{ keys }, ...prefixes] : prefixes;
  return transact(edits[0]?.store.area ?? local, selections, (texts) => plan<A>(edits, texts));
}

function plan<A>(
  edits: readonly Edit[],
  stored: ReadonlyMap<string, string | null>,
): Plan<ReadonlyMap<string, A>> {
  const problems: Problem[] = [];
  const copies: Write[] = [];
  const changed = new Map<string, string | null>();
  let values = new Map<string, unknown>();

  for (const { store, selection, change } of edits) {
    values = new Map();
    const keys =
      'keys' in selection
        ? selection.keys
        : [...new Set([...stored.keys(), ...changed.keys()])].filter((key) =>
            key.startsWith(selection.prefix),
          );

    for (const key of keys) {
      const text = (changed.has(key) ? changed : stored).get(key) ?? null;
      if (text === null) continue;
      const result = read(store, text);
      if (result.ok) {
        values.set(key, result.value);
      } else {
        const keptAt = asideKey(key, text);
        problems.push({ ...result.error, key, keptAt });
        copies.push({ key: keptAt, text });
        changed.set(key, null);
      }
    }

    for (const [key, value] of change?.(values) ?? []) {
      changed.set(key, value === null ? null : encodeChecked(store, value));
      if (value === null) values.delete(key);
      else values.set(key, value);
    }
  }

  const writes = Array.from(changed, ([key, text]) => ({
    key,
    expected: stored.get(key) ?? null,
    text,
  })).filter(({ expected, text }) => text !== expected);

  return {
    // The last edit's schema has checked each of these values.
    value: values as Map<string, A>,
    problems,
    // Copies come first, so that the text exists somewhere at every moment.
    writes: [...copies, ...writes],
    isLoad: edits.every(({ change }) => !change),
  };
}

/** A value that could not be read back, such as one with a NaN, must not replace one that can. */
function encodeChecked<A>(store: Store<A>, value: A): string {
  const text = encode(store, value);
  const check = decode(store.schema, JSON.parse(text).data);
  if (check.ok) return text;
  throw new TypeError(
    `The value for "${store.key}" was not saved, as its JSON does not fit the store's schema: ${describeMismatch(check.error)}`,
  );
}
