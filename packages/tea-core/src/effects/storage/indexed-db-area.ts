import { Observable } from 'rxjs';
import { type Area, type Entry, isExpected, type Selection, type Write } from './area.ts';

const TABLE = 'entries';

/** A frozen tab can hold a database up without end, so a transaction that has not begun gives up. */
const MOST_SECONDS_TO_BEGIN = 30;

// A channel also reaches other channels in its own tab, so a write says where it came from.
let tab: number | undefined;
const thisTab = (): number => (tab ??= Math.random());

/**
 * An IndexedDB database of this name, for data that is too large for `localStorage`.
 *
 * @example Storage.define({ key: 'photo', version: 1, schema, area: Storage.indexedDb('album') })
 */
export function indexedDb(database: string): Area {
  const channelName = `tea-core:${database}`;

  return {
    name: `indexedDb:${database}`,

    read: (selection) => transact(database, 'readonly', (table) => select(table, selection)),

    write: (writes) =>
      transact(
        database,
        'readwrite',
        (table, fail) => writeIfUnchanged(table, writes, fail),
        (written) => {
          if (!written) return;
          const channel = new BroadcastChannel(channelName);
          channel.postMessage([thisTab(), writes.map(({ key, text }) => [key, text])]);
          channel.close();
        },
      ),

    changes: () =>
      new Observable((subscriber) => {
        const channel = new BroadcastChannel(channelName);
        channel.onmessage = ({ data: [from, entries] }: MessageEvent<[number, Entry[]]>) => {
          if (from !== thisTab()) subscriber.next(entries);
        };
        return () => channel.close();
      }),
  };
}

/**
 * Runs one transaction on a connection of its own, so that none is left open. `work` returns a way
 * to read its outcome once all is committed. A write that has begun is not undone by cancelling.
 */
function transact<A>(
  database: string,
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore, fail: (error: unknown) => void) => () => A,
  committed?: (outcome: A) => void,
): Observable<A> {
  return new Observable((subscriber) => {
    const opening = indexedDB.open(database, 1);
    let giveUp = (error: unknown): void => {
      opening.onsuccess = () => opening.result.close();
      subscriber.error(error);
    };
    // Counted in ticks, so that the time for which a device sleeps does not count.
    let waited = 0;
    const waiting = setInterval(() => {
      if (++waited === MOST_SECONDS_TO_BEGIN) giveUp(new Error(`${database} is held up.`));
    }, 1000);

    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onerror = () => subscriber.error(opening.error);
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(TABLE, mode);
        const table = transaction.objectStore(TABLE);
        giveUp = (error) => {
          transaction.abort();
          subscriber.error(error);
        };
        // The first request is answered as soon as the transaction has its turn.
        table.getKey('').onsuccess = () => clearInterval(waiting);
        const readOutcome = work(table, giveUp);
        transaction.onabort = () => subscriber.error(transaction.error);
        transaction.oncomplete = () => {
          const outcome = readOutcome();
          committed?.(outcome);
          subscriber.next(outcome);
        };
      } catch (error) {
        subscriber.error(error);
      } finally {
        opening.result.close();
      }
    };
    return () => clearInterval(waiting);
  });
}

/** Other code may have put something that is not text under a key. It must not pass for nothing. */
const toText = (value: unknown): string | null =>
  value === undefined ? null : typeof value === 'string' ? value : JSON.stringify(value);

/** Past this many keys, one request for all that lies between them is quicker than one for each. */
const MOST_SINGLE_READS = 500;

/** Requests end in order, so the entries can be read once any later request has ended. */
function select(table: IDBObjectStore, selection: Selection): () => Entry[] {
  if ('prefix' in selection) {
    // The first key after all those with a prefix ends in the character after the prefix's last.
    const { prefix } = selection;
    const end = prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
    return readRange(table, IDBKeyRange.bound(prefix, end, false, true));
  }
  const { keys } = selection;
  if (keys.length > MOST_SINGLE_READS) {
    const sorted = keys.toSorted();
    const wanted = new Set(keys);
    const between = readRange(table, IDBKeyRange.bound(sorted[0], sorted.at(-1)));
    return () => between().filter(([key]) => wanted.has(key));
  }
  const requests = keys.map((key) => [key, table.get(key)] as const);
  return () =>
    requests
      .map(([key, { result }]): Entry => [key, toText(result)])
      .filter(([, text]) => text !== null);
}

function readRange(table: IDBObjectStore, range: IDBKeyRange): () => Entry[] {
  const keys = table.getAllKeys(range);
  const values = table.getAll(range);
  return () => {
    const texts = values.result;
    return keys.result.map((key, index) => [String(key), toText(texts[index])]);
  };
}

function writeIfUnchanged(
  table: IDBObjectStore,
  writes: readonly Write[],
  fail: (error: unknown) => void,
): () => boolean {
  let unchanged = true;
  const keys = writes.filter(({ expected }) => expected !== undefined).map(({ key }) => key);
  const readCurrent = select(table, { keys });
  // This request is made only to come after the reads.
  table.getKey('').onsuccess = () => {
    const current = new Map(readCurrent());
    unchanged = writes.every((write) => isExpected(write, current.get(write.key) ?? null));
    if (!unchanged) return;
    try {
      for (const { key, text } of writes) {
        if (text === null) table.delete(key);
        else table.put(text, key);
      }
    } catch (error) {
      fail(error);
    }
  };
  return () => unchanged;
}
