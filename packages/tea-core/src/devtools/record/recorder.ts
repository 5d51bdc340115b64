import { filter, map, Observable, Subject, tap } from 'rxjs';
import { none } from '../../core/cmd.ts';
import { type Cmd, type CmdNode, openCmd, openSub, sealCmd, sealSub } from '../../core/nodes.ts';
import { map as mapSub } from '../../core/sub.ts';
import { map as mapHtml } from '../../html/html.ts';
import type { ViewProgram } from '../../html/mount.ts';
import type { EffectCall, Seam } from '../../runtime/seam.ts';
import { followStatus } from '../../runtime/status.ts';
import { type EffectRecord, History, type Sender } from './history.ts';
import { mapParts, mapSources, type Part } from './parts.ts';

export type AnyProgram = ViewProgram<unknown, unknown, unknown>;

/** What a program starts from: `init`'s answer, or what a reload has carried over. */
export interface Beginning {
  readonly model: unknown;
  readonly cmd: Cmd<unknown>;
  readonly isInit: boolean;
  /** For each part of the command, where it first came from. */
  readonly origins: readonly (Origin & { readonly keys: readonly string[] })[];
}

/** One part of the command that a message gave. With no message, it was `init` that gave it. */
export interface Origin {
  readonly after?: { readonly msg: unknown; readonly model: unknown; readonly now: number };
  /** Its place in the command, or the key of the debounce that it waits behind. */
  readonly part: number | string;
}

/** A value on its way from a source, with the effect that it came from. */
interface Signed {
  readonly value: unknown;
  readonly effect: EffectRecord;
}

/** A scope that begins with this holds one part of a Cmd, and tells the seam which. */
const PART = '\0';

const HTTP = 'Http.request';

/** Subs through which the user acts on the page. */
const USER_INPUT = /^(Dom\.keys|Navigation\.links)$/;

/**
 * Runs beside a program and writes its history. The seam tells of effects and of messages, but not
 * which effect sent which message, so the program is wrapped to sign each one as it passes.
 */
export class Recorder {
  readonly history: History;
  readonly beginning: Beginning;
  readonly program: AnyProgram;
  readonly seam: Seam<unknown, unknown>;
  readonly changes$ = new Subject<void>();
  readonly running = new Set<EffectRecord>();
  /** The last value of each `type` that went out through each port, oldest first. */
  readonly sent = new Map<string, unknown>();
  ignoresUser = false;

  #sender: Sender = null;
  #signed: { readonly msg: unknown; readonly sender: Sender }[] = [];
  #cost = 0;

  constructor(program: AnyProgram, beginning: Beginning, limit: number) {
    const { update, subscriptions, view } = program;
    const { model, cmd, isInit } = beginning;
    const step = (msg: unknown, before: unknown, now: number): unknown =>
      update(msg, before, { now })[0];
    this.beginning = beginning;
    this.history = new History(step, { number: 0, model, isInit }, limit);

    const signAsView = (msg: unknown): unknown => {
      this.#sender = 'view';
      return this.#sign(msg);
    };
    this.program = {
      ...program,
      init: () => [model, this.#trace(cmd, 0)],
      update: (msg, before, time) => {
        const started = performance.now();
        const answer = update(msg, before, time);
        this.#cost = performance.now() - started;
        const isPlain = !answer?.[1] || answer[1] === none;
        return isPlain ? answer : [answer[0], this.#trace(answer[1], this.history.last + 1)];
      },
      subscriptions:
        subscriptions &&
        ((current) => {
          const traced = mapSources(openSub(subscriptions(current)), (source) => ({
            ...source,
            toMsg: (signed: Signed) => source.toMsg(this.#open(signed)),
          }));
          return mapSub(sealSub(traced), this.#sign);
        }),
      view: (current) => mapHtml(view(current), signAsView),
    };
    this.seam = {
      intercept: (call, real$) => this.#follow(call, real$),
      observe: (msg, next, time) => this.#record(msg, next, time?.now ?? 0),
    };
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
              const effect = this.#lastToEnd(cause, index);
              // To the seam, a reply of the wrong shape is a reply like any other.
              if (effect?.name === HTTP && Object(result.error).type === 'BadBody') {
                effect.status = 'failed';
              }
              this.#sender = effect;
              return part.toMsg(result);
            },
          };
    const node = mapParts(openCmd(cmd), (part, index) => ({
      kind: 'Scope',
      id: PART + index,
      node: signing(part, index),
    }));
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
    // Signed messages wait in the program's queue in this same order.
    const index = this.#signed.findIndex((signed) => Object.is(signed.msg, msg));
    const sender = this.#signed[index]?.sender ?? null;
    if (index >= 0) this.#signed.splice(0, index + 1);
    this.history.add({ msg, now, sender }, model, this.#cost);
    if (sender && sender !== 'view') sender.until = this.history.last;
    if (this.changes$.observed) this.changes$.next();
  }

  #follow(call: EffectCall, real$: Observable<unknown>): Observable<unknown> {
    const { kind, name, args, key, cause } = call;
    const marker = call.scope.at(-1);
    const isPart = marker?.startsWith(PART);
    const scope = isPart ? call.scope.slice(0, -1) : call.scope;
    // The wait of a debounce stands outside the parts that follow it, and goes by its key.
    const part = isPart ? Number(marker?.slice(1)) : key;

    return new Observable((subscriber) => {
      const { history } = this;
      const status = 'running';
      const until = history.last;
      const effect: EffectRecord = { kind, name, args, scope, key, cause, part, status, until };
      history.addEffect(effect);
      this.running.add(effect);
      if (name === 'Port.send') this.#noteSent(args);
      this.changes$.next();

      let values$ = followStatus(kind, real$, (outcome) => {
        effect.status = outcome;
        effect.until = history.last;
        this.running.delete(effect);
        this.changes$.next();
      });
      if (name === HTTP) values$ = values$.pipe(tap((result) => judgeReply(effect, result)));
      if (USER_INPUT.test(name)) values$ = values$.pipe(filter(() => !this.ignoresUser));
      // The view signs the messages of its elements' effects, as it does those of its handlers.
      if (kind !== 'Task' && !call.isOwned)
        values$ = values$.pipe(map((value): Signed => ({ value, effect })));
      return values$.subscribe(subscriber);
    });
  }

  #noteSent(args: unknown): void {
    const { port, value } = Object(args);
    const kind = `${port}\n${String(Object(value).type)}`;
    this.sent.delete(kind);
    this.sent.set(kind, args);
  }
}

/** An exchange that ends in an error status has gone well for the network, but not for the program. */
function judgeReply(effect: EffectRecord, result: unknown): void {
  const { status } = Object(Object(result).value);
  if (status < 200 || status > 299) effect.status = 'failed';
}
