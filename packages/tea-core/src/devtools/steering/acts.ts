// What a person has done to a program's effects and clock, and how to say it.
import type { Result } from '../../core/result.ts';
import type { EffectRecord } from '../record/history.ts';
import { preview } from '../values/preview.ts';

export const HTTP = 'Http.request';

export type Outcome = Result<unknown, unknown>;

export type Deed =
  | { readonly type: 'Held' | 'Released'; readonly effect: EffectRecord }
  | { readonly type: 'Delayed'; readonly effect: EffectRecord; readonly ms: number }
  /** `Answered` is by hand. `Ended` is a real outcome, which a copied test needs to give again. */
  | {
      readonly type: 'Answered' | 'Ended';
      readonly effect: EffectRecord;
      readonly outcome: Outcome;
    }
  /** Below zero, the clock was set back to the real time. */
  | { readonly type: 'Skipped'; readonly ms: number };

export type Act = Deed & {
  /** The number of the last message before it. */
  readonly after: number;
};

/** Leaves out the real outcomes of effects whose message started nothing that a person touched. */
export function relevant(acts: readonly Act[]): Act[] {
  const touched = new Set<number>();
  for (const act of acts)
    if ('effect' in act && act.type !== 'Ended') touched.add(act.effect.cause);
  return acts.filter((act) => act.type !== 'Ended' || touched.has(act.effect.cause));
}

/** An effect in a few words: `GET /teas`, or its name and arguments. */
export function nameEffect({ name, args }: EffectRecord): string {
  const { method, url } = Object(args);
  if (name === HTTP && typeof url === 'string') return `${method} ${shorten(url)}`;
  return args === undefined ? name : `${name} ${preview(args, 48)}`;
}

/** Leaves out the page's own origin. */
function shorten(url: string): string {
  const origin = globalThis.location?.origin;
  return (url.startsWith(`${origin}/`) ? url.slice(origin.length) : url).slice(0, 200);
}

export function describeAct(act: Deed): string {
  switch (act.type) {
    case 'Held':
    case 'Released':
    case 'Ended':
      return `${act.type} ${nameEffect(act.effect)}`;
    case 'Delayed':
      return `Delayed ${nameEffect(act.effect)} by ${duration(act.ms)}`;
    case 'Answered': {
      const { effect, outcome } = act;
      if (!outcome.ok) return `Failed ${nameEffect(effect)} with ${preview(outcome.error, 48)}`;
      const answer = effect.name === HTTP ? Object(outcome.value).status : outcome.value;
      return `Answered ${nameEffect(effect)} with ${preview(answer, 48)}`;
    }
    case 'Skipped':
      return act.ms < 0
        ? `Set the clock back by ${duration(-act.ms)}`
        : `Skipped ${duration(act.ms)}`;
  }
}

const UNITS = [
  ['d', 86_400, Number.POSITIVE_INFINITY],
  ['h', 3600, 24],
  ['min', 60, 60],
  ['s', 1, 60],
] as const;

/** A length of time in its two largest units, such as `24 min 30 s`. */
export function duration(ms: number): string {
  if (ms < 1000) return `${Math.max(0, Math.round(ms))} ms`;
  const seconds = Math.round(ms / 1000);
  const amounts = UNITS.map(([unit, size, most]) => ({
    unit,
    amount: Math.floor(seconds / size) % most,
  }));
  const largest = amounts.findIndex(({ amount }) => amount > 0);
  return amounts
    .slice(largest, largest + 2)
    .filter(({ amount }) => amount > 0)
    .map(({ unit, amount }) => `${amount} ${unit}`)
    .join(' ');
}
