import { Observable, type SchedulerLike } from 'rxjs';
import type { Effect, EffectContext, Source } from '../core/effect.ts';
import type { ToMsg } from '../core/nodes.ts';
import type { Now } from '../core/program.ts';

/** Where in a program an effect was asked for. */
export interface Origin {
  /** The number of the message that started it, from 1. Zero stands for `init`. */
  readonly cause: number;
  readonly scope: readonly string[];
  /** The key of the innermost keyed command around it. */
  readonly key?: string;
}

/** A Task's effect emits one `Result`; a Cmd's emits messages; a Sub's emits values. */
export type EffectKind = 'Task' | 'Cmd' | 'Sub';

export interface EffectCall extends Effect, Origin {
  readonly kind: EffectKind;
  /** An element owns it, and its scope names that element. */
  readonly isOwned?: boolean;
}

/**
 * Every effect of a program passes through this, so `simulate` and the debugger can replace or
 * record it.
 */
export interface Seam<Model, Msg> {
  readonly scheduler?: SchedulerLike;
  /** Returns what to run in place of `real$`, which does nothing until it is subscribed to. */
  readonly intercept?: (call: EffectCall, real$: Observable<unknown>) => Observable<unknown>;
  /** Hears of each message once its model is committed, before its effects start. */
  readonly observe?: (msg: Msg, model: Model, time?: Now) => void;
}

export type Perform = (
  kind: EffectKind,
  primitive: { readonly effect: Effect; readonly source: Source<unknown> },
  origin: Origin,
) => Observable<unknown>;

export const createPerform =
  (context: EffectContext, intercept: Seam<unknown, unknown>['intercept']): Perform =>
  (kind, { effect, source }, { cause, scope, key }) => {
    if (!intercept) return open(source, context);
    const real$ = new Observable((subscriber) => source(context).subscribe(subscriber));
    return intercept({ ...effect, kind, cause, scope, key }, real$);
  };

/** A source that throws is the same as one that errors. */
function open(source: Source<unknown>, context: EffectContext): Observable<unknown> {
  try {
    const values$ = source(context);
    if (typeof values$?.subscribe === 'function') return values$;
    throw new TypeError('The source of an effect must return an Observable.');
  } catch (error) {
    return new Observable((subscriber) => subscriber.error(error));
  }
}

export const NO_SCOPE: readonly string[] = [];

/** Applies `inner` and then `outer`, unless the first says that there is no message. */
export const compose = (inner: ToMsg, outer: ToMsg | undefined): ToMsg =>
  outer
    ? (value) => {
        const msg = inner(value);
        return msg === null ? null : outer(msg);
      }
    : inner;
