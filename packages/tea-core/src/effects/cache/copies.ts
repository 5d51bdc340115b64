// The copies in a cache's store. Trouble with storage never fails a query: a program that wants to
// know of it listens to `Storage.reports`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { decode, type Schema } from '../../core/schema.ts';
import { succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import { load, update } from '../storage/index.ts';
import type { Copy, Rules } from './types.ts';

type Copies = readonly Copy<unknown>[];

/** A copy from the future was saved under a wrong clock, so its age is unknown. */
export const isFresh = ({ savedAt, isStale }: Copy<unknown>, rules: Rules, now: number): boolean =>
  !isStale && savedAt <= now && now < savedAt + rules.freshFor;

export const recall = ({ store }: Rules, key: string): Task<Copy<unknown> | null> =>
  store
    ? load(store)
        .map((copies) => copies?.find((copy) => copy.key === key) ?? null)
        .onError(() => succeed(null))
    : succeed(null);

/** Starts from what is stored at that moment, so that other tabs' copies stay. */
export const rewrite = (rules: Rules, change: (copies: Copies) => Copies): Task<unknown> =>
  rules.store
    ? update(rules.store, (copies) => withinLimit(change(copies ?? []), rules)).onError(() =>
        succeed(null),
      )
    : succeed(null);

export const withFirst = (copies: Copies, first: Copy<unknown>): Copies => [
  first,
  ...copies.filter(({ key }) => key !== first.key),
];

/** The newest copies that fit. One that could never fit does not push out the others. */
function withinLimit(copies: Copies, { limit, size }: Rules): Copies {
  let total = 0;
  return copies
    .filter(({ value }) => size(value) <= limit)
    .filter(({ value }) => {
      total += size(value);
      return total <= limit;
    });
}

export const listOfCopies = <A>(schema: Schema<A>): Schema<readonly Copy<A>[]> => ({
  '~standard': { version: 1, vendor: 'tea-core', validate: (data) => readCopies(data, schema) },
});

function readCopies<A>(data: unknown, schema: Schema<A>): StandardSchemaV1.Result<Copy<A>[]> {
  if (!Array.isArray(data)) return { issues: [{ message: 'Expected a list of copies.' }] };
  const copies: Copy<A>[] = [];
  for (const [index, item] of data.entries()) {
    const { key, savedAt, value, isStale } = Object(item);
    if (typeof key !== 'string' || typeof savedAt !== 'number') {
      return { issues: [{ message: 'Expected a key and a time.', path: [index] }] };
    }
    const decoded = decode(schema, value);
    if (!decoded.ok) {
      const { message, path } = decoded.error;
      return { issues: [{ message, path: path ? [index, 'value', path] : [index, 'value'] }] };
    }
    copies.push({ key, savedAt, value: decoded.value, ...(isStale === true && { isStale }) });
  }
  return { value: copies };
}
