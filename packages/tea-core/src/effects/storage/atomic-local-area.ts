import { Observable } from 'rxjs';
import type { Area } from './area.ts';
import { local, writeIfUnchanged } from './local-area.ts';
import { takeTurn } from './take-turn.ts';

// Every change begins with a read. Holding reads back while this tab has a write under way is
// therefore enough to make its changes land in the order in which they began.
const waitingReads: (() => void)[] = [];
let writesUnderWay = 0;
/** A change that has just lost to another tab's starts again, ahead of those that wait. */
let isRetrying = false;
/** A page that is closing will be gone before its next turn, so it makes its last writes at once. */
let isClosing = false;

/**
 * `localStorage`, with tabs taking turns to write, so that `Storage.update` loses no change. It has
 * the same keys and format as `Storage.local`, so a store can move between the two with no
 * migration. A write takes a few milliseconds. A load answers at once, unless a write is under way.
 *
 * @example Storage.define({ key: 'visits', version: 1, schema: v.number(), area: Storage.atomicLocal })
 */
export const atomicLocal: Area = {
  name: 'atomicLocal',

  read: (selection) =>
    new Observable((subscriber) => {
      const read = (): void => void local.read(selection).subscribe(subscriber);
      if (isRetrying || (writesUnderWay === 0 && waitingReads.length === 0)) read();
      else waitingReads.push(read);
    }),

  write: (writes) =>
    new Observable((subscriber) => {
      if (isClosing) return subscriber.next(writeIfUnchanged(writes));

      let answer: () => void;
      function write(): void {
        try {
          const written = writeIfUnchanged(writes);
          answer = () => {
            isRetrying = !written;
            subscriber.next(written);
          };
        } catch (error) {
          answer = () => subscriber.error(error);
        }
      }

      isRetrying = false;
      writesUnderWay++;
      takeTurn(write, (closing) => {
        isClosing = closing;
        answer();
        isRetrying = false;
        writesUnderWay--;
        while (writesUnderWay === 0 && waitingReads.length > 0) waitingReads.shift()?.();
        isClosing = false;
      });
    }),

  changes: () => local.changes(),
};
