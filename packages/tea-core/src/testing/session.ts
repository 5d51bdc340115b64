import { isObservable, type Observable, of, tap, throwError } from 'rxjs';
import type { Program } from '../core/program.ts';
import { type Html, openHtml } from '../html/nodes.ts';
import { type App, start } from '../runtime/run.ts';
import type { EffectCall } from '../runtime/seam.ts';
import { EffectLog } from './effect-log.ts';
import { createSurface } from './element-effects.ts';
import { show } from './show.ts';
import { BUILT_IN } from './stand-ins/index.ts';
import { reportingAnswers } from './stand-ins/storage.ts';
import type { WorldOptions } from './types.ts';
import { ViewTree } from './view-tree.ts';
import type { VirtualClock } from './virtual-clock.ts';
import type { StandIn, World } from './world.ts';

export interface Simulated<Model, Msg, Flags> extends Program<Model, Msg, Flags> {
  readonly view?: (model: Model) => Html<NoInfer<Msg>>;
  readonly title?: (model: Model) => string;
}

/** What the tabs of one simulated browser share. */
export interface Browser {
  readonly clock: VirtualClock;
  /** What has been thrown inside any of their programs, and not yet reported. */
  readonly faults: unknown[];
  readonly perBrowser: World['perBrowser'];
}

/** One run of a program in a simulated tab: from its start to a reload. */
export interface Session<Model, Msg> {
  readonly app: App<Model, Msg>;
  readonly log: EffectLog;
  readonly world: World;
  readonly messages: readonly Msg[];
  tree(): ViewTree;
  /** Brings the effects that elements own up to date. */
  draw(): void;
}

export function startSession<Model, Msg, Flags>(
  program: Simulated<Model, Msg, Flags>,
  options: WorldOptions & { readonly flags?: Flags },
  browser: Browser,
  perTab: World['perTab'],
): Session<Model, Msg> {
  const { flags, live = [], hold = [], onError = (error) => browser.faults.push(error) } = options;
  const log = new EffectLog();
  const messages: Msg[] = [];
  let model: Model;
  let drawn: { readonly model: Model; readonly tree: ViewTree } | undefined;

  function tree(): ViewTree {
    if (!program.view) throw new Error('This program has no view to look at: use send and model.');
    if (!drawn || drawn.model !== model) {
      drawn = { model, tree: new ViewTree(openHtml(program.view(model))) };
    }
    return drawn.tree;
  }

  const world: World = {
    scheduler: browser.clock,
    hasElement: (id) => !program.view || tree().byId(id) !== undefined,
    perBrowser: browser.perBrowser,
    perTab,
  };
  const sets = [...BUILT_IN, ...(options.standIns ?? [])];
  const standIns = new Map(sets.flatMap((set) => Object.entries(set(world))));

  /** What to run for an effect, or `null` if it is to wait for the test. */
  function choose(call: EffectCall, real$: Observable<unknown>): Observable<unknown> | null {
    if (hold === 'all' || hold.includes(call.name)) return null;
    if (live.includes(call.name)) return real$;
    const standIn = standIns.get(call.name);
    if (standIn) return runStandIn(standIn, call);
    return call.timeOnly ? real$ : null;
  }

  function intercept(call: EffectCall, real$: Observable<unknown>): Observable<unknown> {
    const source$ = choose(call, real$);
    const tracked$ = log.track(call, source$);
    return source$ ? tracked$ : reportingAnswers(call, tracked$, world);
  }

  // Effects may look at the view before `start` has returned, so the model is followed from here.
  const init: typeof program.init = (given) => {
    const first = program.init(given);
    [model] = first;
    return first;
  };
  const surface = createSurface(program.view && tree, onError);
  const app = start(
    { ...program, init },
    { flags, onError },
    {
      scheduler: browser.clock,
      intercept,
      observe(msg, next) {
        messages.push(msg);
        model = next;
      },
    },
    surface,
  );
  const drawnTree = (): ViewTree => {
    surface.draw();
    return tree();
  };
  return { app, log, messages, world, tree: drawnTree, draw: surface.draw };
}

/** A stand-in's mistake is a fault, like a throw in the effect that it stands for. */
function runStandIn(
  standIn: StandIn,
  { kind, name, args }: EffectCall,
): Observable<unknown> | null {
  const mistake = (wanted: string, given: unknown): Error =>
    new TypeError(
      `The stand-in for the ${kind} ${name} must give ${wanted}, but gave ${show(given)}.`,
    );
  const checkResult = (answer: unknown): void => {
    if (typeof Object(answer).ok !== 'boolean') throw mistake('a Result', answer);
  };

  try {
    // A stand-in is listed under the name of the effect whose arguments it takes.
    const answer = standIn(args as never);
    if (answer === null) return null;
    if (kind === 'Task') return (isObservable(answer) ? answer : of(answer)).pipe(tap(checkResult));
    return isObservable(answer) ? answer : throwError(() => mistake('an Observable', answer));
  } catch (error) {
    return throwError(() => error);
  }
}
