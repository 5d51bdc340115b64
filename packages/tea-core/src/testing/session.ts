import type { Observable } from 'rxjs';
import type { Program } from '../core/program.ts';
import { type Html, openHtml } from '../html/nodes.ts';
import { type App, start } from '../runtime/run.ts';
import type { EffectCall } from '../runtime/seam.ts';
import { EffectLog } from './effect-log.ts';
import { createSurface } from './element-effects.ts';
import { type Browser, createStandIns, type Tab } from './stand-ins.ts';
import type { WorldOptions } from './types.ts';
import { ViewTree } from './view-tree.ts';

export interface Simulated<Model, Msg, Flags> extends Program<Model, Msg, Flags> {
  readonly view?: (model: Model) => Html<NoInfer<Msg>>;
  readonly title?: (model: Model) => string;
}

/** One run of a program in a simulated tab: from its start to a reload. */
export interface Session<Model, Msg> {
  readonly app: App<Model, Msg>;
  readonly log: EffectLog;
  readonly messages: readonly Msg[];
  tree(): ViewTree;
  /** Brings the effects that elements own up to date. */
  draw(): void;
}

export function startSession<Model, Msg, Flags>(
  program: Simulated<Model, Msg, Flags>,
  options: WorldOptions & { readonly flags?: Flags },
  browser: Browser,
  tab: Tab,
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

  const hasElement = (id: string): boolean => !program.view || tree().byId(id) !== undefined;
  const standIns = createStandIns(browser, tab, hasElement);

  function choose(call: EffectCall, real$: Observable<unknown>): Observable<unknown> | null {
    if (hold === 'all' || hold.includes(call.name)) return null;
    if (call.timeOnly || live.includes(call.name)) return real$;
    // A stand-in is listed under the name of the effect whose arguments it takes.
    return Object.hasOwn(standIns, call.name)
      ? (standIns[call.name]?.(call.args as never) ?? null)
      : null;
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
      intercept: (call, real$) => log.track(call, choose(call, real$)),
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
  return { app, log, messages, tree: drawnTree, draw: surface.draw };
}
