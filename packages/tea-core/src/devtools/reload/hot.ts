// How one run of a module finds the program that the last run mounted.
import { decodeValues, ValueTable } from '../saving/value-table.ts';
import type { Handover } from './restart.ts';

/** The part of Vite's `import.meta.hot` that the debugger uses. */
export interface HotContext {
  readonly data: Record<string, unknown>;
  on(event: 'vite:beforeFullReload', listener: () => void): void;
}

interface Mounted {
  handOver(): Handover;
  stop(): void;
}

/** What outlives a module: its programs, in the order in which it mounts them. */
interface Places {
  /** Each run of a module has a context of its own, and shares only `data`. */
  owner: HotContext;
  taken: number;
  readonly mounted: (Mounted | Handover | undefined)[];
}

export interface Predecessor {
  /** Stops the program that stood in this place, if there was one, and gives what it leaves. */
  retire(): Handover | undefined;
  replaceWith(successor: Mounted): void;
}

const KEY = 'tea-core:debugger';

/** What was put by for a reload that never came must not turn up after a later one. */
const LONGEST_RELOAD = 10_000;

/**
 * The old program runs on until the new one is about to start. So a save that does not compile, or
 * whose `init` throws, loses nothing.
 */
export function takeOver(hot: HotContext): Predecessor {
  hot.data[KEY] ??= { owner: hot, taken: 0, mounted: [] } satisfies Places;
  // Nothing else writes under this key.
  const places = hot.data[KEY] as Places;
  if (places.owner !== hot) Object.assign(places, { owner: hot, taken: 0 });
  const index = places.taken++;
  const storageKey = `${KEY}:${location.pathname}:${index}`;

  return {
    retire() {
      const last = places.mounted[index] ?? fetchPutBy(storageKey);
      if (!last || !('stop' in last)) return last;
      const handover = last.handOver();
      last.stop();
      places.mounted[index] = handover;
      return handover;
    },
    replaceWith(successor) {
      places.mounted[index] = successor;
      // Some files, such as index.html, make Vite load the whole page again.
      hot.on('vite:beforeFullReload', () => putBy(storageKey, successor.handOver()));
    },
  };
}

function putBy(key: string, handover: Handover): void {
  try {
    const table = new ValueTable();
    const root = table.add(handover, 'state');
    if (table.unsaved.length > 0) throw new Error(`It holds a ${table.unsaved[0]?.kind}.`);
    sessionStorage.setItem(key, JSON.stringify({ at: Date.now(), root, rows: table.rows }));
  } catch (error) {
    console.warn('The debugger cannot keep the model across this reload.', error);
  }
}

function fetchPutBy(key: string): Handover | undefined {
  try {
    const text = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    if (text === null) return undefined;
    const { at, root, rows } = JSON.parse(text);
    // It was written by `putBy`, moments ago.
    return Date.now() - at < LONGEST_RELOAD
      ? (decodeValues(rows).read(root) as Handover)
      : undefined;
  } catch {
    // With storage blocked, nothing was put by.
    return undefined;
  }
}
