import { Observable } from 'rxjs';
import type { EffectContext, EffectName } from '../core/effect.ts';
import { fromObservable } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';

/** A task for an effect that is over as soon as it is done. */
export const immediate = <A, const E = never>(
  name: EffectName,
  act: (context: EffectContext) => A,
  toError?: (error: unknown) => E,
): Task<A, E> =>
  fromObservable(
    name,
    (context) => new Observable<A>((subscriber) => subscriber.next(act(context))),
    toError,
  );
