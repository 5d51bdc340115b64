// What a copied test does: send the recorded messages, or answer effects as a person did.
import { type Simulation, simulate } from '../../testing/index.ts';
import type { EffectRecord, History } from '../record/history.ts';
import type { AnyProgram } from '../record/recorder.ts';
import { type Act, describeAct, HTTP, type Outcome, relevant } from '../steering/acts.ts';
import { changesBetween } from '../values/changes.ts';

export type TestStep =
  | { readonly type: 'Comment'; readonly text: string }
  | { readonly type: 'Wait'; readonly ms: number }
  | { readonly type: 'Send'; readonly number: number; readonly msg: unknown }
  | Answer;

interface Answer {
  readonly type: 'Answer';
  readonly verb: 'respond' | 'resolve' | 'reject';
  /** An effect's name, or a request's address. */
  readonly query: string;
  /** Its place among the waiting effects of that name, if the query alone would pick several. */
  readonly index: number | null;
  readonly value: unknown;
}

/** The messages after `from`, up to and including `to`. */
export interface Stretch {
  readonly history: History;
  readonly from: number;
  readonly to: number;
  /** Whether `update` takes the time. */
  readonly readsTime: boolean;
}

type Event =
  TestStep | { readonly type: 'Settle'; readonly effect: EffectRecord; readonly outcome: Outcome };

/** Of what was done before a long session's test begins, this much is mentioned. */
const MOST_EARLIER_ACTS = 10;

function eventsOf({ history, from, to, readsTime }: Stretch): Event[] {
  const acts = relevant(history.acts);
  const events: Event[] = acts
    .filter(({ after, type }) => after < from && type !== 'Ended')
    .slice(-MOST_EARLIER_ACTS)
    .map((act) => ({ type: 'Comment', text: `Earlier: ${describeAct(act)}` }));
  const actsAfter = new Map<number, Act[]>();
  for (const act of acts) actsAfter.set(act.after, [...(actsAfter.get(act.after) ?? []), act]);

  for (let number = from; number <= to; number++) {
    const next = number < to ? history.entry(number + 1) : undefined;
    let ms = readsTime && next && number > from ? next.now - (history.entry(number)?.now ?? 0) : 0;
    const wait = (): void => {
      if (ms !== 0) events.push({ type: 'Wait', ms });
      ms = 0;
    };
    for (const act of next || to === history.last ? (actsAfter.get(number) ?? []) : []) {
      if (act.type !== 'Ended') events.push({ type: 'Comment', text: describeAct(act) });
      if ('outcome' in act) {
        wait();
        events.push({ type: 'Settle', effect: act.effect, outcome: act.outcome });
      }
    }
    wait();
    if (next) events.push({ type: 'Send', number: number + 1, msg: next.msg });
  }
  return events;
}

/** Sends every message, with a comment for each thing that a person did in the debugger. */
export const sendingSteps = (stretch: Stretch): TestStep[] =>
  eventsOf(stretch).filter((event) => event.type !== 'Settle');

/**
 * Answers the effects that a person touched, in place of sending their messages, so that the test
 * covers the program's cancelling too. It is tried out first, and is `null` unless it ends with the
 * recorded model.
 */
export function answeringSteps(
  stretch: Stretch,
  program: AnyProgram,
  flags: unknown,
): TestStep[] | null {
  const events = eventsOf(stretch);
  if (!events.some(({ type }) => type === 'Settle')) return null;
  // Few programs read a reply's headers, and a test is far shorter without them.
  for (const withHeaders of [false, true]) {
    try {
      const { history, from, to } = stretch;
      const now = stretch.readsTime ? history.entry(from + 1)?.now : undefined;
      const app = simulate(program, { flags, now, hold: 'all' });
      const steps = play(app, events, from, withHeaders);
      app.stop();
      if (!steps.some(({ type }) => type === 'Answer')) return null;
      if (app.messages.length === to - from && isSame(app.model, history.moment(to).model))
        return steps;
    } catch {
      // The program throws on what it is given here, so its messages are sent instead.
    }
  }
  return null;
}

type App = Simulation<unknown, unknown>;

function play(app: App, events: readonly Event[], from: number, withHeaders: boolean): TestStep[] {
  // Two requests may look the same, and differ only in the message that started them.
  const causes = new Map(app.pending().map((effect) => [effect, from]));
  const steps: TestStep[] = [];
  for (const event of events) {
    const handled = app.messages.length;
    if (event.type === 'Settle') {
      const { name, args, cause } = event.effect;
      const alike = app.pending(name);
      const index = alike.findIndex((one) => causes.get(one) === cause && isSame(one.args, args));
      const effect = alike[index];
      if (!effect) continue;
      const answer = toAnswer(event.effect, event.outcome, withHeaders);
      const rivals = alike.filter(
        (one) => name !== HTTP || Object(one.args).url.endsWith(answer.query),
      );
      steps.push(rivals.length > 1 ? { ...answer, query: name, index } : answer);
      if (answer.verb === 'respond') app.respond(effect, Object(answer.value));
      else app[answer.verb](effect, answer.value);
    } else if (event.type !== 'Send' || event.number > from + handled) {
      steps.push(event);
      if (event.type === 'Send') app.send(event.msg);
      if (event.type === 'Wait') app.jumpClock(event.ms);
    }
    const isNextStep = event.type === 'Settle' && app.messages.length === handled;
    const cause = isNextStep ? event.effect.cause : from + app.messages.length;
    for (const effect of app.pending()) if (!causes.has(effect)) causes.set(effect, cause);
  }
  return steps;
}

function toAnswer({ name, args }: EffectRecord, outcome: Outcome, withHeaders: boolean): Answer {
  const value = outcome.ok ? outcome.value : outcome.error;
  const answer = { type: 'Answer', query: name, index: null, value } as const;
  if (name !== HTTP) return { ...answer, verb: outcome.ok ? 'resolve' : 'reject' };

  const request = { ...answer, verb: 'respond', query: String(Object(args).url) } as const;
  if (!outcome.ok) return request;
  const { status, headers, body } = Object(value);
  return { ...request, value: { status, ...(withHeaders ? { headers } : {}), ...bodyOf(body) } };
}

/** A reply's body, in the most readable of the forms that `respond` takes. */
function bodyOf(bytes: Uint8Array): object {
  if (bytes.length === 0) return {};
  const text = new TextDecoder().decode(bytes);
  if (text.includes('\uFFFD')) return { bytes };
  try {
    return { json: JSON.parse(text) };
  } catch {
    return { text };
  }
}

function isSame(one: unknown, other: unknown): boolean {
  const { found, isPartial } = changesBetween(one, other, 1, 1_000_000);
  return found.length === 0 && !isPartial;
}
