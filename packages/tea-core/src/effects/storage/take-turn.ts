// Lets tabs take turns at writing to localStorage.
//
// localStorage has no locks, and each tab reads a copy of it that may be a moment out of date, so
// even a lock would not be enough. Instead the turns are numbered, and the number of the last one is
// kept twice: in IndexedDB, whose transactions run one at a time and always see the latest value,
// and in localStorage, where it reaches other tabs after the writes of that turn. A tab whose copy
// has reached IndexedDB's number has therefore seen every earlier write.

const TURN = 'tea-core:turn';

/** How long to wait for a turn. After `localStorage.clear()`, for one, it would never come. */
const PATIENCE = 5000;

/**
 * Calls `write` once, in this tab's turn, and then `done`. Where there is no IndexedDB, the turn is
 * overdue or the page is closing, it calls them out of turn, which is better than never.
 */
export function takeTurn(write: () => void, done: (isClosing: boolean) => void): void {
  const waiting = new AbortController();
  const { signal } = waiting;
  const timer = setTimeout(outOfTurn, PATIENCE);
  /** The number that IndexedDB gave when it was last asked. */
  let last = 0;

  function finish(table?: IDBObjectStore, isClosing = false): void {
    if (signal.aborted) return;
    waiting.abort();
    clearTimeout(timer);
    write();
    try {
      const turn = Math.max(last, lastSeen()) + 1;
      localStorage.setItem(TURN, String(turn));
      table?.put(turn, TURN);
    } catch {
      // Storage is full or blocked. Other tabs must not wait for a number that cannot reach them.
    }
    done(isClosing);
  }

  function outOfTurn(): void {
    finish();
  }

  function ask(): void {
    const opening = indexedDB.open(TURN, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(TURN);
    opening.onerror = outOfTurn;
    opening.onsuccess = orOutOfTurn(() => {
      const transaction = opening.result.transaction(TURN, 'readwrite', { durability: 'relaxed' });
      opening.result.close();
      transaction.onabort = outOfTurn;
      const table = transaction.objectStore(TURN);
      const reading = table.get(TURN);
      reading.onsuccess = orOutOfTurn(() => {
        last = Number(reading.result) || 0;
        if (lastSeen() >= last) finish(table);
        else addEventListener('storage', orOutOfTurn(ask), { once: true, signal });
      });
    });
  }

  const orOutOfTurn = (step: () => void) => (): void => {
    try {
      step();
    } catch {
      outOfTurn();
    }
  };

  orOutOfTurn(() => {
    addEventListener('pagehide', () => finish(undefined, true), { signal });
    ask();
  })();
}

const lastSeen = (): number => Number(localStorage.getItem(TURN)) || 0;
