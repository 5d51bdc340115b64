import { filter, map, Observable } from 'rxjs';
import { listen } from '../listen.ts';
import { type Area, type Entry, isExpected, type Write } from './area.ts';

/**
 * `localStorage`: the default. It answers at once, and holds about 5 MB for a whole origin. A write
 * takes a moment to reach other tabs, so of two at the same instant one is lost: where several
 * tabs may update one value, use `atomicLocal` or `indexedDb`.
 */
export const local: Area = {
  name: 'local',

  read: (selection) =>
    new Observable((subscriber) => {
      const keys =
        'keys' in selection
          ? selection.keys
          : Object.keys(localStorage).filter((key) => key.startsWith(selection.prefix));
      const entries = keys.map((key): Entry => [key, localStorage.getItem(key)]);
      subscriber.next(entries.filter(([, text]) => text !== null));
    }),

  write: (writes) => new Observable((subscriber) => subscriber.next(writeIfUnchanged(writes))),

  changes: () =>
    listen<StorageEvent>(window, 'storage').pipe(
      filter((event) => event.storageArea === localStorage),
      map(({ key, newValue }) => (key === null ? 'Cleared' : [[key, newValue]])),
    ),
};

export function writeIfUnchanged(writes: readonly Write[]): boolean {
  const unchanged = writes.every((write) => isExpected(write, localStorage.getItem(write.key)));
  if (unchanged) writeAllOrNothing(writes);
  return unchanged;
}

function writeAllOrNothing(writes: readonly Write[]): void {
  const replaced: Entry[] = [];
  try {
    for (const { key, text } of writes) {
      const before = localStorage.getItem(key);
      put(key, text);
      replaced.push([key, before]);
    }
  } catch (error) {
    for (const [key, before] of replaced.reverse()) put(key, before);
    throw error;
  }
}

function put(key: string, text: string | null): void {
  if (text === null) localStorage.removeItem(key);
  else localStorage.setItem(key, text);
}
