// How one run of a module finds the program that the last run mounted.
import type { Layout } from '../panel/model.ts';
import { decodeValues, ValueTable } from '../saving/value-table.ts';
import type { Handover } from './restart.ts';

/** The part of Vite's `import.meta.hot` that the debugger uses. */
export interface HotContext {
  readonly data: Record<string, unknown>;
  on(event: 'vite:beforeFullReload', listener: () => void): void;
}

/** What a program leaves for the next. It is all data, so it can outlive the page. */
interface Legacy {
  readonly handover: Handover;
  readonly layout: Layout;
}

/** A program that may still be running. Its code may be that of an older tea-core. */
interface Running {
  stop(): void;
}

interface Mounted {
  readonly session: Running;
  describe(): Legacy;
  /** Removes its debugger, and leaves the session running. */
  retire(): void;
}

/** What outlives a module: its programs, in the order in which it mounts them. */
interface Places {
  /** Each run of a module has a context of its own, and shares only `data`. */
  owner: HotContext;
  taken: number;
  readonly mounted: (Mounted | undefined)[];
}

export interface Predecessor {
  /** Gives what the last program in this place leaves. Its session is the caller's to keep or stop. */
  retire(): (Legacy & { readonly session?: Running }) | undefined;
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
      const last = places.mounted[index];
      if (!last) return fetchPutBy(storageKey);
      const legacy = last.describe();
      last.retire();
      return { ...legacy, session: last.session };
    },
    replaceWith(successor) {
      places.mounted[index] = successor;
      // Some files, such as index.html, make Vite load the whole page again.
      hot.on('vite:beforeFullReload', () => putBy(storageKey, successor.describe()));
    },
  };
}

function putBy(key: string, legacy: Legacy): void {
  try {
    const table = new ValueTable();
    const root = table.add(legacy, 'state');
    if (table.unsaved.length > 0) throw new Error(`It holds a ${table.unsaved[0]?.kind}.`);
    sessionStorage.setItem(key, JSON.stringify({ at: Date.now(), root, rows: table.rows }));
  } catch (error) {
    console.warn('The debugger cannot keep the model across this reload.', error);
  }
}

function fetchPutBy(key: string): Legacy | undefined {
  try {
    const text = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    if (text === null) return undefined;
    const { at, root, rows } = JSON.parse(text);
    // It was written by `putBy`. The time that this page then took to load does not count.
    return performance.timeOrigin - at < LONGEST_RELOAD
      ? (decodeValues(rows).read(root) as Legacy)
      : undefined;
  } catch {
    // With storage blocked, nothing was put by.
    return undefined;
  }
}
