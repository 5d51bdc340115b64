// Tells `Storage.reports` how each read and write of a program went.
import { Observable, Subject } from 'rxjs';
import type { EffectContext } from '../../core/effect.ts';
import type { Area, Entry, Selection, Write } from './area.ts';
import { leftInPlace, type Problem, type Refusal } from './store.ts';

/** Something that happened to one of a program's loads or saves. */
export type Report =
  /** These keys were written or removed. */
  | { readonly type: 'Saved'; readonly keys: readonly string[] }
  /** A read or write of these keys failed. A read of all a store's records gives their prefix. */
  | { readonly type: 'Refused'; readonly keys: readonly string[]; readonly error: Refusal }
  /** Stored text could not be used, and has been kept. */
  | { readonly type: 'KeptAside'; readonly problems: readonly Problem[] };

export type Reporter = (report: Report) => void;

const subjects = /* @__PURE__ */ new WeakMap<EffectContext, Subject<Report>>();

export const reporterOf =
  (context: EffectContext): Reporter =>
  (report) =>
    subjects.get(context)?.next(report);

export function reportsOf(context: EffectContext): Observable<Report> {
  const reports$ = subjects.get(context) ?? new Subject<Report>();
  subjects.set(context, reports$);
  return reports$;
}

export const toError = (error: unknown): Refusal => ({
  type: error instanceof DOMException && error.name === 'QuotaExceededError' ? 'Full' : 'Blocked',
});

/** @internal */
export const readAndReport = (
  area: Pick<Area, 'read'>,
  selection: Selection,
  report: Reporter,
): Observable<Entry[]> =>
  new Observable((subscriber) =>
    area.read(selection).subscribe({
      next: (entries) => subscriber.next(entries),
      error(error: unknown) {
        const keys = 'keys' in selection ? selection.keys : [selection.prefix];
        report({ type: 'Refused', keys, error: toError(error) });
        subscriber.error(error);
      },
    }),
  );

export interface Writing {
  readonly writes: readonly Write[];
  /** The unusable texts that these writes move aside. */
  readonly problems?: readonly Problem[];
}

/** @internal */
export const writeAndReport = (
  area: Pick<Area, 'write'>,
  { writes, problems = [] }: Writing,
  report: Reporter,
): Observable<boolean> =>
  new Observable((subscriber) => {
    // Copies of unusable text are the only writes that expect nothing.
    const keys = writes.filter(({ expected }) => expected !== undefined).map(({ key }) => key);
    // This is never unsubscribed from: a write goes on when its Task is cancelled, and so may fail.
    area.write(writes).subscribe({
      next(written) {
        if (written) report({ type: 'Saved', keys });
        if (written && problems.length > 0) report({ type: 'KeptAside', problems });
        subscriber.next(written);
      },
      error(error: unknown) {
        report({ type: 'Refused', keys, error: toError(error) });
        if (problems.length > 0) report({ type: 'KeptAside', problems: problems.map(leftInPlace) });
        subscriber.error(error);
      },
    });
  });
