import { Observable } from 'rxjs';
import type { EffectKind } from './seam.ts';

export type EffectStatus = 'running' | 'ended' | 'failed' | 'cancelled';

/** Passes an effect through, and says once how it finished, before the program hears of it. */
export const followStatus = (
  kind: EffectKind,
  source$: Observable<unknown>,
  finished: (status: Exclude<EffectStatus, 'running'>) => void,
): Observable<unknown> =>
  new Observable((subscriber) => {
    let running = true;
    const finish: typeof finished = (status) => {
      if (running) finished(status);
      running = false;
    };
    subscriber.add(() => finish('cancelled'));
    return source$.subscribe({
      next(value) {
        if (kind === 'Task') finish(Object(value).ok ? 'ended' : 'failed');
        subscriber.next(value);
        if (kind === 'Task') subscriber.complete();
      },
      error(error: unknown) {
        finish('failed');
        subscriber.error(error);
      },
      complete() {
        finish('ended');
        subscriber.complete();
      },
    });
  });
