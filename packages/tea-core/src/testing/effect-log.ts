import { Observable, type Observer, Subject } from 'rxjs';
import type { EffectCall, EffectKind } from '../runtime/seam.ts';
import { type EffectStatus, followStatus } from '../runtime/status.ts';
import { list, show } from './show.ts';

/** One primitive effect that the program has started. */
export interface SimulatedEffect {
  readonly kind: EffectKind;
  readonly name: string;
  readonly args: unknown;
  /** The ids of the `Cmd.scope`s or `Sub.scope`s around it, outermost first. */
  readonly scope: readonly string[];
  /** The key of the keyed command around it. */
  readonly key: string | undefined;
  readonly status: EffectStatus;
}

/** Picks effects: by name, by some of their fields and arguments, or as listed earlier. */
export type EffectQuery = string | Partial<SimulatedEffect>;

export class EffectLog {
  readonly #all: SimulatedEffect[] = [];
  /** The effects that wait for the test, and the way to answer each. */
  readonly #held = new Map<SimulatedEffect, Observer<unknown>>();

  /** Lists an effect as it starts. With nothing to run, it waits for the test to answer it. */
  track(call: EffectCall, source$: Observable<unknown> | null): Observable<unknown> {
    return new Observable((subscriber) => {
      const { kind, name, args, scope, key } = call;
      const effect = { kind, name, args, scope, key, status: 'running' as EffectStatus };
      const answers$ = new Subject<unknown>();
      this.#all.push(effect);
      if (!source$) this.#held.set(effect, answers$);
      return followStatus(kind, source$ ?? answers$, (status) => {
        effect.status = status;
        this.#held.delete(effect);
      }).subscribe(subscriber);
    });
  }

  all(query?: EffectQuery): SimulatedEffect[] {
    return this.#select(this.#all, query);
  }

  held(query?: EffectQuery): SimulatedEffect[] {
    return this.#select([...this.#held.keys()], query);
  }

  isHeld(effect: SimulatedEffect): boolean {
    return this.#held.has(effect);
  }

  /** The way to answer the one waiting effect that the query picks. */
  answerer(query: EffectQuery, kinds: readonly EffectKind[], verb: string): Observer<unknown> {
    const [effect, ...others] = this.held(query);
    const wanted = typeof query === 'string' ? query : show(query);
    if (others.length > 0) {
      const found = list(this.held(query).map(describeEffect));
      throw new Error(`Expected one waiting effect to match ${wanted}, but several do:${found}`);
    }
    const observer = effect && this.#held.get(effect);
    if (!observer) throw this.notFound(wanted, this.all(query));
    if (!kinds.includes(effect.kind)) {
      throw new Error(
        `${verb} cannot answer ${describeEffect(effect)}. ${HOW_TO_ANSWER[effect.kind]}`,
      );
    }
    return observer;
  }

  notFound(wanted: string, alike: readonly SimulatedEffect[]): Error {
    const others =
      alike.length > 0 ? `\nNot waiting for an answer:${list(alike.map(describeEffect))}` : '';
    const waiting = list(this.held().map(describeEffect));
    return new Error(`Expected a waiting effect to match ${wanted}. Waiting:${waiting}${others}`);
  }

  #select(effects: readonly SimulatedEffect[], query?: EffectQuery): SimulatedEffect[] {
    // An effect that was listed earlier stands for itself alone, even beside its twin.
    if (this.#all.some((effect) => effect === query)) {
      return effects.filter((effect) => effect === query);
    }
    const pattern = typeof query === 'string' ? { name: query } : (query ?? {});
    return effects.filter((effect) => contains(effect, pattern));
  }
}

const HOW_TO_ANSWER: Readonly<Record<EffectKind, string>> = {
  Task: 'Use resolve or reject, or respond for a request.',
  Cmd: 'Use emit and end.',
  Sub: 'Use emit and end.',
};

export const describeEffect = ({ kind, name, args, scope, status }: SimulatedEffect): string =>
  [
    kind,
    args === undefined ? name : `${name} ${show(args)}`,
    scope.length > 0 && `in scope ${scope.join('/')}`,
    status !== 'running' && `(${status})`,
  ]
    .filter(Boolean)
    .join(' ');

/** Objects match on the fields that the pattern has; lists, whole; a RegExp, on text. */
function contains(value: unknown, pattern: unknown): boolean {
  if (pattern instanceof RegExp) return typeof value === 'string' && value.search(pattern) >= 0;
  if (typeof pattern !== 'object' || pattern === null) return Object.is(value, pattern);
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(pattern) && pattern.length !== Reflect.get(value, 'length')) return false;
  return Object.entries(pattern).every(([key, part]) => contains(Reflect.get(value, key), part));
}
