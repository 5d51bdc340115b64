import { catchError, map, Observable, of, Subject, take, tap } from 'rxjs';
import { err, ok, type Result } from '../../core/result.ts';
import { changesOf, type Selection } from '../../effects/storage/area.ts';
import {
  type Report,
  type Reporter,
  readAndReport,
  toError,
  type Writing,
  writeAndReport,
} from '../../effects/storage/reports.ts';
import type { Refusal } from '../../effects/storage/store.ts';
import type { EffectCall } from '../../runtime/seam.ts';
import { MemoryStorage, refusal } from '../memory-storage.ts';
import type { StandIns, World } from '../world.ts';

export const newStorage = (): MemoryStorage => new MemoryStorage();

const newReports = (): Subject<Report> => new Subject();

const reporterIn =
  (world: World): Reporter =>
  (report) =>
    world.perTab(newReports).next(report);

const settled = (value$: Observable<unknown>): Observable<unknown> =>
  value$.pipe(
    take(1),
    map(ok),
    catchError((error: unknown) => of(err(toError(error)))),
  );

export const storageStandIns: StandIns = (world) => {
  const storage = world.perBrowser(newStorage);
  const area = storage.open(world.scheduler);
  const report = reporterIn(world);
  return {
    'Storage.read': (selection: Selection) => settled(readAndReport(area, selection, report)),
    'Storage.write': (writing: Writing) => settled(writeAndReport(area, writing, report)),
    'Storage.changes': (selection: Selection) => changesOf(area, selection),
    'Storage.reports': () => world.perTab(newReports),
    'Storage.persist': () => ok(storage.persists),
  };
};

/** When the test itself answers a read or a write, `Storage.reports` must hear of that too. */
export function reportingAnswers(
  { name, args }: EffectCall,
  answers$: Observable<unknown>,
  world: World,
): Observable<unknown> {
  if (name !== 'Storage.read' && name !== 'Storage.write') return answers$;
  // The name says what the arguments and the answer are.
  return (answers$ as Observable<Result<never, Refusal>>).pipe(
    tap((answer) => {
      const replay = (): Observable<never> =>
        new Observable((subscriber) =>
          answer.ok ? subscriber.next(answer.value) : subscriber.error(refusal(answer.error?.type)),
        );
      const reported$ =
        name === 'Storage.read'
          ? readAndReport({ read: replay }, args as Selection, reporterIn(world))
          : writeAndReport({ write: replay }, args as Writing, reporterIn(world));
      settled(reported$).subscribe();
    }),
  );
}
