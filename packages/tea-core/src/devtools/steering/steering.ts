import { merge, Observable, Subject, type Subscriber, type Subscription } from 'rxjs';
import type { Report } from '../../effects/storage/reports.ts';
import { reportAnswer } from '../../testing/stand-ins/storage.ts';
import type { EffectRecord } from '../record/history.ts';
import { type Deed, HTTP, type Outcome } from './acts.ts';
import { SkippingClock } from './clock.ts';

/** What happens to effects as they start. */
export interface Rule {
  readonly mode: 'Run' | 'Delay' | 'Hold';
  /** The name of the effects that it applies to, or `null` for all but timers. */
  readonly name: string | null;
  /** The length of a delay, in milliseconds. */
  readonly delay: number;
}

/** An effect that has been asked for and has not ended. */
export interface Waiting {
  readonly id: number;
  readonly effect: EffectRecord;
  /** For a timer, how long it waits once started. For any other effect, `null`. */
  readonly timer: (() => number) | null;
  state: 'held' | 'delayed' | 'running';
  /** When a running timer rings, by the program's clock. */
  due: number | null;
  readonly real$: Observable<unknown>;
  readonly subscriber: Subscriber<unknown>;
  /** The real effect, or the delay before it. */
  work: Subscription | undefined;
}

const ROUNDING = 2;

/** Stands between a program and the world, where a person can hold, delay and answer its effects. */
export class Steering {
  readonly clock = new SkippingClock();
  /** Emits when the rule, the clock or the set of held and delayed effects has changed. */
  readonly changes$ = new Subject<void>();
  /** Emits each thing that is done, before the program feels it. */
  readonly deeds$ = new Subject<Deed>();
  /** Oldest first. */
  readonly waiting = new Set<Waiting>();
  /** The names of the effects that a rule could apply to, as far as the program has shown them. */
  readonly names = new Set([HTTP]);
  rule: Rule = { mode: 'Run', name: HTTP, delay: 2000 };
  #started = 0;
  /** What `Storage.reports` would have heard, had storage given the answers that a person gave. */
  readonly #reports$ = new Subject<Report>();

  /** Gives what to run in place of an effect. */
  gate(effect: EffectRecord, timeOnly: boolean, real$: Observable<unknown>): Observable<unknown> {
    if (effect.name === 'Storage.reports') return merge(real$, this.#reports$);
    const timer = timeOnly ? this.#timerOf(effect) : null;
    if (effect.kind === 'Sub' && !timer) return real$;
    if (!timeOnly) this.names.add(effect.name);

    return new Observable((subscriber) => {
      const id = this.#started++;
      const waiting: Waiting = {
        id,
        effect,
        timer,
        state: 'running',
        due: null,
        real$,
        subscriber,
        work: undefined,
      };
      this.waiting.add(waiting);
      subscriber.add(() => {
        this.waiting.delete(waiting);
        waiting.work?.unsubscribe();
        if (waiting.state !== 'running' && !timer) this.#changed();
      });

      if (timeOnly || !this.#catches(effect)) this.#start(waiting);
      else if (this.rule.mode === 'Delay') this.delay(waiting);
      else this.#hold(waiting);
      if (isTimeout(waiting)) this.#pauseTimeoutIfHeld(waiting);
    });
  }

  /** Effects that the new rule would not hold are released. */
  setRule(rule: Rule): void {
    this.rule = rule;
    for (const waiting of this.caught()) {
      if (!this.#catches(waiting.effect)) this.release(waiting);
    }
    this.#changed();
  }

  /** The effects that are held or delayed. */
  caught(): Waiting[] {
    return [...this.waiting].filter(({ state, timer }) => state !== 'running' && !timer);
  }

  /** Starts a held or delayed effect. */
  release(waiting: Waiting): void {
    if (waiting.subscriber.closed || waiting.state === 'running') return;
    this.deeds$.next({ type: 'Released', effect: waiting.effect });
    this.#start(waiting);
    this.#changed();
  }

  /** Starts an effect once the rule's delay has passed. */
  delay(waiting: Waiting): void {
    if (waiting.subscriber.closed || waiting.work) return;
    const ms = this.rule.delay;
    this.deeds$.next({ type: 'Delayed', effect: waiting.effect, ms });
    waiting.state = 'delayed';
    waiting.work = this.clock.schedule(() => {
      this.#start(waiting);
      this.#changed();
    }, ms);
    this.#changed();
  }

  /** Ends a Task's effect with an outcome of a person's choosing. The real one is cancelled. */
  answer({ effect, subscriber }: Waiting, outcome: Outcome): void {
    if (subscriber.closed) return;
    this.deeds$.next({ type: 'Answered', effect, outcome });
    reportAnswer(effect, outcome, (report) => this.#reports$.next(report));
    subscriber.next(outcome);
    subscriber.complete();
  }

  skip(ms: number): void {
    this.deeds$.next({ type: 'Skipped', ms });
    this.clock.skip(ms);
    this.#changed();
  }

  /** Skips to the moment at which a timer rings. */
  skipTo({ due, subscriber }: Waiting): void {
    if (due === null || subscriber.closed) return;
    const ms = Math.max(0, due - this.clock.now());
    this.deeds$.next({ type: 'Skipped', ms });
    this.clock.skip(ms);
    // The clock and the timers are each rounded to a millisecond, so they may differ a little.
    if (!subscriber.closed) this.clock.skip(ROUNDING);
    this.#changed();
  }

  returnToRealTime(): void {
    this.deeds$.next({ type: 'Skipped', ms: -this.clock.ahead });
    this.clock.ahead = 0;
    this.#changed();
  }

  #timerOf({ kind, name, args }: EffectRecord): Waiting['timer'] {
    // A countdown counts its ticks from its deadline.
    const { from } = Object(args);
    if (name === 'Time.every' && from > this.clock.now()) return () => from - this.clock.now();
    if (typeof args !== 'number' || !Number.isFinite(args)) return null;
    if (name === 'Time.at') return () => args - this.clock.now();
    return kind === 'Task' && /^(Time\.sleep|Cmd\.debounce|Task\.(timeout|retry))$/.test(name)
      ? () => args
      : null;
  }

  #catches({ name }: EffectRecord): boolean {
    return this.rule.mode !== 'Run' && (this.rule.name ?? name) === name;
  }

  #hold(waiting: Waiting): void {
    waiting.state = 'held';
    this.deeds$.next({ type: 'Held', effect: waiting.effect });
    this.#changed();
  }

  #start(waiting: Waiting): void {
    const { effect, subscriber, timer } = waiting;
    const isTouched = waiting.state !== 'running';
    waiting.work?.unsubscribe();
    waiting.state = 'running';
    waiting.due = timer && this.clock.now() + timer();
    waiting.work = waiting.real$.subscribe({
      next: (value) => {
        if (effect.kind === 'Task' && (isTouched || this.rule.mode !== 'Run')) {
          // A Task's effect emits one Result.
          this.deeds$.next({ type: 'Ended', effect, outcome: value as Outcome });
        }
        subscriber.next(value);
      },
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
    if (subscriber.closed) waiting.work.unsubscribe();
  }

  /** A person needs longer than a timeout allows, so it starts again when its Task is released. */
  #pauseTimeoutIfHeld(timeout: Waiting): void {
    const isBeside = ({ state, effect }: Waiting): boolean =>
      state === 'held' && effect.part === timeout.effect.part;
    const isHeld = this.rule.mode !== 'Run' && this.caught().some(isBeside);
    if (isHeld) {
      timeout.work?.unsubscribe();
      timeout.state = 'held';
      timeout.due = null;
    } else if (timeout.state === 'held') {
      this.#start(timeout);
    }
  }

  #changed(): void {
    for (const waiting of this.waiting) if (isTimeout(waiting)) this.#pauseTimeoutIfHeld(waiting);
    this.changes$.next();
  }
}

const isTimeout = ({ effect }: Waiting): boolean => effect.name === 'Task.timeout';
