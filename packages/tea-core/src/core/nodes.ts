// What Cmds, Subs and Tasks are made of. Their public types are opaque, so this can change freely.
import type { Observable, Unsubscribable } from 'rxjs';
import type { Effect, Source } from './effect.ts';
import type { Result } from './result.ts';

export declare const messages: unique symbol;

/** Something for the runtime to do, which may answer with messages. */
export interface Cmd<Msg> {
  readonly [messages]: { readonly ofCmd: Msg };
}

/** Something for the runtime to listen to, for as long as `subscriptions` returns it. */
export interface Sub<Msg> {
  readonly [messages]: { readonly ofSub: Msg };
}

/**
 * A message type that follows the context where there is one, and the arguments where there is
 * none. Left to itself, TypeScript takes the first message in a list for the type of them all.
 */
export type Either<Wanted, Found> = [Wanted] extends [never] ? Found : NoInfer<Wanted>;

/** The result that goes with `Either`: the only place from which `Wanted` is inferred. */
export type Settled<Wanted, Found> = [Wanted] extends [never] ? NoInfer<Found> : Wanted;

/** A callback whose types were checked when it was handed over. `null` stands for no message. */
// biome-ignore lint/suspicious/noExplicitAny: a node holds callbacks of any message type
export type ToMsg = (value: any) => unknown;

export type Policy = 'latest' | 'queue' | 'unlessBusy';

export interface Stream {
  readonly kind: 'Stream';
  readonly effect: Effect;
  readonly source: Source<unknown>;
}

export type CmdNode =
  | { readonly kind: 'Batch'; readonly nodes: readonly CmdNode[] }
  | { readonly kind: 'Map'; readonly node: CmdNode; readonly toMsg: ToMsg }
  | { readonly kind: 'Scope'; readonly node: CmdNode; readonly id: string; readonly run?: RunScope }
  | Stream
  | { readonly kind: 'Task'; readonly task: AnyTask; readonly toMsg: ToMsg }
  | { readonly kind: 'After'; readonly task: AnyTask; readonly node: CmdNode }
  | {
      readonly kind: 'Keyed';
      readonly policy: Policy;
      readonly key: string;
      readonly node: CmdNode;
    }
  | { readonly kind: 'Cancel'; readonly key: string };

export type SubNode =
  | { readonly kind: 'Batch'; readonly nodes: readonly SubNode[] }
  | { readonly kind: 'Map'; readonly node: SubNode; readonly toMsg: ToMsg }
  | { readonly kind: 'Scope'; readonly node: SubNode; readonly id: string }
  | (Stream & { readonly toMsg: ToMsg });

/** Where a command stands among the commands around it. */
export interface Place<Job = object> {
  /** The number of the message that started it. */
  readonly cause: number;
  readonly scope: readonly string[];
  /** The runtime's record of the innermost keyed command or scope around it. */
  readonly job: Job | undefined;
}

/** What a scope needs from the runtime. It is one object for the program's whole life. */
export interface ScopeHost {
  start(node: CmdNode, place: Place): void;
  admit(
    key: string,
    policy: Policy,
    parent: object | undefined,
    start: (job: object) => void,
  ): void;
  own(job: object, part: Unsubscribable): void;
  cancel(key: string): void;
  /** The program's running Subs. */
  readonly sources: object;
}

/**
 * Starts the commands in a scope. It is kept on the node, so that a program with no scopes does not
 * bundle it.
 */
export type RunScope = (inside: CmdNode, place: Place, host: ScopeHost) => void;

/** A Task, as the runtime sees it. */
export interface AnyTask {
  readonly node: TaskNode;
  start(host: TaskHost): Unsubscribable & { readonly ended: boolean };
}

/** What to do with the outcome of an earlier task. */
export interface Continuation {
  readonly kind: 'Map' | 'MapError' | 'AndThen' | 'OnError';
  readonly task: AnyTask;
  readonly next: ToMsg;
}

export interface Ended {
  readonly kind: 'Succeed' | 'Fail';
  readonly value: unknown;
}

export type TaskNode =
  | Ended
  | Continuation
  | { readonly kind: 'All' | 'Race'; readonly tasks: readonly AnyTask[] }
  | {
      readonly kind: 'Effect';
      readonly effect: Effect;
      readonly source: Source<Result<unknown, unknown>>;
    };

/** What a running Task needs from the runtime. */
export interface TaskHost {
  perform(node: TaskNode & { kind: 'Effect' }): Observable<unknown>;
  /** The task has ended, with a value or an expected error. */
  finish(outcome: Result<unknown, unknown>): void;
  /** The task has been given up because something threw. */
  crash(error: unknown): void;
  /** Runs a teardown, which may throw. */
  guard(action: () => void): void;
}

/** The commands in a batch, and in the batches inside it, in order. */
export function flatten(batch: CmdNode): CmdNode[] {
  const found: CmdNode[] = [];
  // A loop, since a batch that was gathered one command at a time is as deep as it is long.
  const left = [batch];
  while (left.length > 0) {
    // There is one left, though an untyped caller may have put anything there.
    const node = left.pop() as CmdNode;
    if (node?.kind === 'Batch') for (const child of node.nodes.toReversed()) left.push(child);
    else found.push(node);
  }
  return found;
}

// The brand exists only for the type checker: at run time a Cmd or Sub is its node.
export const sealCmd = (node: CmdNode): Cmd<never> => node as never;
export const openCmd = (cmd: Cmd<unknown>): CmdNode => cmd as never;
export const sealSub = (node: SubNode): Sub<never> => node as never;
export const openAll = <Node>(sealed: readonly unknown[]): readonly Node[] => sealed as never;
export const openSub = (sub: Sub<unknown>): SubNode => sub as never;
