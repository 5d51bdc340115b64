// Brings a cache into line with the queries that a program needs, and takes in their answers.
import { batch, cancel, latest, none, queue } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import { attempt, perform, succeed } from '../../core/task.ts';
import { now as timeNow } from '../time.ts';
import { isFresh, recall, rewrite, withFirst } from './copies.ts';
import { type AnyQuery, type Cache, type CacheMsg, type Entry, idOf, type Rules } from './types.ts';

/** The command key of whatever runs for an entry. */
export const requestKey = (id: string): string => `Cache:${id}`;

/** Reads of a store wait for the invalidations and changes that came before them. */
export const inTurn = <Msg>({ name }: Rules, cmd: Cmd<Msg>): Cmd<Msg> =>
  queue(`Cache.store:${name}`, cmd);

/** Starts what is needed and missing, and lets go of what is no longer needed. */
export function follow(cache: Cache, queries: readonly AnyQuery[]): [Cache, Cmd<CacheMsg>] {
  const wanted = new Map(queries.map((query) => [idOf(query), query]));
  const isSameNeed =
    wanted.size === cache.needed.length && cache.needed.every((id) => wanted.has(id));
  if (isSameNeed && !cache.needed.some((id) => awaitsStep(cache.entries[id]))) return [cache, none];

  const entries = new Map(Object.entries(cache.entries));
  const cmds: Cmd<CacheMsg>[] = [];

  for (const id of cache.needed) {
    const entry = entries.get(id);
    if (!entry || wanted.has(id)) continue;
    const finishes = entry.stage === 'Fetching' && !entry.abortsUnneeded;
    if (!finishes) cmds.push(cancel(requestKey(id)));
    setNewest(entries, id, finishes ? entry : { ...entry, stage: 'Idle' });
  }

  const neededBefore = new Set(cache.needed);
  for (const [id, query] of wanted) {
    const entry = entries.get(id) ?? blankEntry(query.rules);
    const isNewlyNeeded = entry.stage === 'Idle' && !neededBefore.has(id);
    if (!isNewlyNeeded && !awaitsStep(entry)) continue;
    const isDue = entry.stage === 'Due' || (!entry.copy && !query.rules.store);
    entries.set(id, { ...entry, stage: isDue ? 'Fetching' : 'Checking', failure: null });
    cmds.push(latest(requestKey(id), isDue ? request(query) : check(query, entry)));
  }

  return [trimmed(entries, [...wanted.keys()]), batch(cmds)];
}

export function receive({ id, change }: CacheMsg, cache: Cache): Cache {
  const entry = cache.entries[id];
  if (!entry) return cache;
  const entries = new Map(Object.entries(cache.entries));
  setNewest(entries, id, { ...entry, ...change });
  return trimmed(entries, cache.needed);
}

const awaitsStep = (entry: Entry | undefined): boolean =>
  !entry || entry.stage === 'Unchecked' || entry.stage === 'Due';

const blankEntry = ({ name, limit, abortsUnneeded }: Rules): Entry => ({
  name,
  limit,
  abortsUnneeded,
  stage: 'Unchecked',
  copy: null,
  size: 0,
  failure: null,
});

function setNewest(entries: Map<string, Entry>, id: string, entry: Entry): void {
  entries.delete(id);
  entries.set(id, entry);
}

/** Finds out whether the model or the store has a fresh copy. */
function check(query: AnyQuery, { copy: held }: Entry): Cmd<CacheMsg> {
  const { rules, key } = query;
  const task = timeNow.andThen((now) =>
    held && isFresh(held, rules, now)
      ? succeed<Partial<Entry>>({ stage: 'Idle' })
      : recall(rules, key).map((stored): Partial<Entry> => {
          if (!stored || (held && held.savedAt >= stored.savedAt)) return { stage: 'Due' };
          const stage = isFresh(stored, rules, now) ? 'Idle' : 'Due';
          return { stage, copy: stored, size: rules.size(stored.value) };
        }),
  );
  return inTurn(
    rules,
    perform(task, (change) => ({ type: 'Cache.checked', id: idOf(query), change })),
  );
}

function request(query: AnyQuery): Cmd<CacheMsg> {
  const { rules, key } = query;
  const task = query.task.andThen((value) =>
    timeNow.andThen((savedAt) => {
      const copy = { key, savedAt, value };
      return rewrite(rules, (copies) => withFirst(copies, copy)).map(() => copy);
    }),
  );
  return attempt(task, (result) => ({
    type: 'Cache.fetched',
    id: idOf(query),
    change: result.ok
      ? { stage: 'Idle', copy: result.value, size: rules.size(result.value.value) }
      : { stage: 'Idle', failure: { error: result.error } },
  }));
}

/** Keeps what is needed or on its way, and then the most recently used values that fit. */
function trimmed(entries: Map<string, Entry>, needed: readonly string[]): Cache {
  const isNeeded = new Set(needed);
  const totals = new Map<string, number>();
  const count = ({ name, size }: Entry): number => {
    const total = (totals.get(name) ?? 0) + size;
    totals.set(name, total);
    return total;
  };

  const spare: [string, Entry][] = [];
  for (const [id, entry] of entries) {
    if (isNeeded.has(id) || entry.stage === 'Fetching') count(entry);
    else spare.push([id, entry]);
  }
  for (const [id, entry] of spare.reverse()) {
    if (!entry.copy || entry.size > entry.limit || count(entry) > entry.limit) entries.delete(id);
  }
  return { entries: Object.fromEntries(entries), needed };
}
