import { Observable, type Subscriber } from 'rxjs';
import type { EffectContext, PortConnection } from '../core/effect.ts';
import { type Cmd, openCmd, openSub, type SubNode } from '../core/nodes.ts';
import type { Program } from '../core/program.ts';
import { createCommands } from './commands.ts';
import { createQueue, type Queue } from './queue.ts';
import { realTime } from './scheduler.ts';
import { createPerform, type Seam } from './seam.ts';
import { createSubscriptions } from './subscriptions.ts';

/** A running program, as `run` and `mount` return it. */
export interface App<Model, Msg> {
  readonly model: Model;
  /** The current model, then each new one. It completes when the program stops. */
  readonly model$: Observable<Model>;
  /**
   * Sends a message. It returns once that, and any messages that follow at once, have been handled.
   */
  readonly dispatch: (msg: Msg) => void;
  /** Cancels everything that the program started. Calling it again does nothing. */
  readonly stop: () => void;
}

export interface RuntimeOptions {
  /** Gets whatever is thrown inside the program. By default it goes to the console. */
  readonly onError?: (error: unknown) => void;
  readonly ports?: readonly PortConnection[];
}

/** `flags` is required exactly when `init` needs it. */
export type FlagsOption<Flags> = undefined extends Flags
  ? { readonly flags?: Flags }
  : { readonly flags: Flags };

export type RunOptions<Flags> = RuntimeOptions & FlagsOption<Flags>;

/** Options that may be left out when nothing in them is required. */
export type OptionalWithoutFlags<Flags, Options> = undefined extends Flags
  ? [options?: Options]
  : [options: Options];

/** What a view adds to the runtime. */
export interface Surface<Model> extends Pick<EffectContext, 'node' | 'drawn$'> {
  readonly queue: Queue;
  /** Hears of the first model and of each different one, before their effects start. */
  show(model: Model): void;
  /** Receives a function that replaces the running element effects with a new set. */
  connect(own: (effects: SubNode) => void): void;
  close(): void;
}

/**
 * Starts a program that has no view, as in a worker or on a server. To draw one, use `mount`.
 *
 * @example
 * const app = run({ init, update });
 * app.model$.subscribe((model) => console.log(model));
 * app.dispatch({ type: 'Started' });
 */
export function run<Model, Msg, Flags = void>(
  program: Program<Model, Msg, Flags>,
  ...[options]: OptionalWithoutFlags<Flags, RunOptions<NoInfer<Flags>>>
): App<Model, Msg> {
  return start(program, options ?? {}, {});
}

export function start<Model, Msg, Flags>(
  { init, update, subscriptions }: Program<Model, Msg, Flags>,
  options: RuntimeOptions & { readonly flags?: Flags },
  seam: Seam<Model, Msg>,
  surface?: Surface<Model>,
): App<Model, Msg> {
  // The public signatures make `flags` optional only where `init` accepts undefined.
  const [firstModel, firstCmd] = checked('init', init(options.flags as Flags));
  const queue = surface?.queue ?? createQueue(options.onError);
  const context: EffectContext = {
    scheduler: seam.scheduler ?? realTime,
    node: surface?.node ?? null,
    drawn$: surface?.drawn$ ?? new Observable((subscriber) => subscriber.next()),
    ports: options.ports ?? [],
  };
  const perform = createPerform(context, seam.intercept);
  // Cmds and Subs are typed where they are made; inside the runtime their messages are unknown.
  const deliver = handle as (msg: unknown) => void;
  const sources = createSubscriptions(queue, perform, deliver);
  const commands = createCommands(queue, perform, deliver, sources);
  const owned = createSubscriptions(queue, perform, deliver);
  surface?.connect((effects) => owned.reconcile(effects, handled));

  // Reading the clock costs about as much as all the rest of a message, so only those who ask pay.
  const wantsTime = update.length > 2;

  let watchers: readonly Subscriber<Model>[] = [];
  let model = firstModel;
  let handled = 0;
  let stopped = false;

  function handle(msg: Msg): void {
    if (stopped) return;
    const time = wantsTime ? { now: context.scheduler.now() } : undefined;
    const [next, cmd] = checked('update', time ? update(msg, model, time) : update(msg, model));
    const changed = !Object.is(next, model);
    model = next;
    handled++;
    seam.observe?.(msg, next, time);
    if (changed) {
      surface?.show(next);
      for (const watcher of watchers) watcher.next(next);
    }
    startEffects(cmd);
  }

  function startEffects(cmd: Cmd<Msg>): void {
    try {
      if (subscriptions) sources.reconcile(openSub(subscriptions(model)), handled);
    } catch (error) {
      queue.report(error);
    }
    commands.start(openCmd(cmd), handled);
  }

  queue.push(() => {
    surface?.show(model);
    startEffects(firstCmd);
  });

  return {
    get model() {
      return model;
    },
    model$: new Observable((watcher) => {
      watchers = [...watchers, watcher];
      watcher.next(model);
      if (stopped) watcher.complete();
      return () => {
        watchers = watchers.filter((other) => other !== watcher);
      };
    }),
    dispatch: (msg) => queue.push(handle, msg),
    stop() {
      if (stopped) return;
      stopped = true;
      queue.close();
      commands.stop();
      sources.stop();
      owned.stop();
      surface?.close();
      for (const watcher of watchers) watcher.complete();
    },
  };
}

function checked<Pair extends readonly unknown[]>(name: string, pair: Pair): Pair {
  if (!pair?.[1]) throw new TypeError(`${name} must return [model, cmd].`);
  return pair;
}
