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
export const reportingAnswers = (
  call: EffectCall,
  answers$: Observable<unknown>,
  world: World,
): Observable<unknown> =>
  answers$.pipe(tap((answer) => reportAnswer(call, answer, reporterIn(world))));

/** Reports a made-up answer to a read or a write, as the real one would have been. */
export function reportAnswer(
  { name, args }: Pick<EffectCall, 'name' | 'args'>,
  given: unknown,
  report: Reporter,
): void {
  if (name !== 'Storage.read' && name !== 'Storage.write') return;
  // The name says what the arguments and the answer are.
  const answer = given as Result<never, Refusal>;
  const replay = (): Observable<never> =>
    new Observable((subscriber) =>
      answer.ok ? subscriber.next(answer.value) : subscriber.error(refusal(answer.error?.type)),
    );
  const reported$ =
    name === 'Storage.read'
      ? readAndReport({ read: replay }, args as Selection, report)
      : writeAndReport({ write: replay }, args as Writing, report);
  settled(reported$).subscribe();
}
