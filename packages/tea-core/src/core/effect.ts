import type { Observable, SchedulerLike } from 'rxjs';

/** The name and arguments of an effect, as tests and the debugger show them. */
export interface Effect {
  readonly name: string;
  /** What it was asked to do. Subs are compared by their arguments, so theirs must be JSON. */
  readonly args?: unknown;
  /** Says that it touches nothing but the clock, so `simulate` runs it, on virtual time. */
  readonly timeOnly?: boolean;
}

/** An effect's name and arguments, or just its name if it has no arguments. */
export type EffectName = string | Effect;

/** The outside end of a port: see `Port.outgoing` and `Port.incoming`. */
export type PortConnection =
  | { readonly type: 'Outgoing'; readonly name: string; receive(value: unknown): void }
  | { readonly type: 'Incoming'; readonly name: string; readonly values$: Observable<unknown> };

/** What an effect of your own is given. It is the same object for the program's whole life. */
export interface EffectContext {
  /** The program's clock. */
  readonly scheduler: SchedulerLike;
  /** Where the program is mounted, if it has a view. */
  readonly node: Element | ShadowRoot | null;
  /** Emits once, as soon as the page shows the current model. */
  readonly drawn$: Observable<void>;
  readonly ports: readonly PortConnection[];
}

/** Starts an effect when it is subscribed to, and cancels it when it is unsubscribed from. */
export type Source<A> = (context: EffectContext) => Observable<A>;

export const toEffect = (name: EffectName): Effect => (typeof name === 'string' ? { name } : name);
