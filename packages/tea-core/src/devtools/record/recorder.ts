import { filter, map, Observable, Subject, tap } from 'rxjs';
import { none } from '../../core/cmd.ts';
import { type Cmd, type CmdNode, openCmd, openSub, sealCmd, sealSub } from '../../core/nodes.ts';
import type { Now, Step } from '../../core/program.ts';
import { map as mapSub, none as noSub } from '../../core/sub.ts';
import { map as mapHtml } from '../../html/html.ts';
import type { ViewProgram } from '../../html/mount.ts';
import type { EffectCall, Seam } from '../../runtime/seam.ts';
import { followStatus } from '../../runtime/status.ts';
import type { Occasion } from '../faults/fault.ts';
import { freeze } from '../faults/freeze.ts';
import { HTTP } from '../steering/acts.ts';
import type { Steering } from '../steering/steering.ts';
import { type EffectRecord, History, type Sender } from './history.ts';
import { mapParts, mapSources, type Part } from './parts.ts';

export type AnyProgram = ViewProgram<unknown, unknown, unknown>;

/** What a program starts from: `init`'s answer, or what a reload has carried over. */
export interface Beginning {
  readonly model: unknown;
  readonly cmd: Cmd<unknown>;
  readonly isInit: boolean;
}

/** One version of a program, and how to record it. */
export interface Code {
  readonly program: AnyProgram;
  readonly beginning: Beginning;
  readonly historyLimit: number;
  readonly freezes: boolean;
}

/** A message to the recorder itself: it stops every Sub, until that of `resumeWith` comes. */
export const PAUSE = /* @__PURE__ */ Symbol('pause');
const RESUME = /* @__PURE__ */ Symbol('resume');

/** A value on its way from a source, with the effect that it came from. */
interface Signed {
  readonly value: unknown;
  readonly effect: EffectRecord;
}

/** A scope that begins with this holds one part of a Cmd, and tells the seam which. */
const PART = '\0';

/** Subs through which the user acts on the page. */
const USER_INPUT = /^(Dom\.keys|(Navigation|Router)\.links)$/;

/**
 * Runs beside a program and writes its history. The seam tells of effects and of messages, but not
 * which effect sent which message, so the program is wrapped to sign each one as it passes.
 */
export class Recorder {
  /** It starts again with each new version of the code. */
  history: History;
  readonly steering: Steering;
  readonly program: AnyProgram;
  readonly seam: Seam<unknown, unknown>;
  readonly changes$ = new Subject<void>();
  readonly running = new Set<EffectRecord>();
  /** The last value of each `type` that went out through each port, oldest first. */
  readonly sent = new Map<string, unknown>();
  ignoresUser = false;
  /** Whether any message has come from the view or from `dispatch`. */
  isUsed: boolean;

  #code: Code;
  #isPaused = false;
  /** How many messages the runtime has handled, and how many of them went before this history. */
  #handled = 0;
  #earlier = 0;
  #parts = 0;
  #inHand: Occasion | null = null;
  #sender: Sender = null;
  /** The effect of an element that is giving a value at this moment. */
  #speaking: EffectRecord | undefined;
  #signed: { readonly msg: unknown; readonly sender: Sender }[] = [];
  #cost = 0;

  constructor(code: Code, steering: Steering) {
    this.#code = code;
    this.steering = steering;
    this.history = historyOf(code);
    this.isUsed = !code.beginning.isInit;
    steering.deeds$.subscribe((deed) => {
      this.history.acts.push({ ...deed, after: this.history.last });
    });

    const signAsView = (msg: unknown): unknown => {
      this.#sender = this.#speaking ?? 'view';
      return this.#sign(msg);
    };
    this.program = {
      init: () => this.#begin(0),
      update: (msg, model, time) => this.#update(msg, model, time),
      subscriptions: (model) => {
        const { subscriptions } = this.#code.program;
        if (!subscriptions || this.#isPaused) return noSub;
        const traced = mapSources(openSub(subscriptions(model)), (source) => ({
          ...source,
          toMsg: (signed: Signed) => source.toMsg(this.#open(signed)),
        }));
        return mapSub(sealSub(traced), this.#sign);
      },
      view: (model) => mapHtml(this.#code.program.view(model), signAsView),
    };
    this.seam = {
      scheduler: steering.clock,
      intercept: (call, real$) => this.#follow(call, real$),
      observe: (msg, next, time) => this.#record(msg, next, time?.now ?? 0),
    };
  }

  /** Takes new code, and gives the message that sets a paused program going with it. */
  resumeWith(code: Code): unknown {
    this.#code = code;
    return RESUME;
  }

  /** What the program was doing, for a throw that has just been reported. */
  takeOccasion(): Occasion {
    const occasion = this.#inHand ?? { type: 'After', history: this.history };
    this.#inHand = null;
    return occasion;
  }

  #begin(cause: number): Step<unknown, unknown> {
    const { beginning, freezes } = this.#code;
    if (freezes) freeze(beginning.model);
    return [beginning.model, this.#trace(beginning.cmd, cause)];
  }

  #update(msg: unknown, model: unknown, time: Now): Step<unknown, unknown> {
    this.#isPaused = msg === PAUSE;
    if (msg === PAUSE) return [model, none];
    if (msg === RESUME) return this.#begin(this.#handled + 1);

    this.#inHand = { type: 'Update', msg };
    const started = performance.now();
    const answer = this.#code.program.update(msg, model, time);
    this.#cost = performance.now() - started;
    if (this.#code.freezes) freeze(answer?.[0]);
    const isPlain = !answer?.[1] || answer[1] === none;
    return isPlain ? answer : [answer[0], this.#trace(answer[1], this.#handled + 1)];
  }

  /** Starts a new history, in which the effects that are still running count as there from the start. */
  #startAgain(): void {
    this.history = historyOf(this.#code);
    this.#earlier = this.#handled;
    for (const effect of this.running) {
      effect.cause = 0;
      effect.until = 0;
      this.history.addEffect(effect);
    }
  }

  /** Turns the runtime's number for a message into the history's. */
  #numberOf(cause: number): number {
    return Math.max(0, cause - this.#earlier);
  }

  #open = ({ value, effect }: Signed): unknown => {
    this.#sender = effect;
    return value;
  };

  #sign = (msg: unknown): unknown => {
    this.#signed.push({ msg, sender: this.#sender });
    return msg;
  };

  #trace(cmd: Cmd<unknown>, cause: number): Cmd<unknown> {
    if (!cmd) return cmd;
    const signing = (part: Part, index: number): CmdNode =>
      part.kind === 'Stream'
        ? { kind: 'Map', node: part, toMsg: this.#open }
        : {
            ...part,
            toMsg: (result) => {
              const effect = this.#lastToEnd(this.#numberOf(cause), index);
              // To the seam, a reply of the wrong shape is a reply like any other.
              if (effect?.name === HTTP && Object(result.error).type === 'BadBody') {
                effect.status = 'failed';
              }
              this.#sender = effect;
              return part.toMsg(result);
            },
          };
    const node = mapParts(openCmd(cmd), (part) => {
      const index = this.#parts++;
      return { kind: 'Scope', id: PART + index, node: signing(part, index) };
    });
    return sealCmd({ kind: 'Map', node, toMsg: this.#sign });
  }

  /** The step of a Task that settled it. One that needed no effect has none. */
  #lastToEnd(cause: number, index: number): EffectRecord | null {
    let found: EffectRecord | null = null;
    for (const effect of this.history.entry(cause)?.effects ?? []) {
      if (effect.part !== index || effect.status === 'cancelled') continue;
      if (!found || effect.until >= found.until) found = effect;
    }
    return found;
  }

  #record(msg: unknown, model: unknown, now: number): void {
    this.#handled++;
    this.#inHand = null;
    if (msg === RESUME) this.#startAgain();
    if (msg === RESUME || msg === PAUSE) return;

    // Signed messages wait in the program's queue in this same order.
    const index = this.#signed.findIndex((signed) => Object.is(signed.msg, msg));
    const sender = this.#signed[index]?.sender ?? null;
    if (index >= 0) this.#signed.splice(0, index + 1);
    this.history.add({ msg, now, sender }, model, this.#cost);
    if (sender && sender !== 'view') sender.until = this.history.last;
    if (!sender || sender === 'view' || USER_INPUT.test(sender.name)) this.isUsed = true;
    if (this.changes$.observed) this.changes$.next();
  }

  #follow(call: EffectCall, real$: Observable<unknown>): Observable<unknown> {
    const { kind, name, args, key, timeOnly = false } = call;
    const marker = call.scope.at(-1);
    const isPart = marker?.startsWith(PART);
    const scope = isPart ? call.scope.slice(0, -1) : call.scope;
    const part = isPart ? Number(marker?.slice(1)) : undefined;

    return new Observable((subscriber) => {
      const { history } = this;
      const cause = this.#numberOf(call.cause);
      const status = 'running';
      const until = history.last;
      const effect: EffectRecord = { kind, name, args, scope, key, cause, part, status, until };
      history.addEffect(effect);
      this.running.add(effect);
      if (name === 'Port.send') this.#noteSent(args);
      this.changes$.next();

      let values$ = followStatus(kind, this.steering.gate(effect, timeOnly, real$), (outcome) => {
        effect.status = outcome;
        effect.until = this.history.last;
        this.running.delete(effect);
        this.changes$.next();
      });
      if (name === HTTP) values$ = values$.pipe(tap((result) => judgeReply(effect, result)));
      if (USER_INPUT.test(name)) values$ = values$.pipe(filter(() => !this.ignoresUser));
      if (call.isOwned) values$ = this.#throughView(values$, effect);
      else if (kind !== 'Task') values$ = values$.pipe(map((value): Signed => ({ value, effect })));
      return values$.subscribe(subscriber);
    });
  }

  /** An element's effect speaks through the view, whose `Html.map`s must get its values bare. */
  #throughView(values$: Observable<unknown>, effect: EffectRecord): Observable<unknown> {
    return new Observable((subscriber) =>
      values$.subscribe({
        next: (value) => {
          this.#speaking = effect;
          subscriber.next(value);
          this.#speaking = undefined;
        },
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      }),
    );
  }

  #noteSent(args: unknown): void {
    const { port, value } = Object(args);
    const kind = `${port}\n${String(Object(value).type)}`;
    this.sent.delete(kind);
    this.sent.set(kind, args);
  }
}

function historyOf({ program, beginning, historyLimit }: Code): History {
  const { model, isInit } = beginning;
  const step = (msg: unknown, before: unknown, now: number): unknown =>
    program.update(msg, before, { now })[0];
  return new History(step, { number: 0, model, isInit }, historyLimit);
}

/** An exchange that ends in an error status has gone well for the network, but not for the program. */
function judgeReply(effect: EffectRecord, result: unknown): void {
  const { status } = Object(Object(result).value);
  if (status < 200 || status > 299) effect.status = 'failed';
}
