import {
  filter,
  finalize,
  map,
  mergeMap,
  Observable,
  observeOn,
  of,
  type SchedulerLike,
  Subject,
} from 'rxjs';
import {
  type Area,
  type Entry,
  isExpected,
  type Selection,
  selects,
  type Write,
} from '../effects/storage/area.ts';

/** What a simulated browser has stored. All areas share one set of keys. */
export interface SimulatedStorage {
  /** The stored text by key, to look at or to tamper with. */
  readonly entries: Map<string, string>;
  /** Set it to make writes (`Full`), or reads and writes (`Blocked`), fail. */
  fault: 'Full' | 'Blocked' | null;
  /** How many milliseconds pass before other tabs hear of a write. None by default. */
  lag: number;
  /** What `Storage.persist` answers. `true` at the start. */
  persists: boolean;
}

export const refusal = (fault: 'Full' | 'Blocked'): DOMException =>
  new DOMException(fault, fault === 'Full' ? 'QuotaExceededError' : 'SecurityError');

export class MemoryStorage implements SimulatedStorage {
  readonly entries = new Map<string, string>();
  fault: SimulatedStorage['fault'] = null;
  lag = 0;
  /** How many notices of a write are on their way to other tabs. */
  unheard = 0;
  persists = true;
  readonly #written$ = new Subject<{ readonly tab: object; readonly entries: Entry[] }>();

  /** One tab's way in. As in a browser, it hears of other tabs' writes, a moment later. */
  open(scheduler: SchedulerLike): Omit<Area, 'name'> {
    const tab = {};
    return {
      read: (selection) => new Observable((subscriber) => subscriber.next(this.#read(selection))),
      write: (writes) => new Observable((subscriber) => subscriber.next(this.#write(tab, writes))),
      changes: () =>
        this.#written$.pipe(
          filter((written) => written.tab !== tab),
          map(({ entries }) => entries),
          mergeMap((entries) => {
            this.unheard++;
            return of(entries).pipe(
              observeOn(scheduler, this.lag),
              finalize(() => this.unheard--),
            );
          }),
        ),
    };
  }

  #read(selection: Selection): Entry[] {
    if (this.fault === 'Blocked') throw refusal('Blocked');
    const keys =
      'keys' in selection
        ? selection.keys.filter((key) => this.entries.has(key))
        : [...this.entries.keys()].filter((key) => selects(selection, key)).sort();
    return keys.map((key) => [key, this.entries.get(key) ?? null]);
  }

  #write(tab: object, writes: readonly Write[]): boolean {
    const onlyRemoves = writes.every(({ text }) => text === null);
    if (this.fault === 'Blocked' || (this.fault && !onlyRemoves)) throw refusal(this.fault);
    if (!writes.every((write) => isExpected(write, this.entries.get(write.key) ?? null))) {
      return false;
    }
    for (const { key, text } of writes) {
      if (text === null) this.entries.delete(key);
      else this.entries.set(key, text);
    }
    this.#written$.next({ tab, entries: writes.map(({ key, text }) => [key, text]) });
    return true;
  }
}
