// The keep-aside rule, and safety between tabs. Every load and save goes through `transact`.
import { decode, describeMismatch } from '../../core/schema.ts';
import { fail, fromObservable, succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import type { Entry, Selection, Write } from './area.ts';
import { local } from './local-area.ts';
import { asideKey, encode, read, type StorageError, type Store } from './store.ts';

export interface Outcome<A> {
  /** What is stored now, by key. */
  readonly values: ReadonlyMap<string, A>;
  /** What could not be used, and where it is kept. */
  readonly problems: readonly StorageError[];
}

/** Given what is stored, says what to store instead. `null` removes a key. */
export type Change<A> = (values: ReadonlyMap<string, A>) => ReadonlyMap<string, A | null>;

/** Each round that is lost is one that another writer won, so this is reached only by a fault. */
const MOST_ROUNDS = 1000;

const toError = (error: unknown): StorageError => ({
  type: error instanceof DOMException && error.name === 'QuotaExceededError' ? 'Full' : 'Blocked',
});

/**
 * Reads some keys, moves what cannot be used aside, and writes a change, all as one: if another tab
 * wrote in between, it starts again from what that tab wrote.
 */
export function transact<A>(
  store: Store<A>,
  selection: Selection,
  change?: Change<A>,
  round = 1,
): Task<Outcome<A>, StorageError> {
  const { area = local } = store;
  return fromObservable(
    { name: 'Storage.read', args: { area: area.name, ...selection } },
    () => area.read(selection),
    toError,
  ).andThen((entries): Task<Outcome<A>, StorageError> => {
    const { writes, ...outcome } = plan(store, entries, change);
    if (writes.length === 0) return succeed(outcome);

    const writing = fromObservable(
      { name: 'Storage.write', args: { area: area.name, writes } },
      () => area.write(writes),
      toError,
    );
    return writing
      .map((written) => (written ? outcome : null))
      .onError((error): Task<Outcome<A>, StorageError> => {
        if (change) return fail(error);
        // A load still gives what it could read. The rest stays where it is, and no save replaces it.
        const problems = outcome.problems.map((problem) =>
          'key' in problem ? { ...problem, keptAt: problem.key } : problem,
        );
        return succeed({ ...outcome, problems });
      })
      .andThen((done): Task<Outcome<A>, StorageError> => {
        if (done) return succeed(done);
        return round < MOST_ROUNDS
          ? transact(store, selection, change, round + 1)
          : fail({ type: 'Blocked' });
      });
  });
}

function plan<A>(
  store: Store<A>,
  entries: readonly Entry[],
  change: Change<A> | undefined,
): Outcome<A> & { readonly writes: readonly Write[] } {
  const texts = new Map(entries);
  const values = new Map<string, A>();
  const problems: StorageError[] = [];
  const copies: Write[] = [];
  const writes = new Map<string, Write>();

  for (const [key, text] of entries) {
    if (text === null) continue;
    const result = read(store, text);
    if (result.ok) {
      values.set(key, result.value);
    } else {
      const keptAt = asideKey(key, text);
      problems.push({ ...result.error, key, keptAt });
      copies.push({ key: keptAt, text });
      writes.set(key, { key, expected: text, text: null });
    }
  }

  for (const [key, value] of change?.(values) ?? []) {
    const expected = texts.get(key) ?? null;
    const text = value === null ? null : encodeChecked(store, value);
    if (text !== expected) writes.set(key, { key, expected, text });
    if (value === null) values.delete(key);
    else values.set(key, value);
  }
  // Copies come first, so that the text exists somewhere at every moment.
  return { values, problems, writes: [...copies, ...writes.values()] };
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
