import { ReplaySubject, takeUntil } from 'rxjs';
import { hydrateThrough } from '../html/hydration/hydrate.ts';
import { type MountOptions, mountThrough, type ViewProgram } from '../html/mount.ts';
import type { App } from '../runtime/run.ts';
import { hideFault, showFault } from './faults/alert.ts';
import { describeFault } from './faults/fault.ts';
import { attachPanel } from './panel/attach.ts';
import type { AnyProgram } from './record/recorder.ts';
import { type HotContext, takeOver } from './reload/hot.ts';
import { type Handover, handOver, restart } from './reload/restart.ts';
import type { ProgramExport } from './saving/test-source.ts';
import { Session, type SessionOptions } from './session.ts';
import { Steering } from './steering/steering.ts';

export interface DebuggerOptions {
  /** Starts with the debugger open. */
  readonly open?: boolean;
  /** The most messages to keep. By default 100,000. */
  readonly historyLimit?: number;
  /** Freezes each model, so that code which changes one throws where it does so. */
  readonly freeze?: boolean;
  /** Shows a throw on the page, with the message that caused it. `onError` still gets it. */
  readonly showErrors?: boolean;
  /** Vite's `import.meta.hot`, in a module that accepts its own updates. The model then outlives a save. */
  readonly hot?: HotContext;
  /** How a copied test imports the program. By default `program` from `./program.ts`. */
  readonly testImport?: ProgramExport;
}

/**
 * `mount` from `tea-core/html`, with the debugger beside the program.
 *
 * @example mount(counter, { node: document.querySelector('#app'), open: true });
 */
export const mount = <Model, Msg, Flags = void>(
  program: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<NoInfer<Flags>> & DebuggerOptions,
): App<Model, Msg> => debug(mountThrough, program, options);

/** `hydrate` from `tea-core/html`, with the debugger beside the program. */
export const hydrate = <Model, Msg, Flags = void>(
  program: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<NoInfer<Flags>> & DebuggerOptions,
): App<Model, Msg> => debug(hydrateThrough, program, options);

function debug<Model, Msg, Flags>(
  draw: typeof mountThrough,
  typed: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<unknown> & DebuggerOptions,
): App<Model, Msg> {
  const { hot, flags, node, historyLimit = 100_000, freeze = false } = options;
  if (!Number.isInteger(historyLimit) || historyLimit < 1) {
    throw new RangeError(`historyLimit must be a whole number of 1 or more, not ${historyLimit}.`);
  }
  // The debugger only hands a program's own models and messages back to it.
  const program = typed as AnyProgram;
  const first = initOrShow(program, options);
  const predecessor = hot && takeOver(hot);
  const { handover, layout, session: old } = predecessor?.retire() ?? {};
  if (hot) hideFault();

  // After a change to tea-core itself, the old session is of another class.
  const canGoOn = old instanceof Session && !old.isStopped && old.node === node;
  const { beginning, remark } = restart(program, first, handover, canGoOn);
  const code = { program, beginning, historyLimit, freezes: freeze };
  let session: Session;
  if (canGoOn && !beginning.isInit) {
    session = old;
    session.replace(code, options);
  } else {
    old?.stop();
    // A server's markup shows init's model, and is gone once a program has been stopped.
    const fitsMarkup = beginning.isInit && !old;
    session = new Session(fitsMarkup ? draw : mountThrough, code, options, steeringAfter(handover));
  }

  const { recorder, app } = session;
  const panel = attachPanel(node, {
    program,
    flags,
    history: recorder.history,
    changes$: recorder.changes$,
    steering: recorder.steering,
    testImport: options.testImport ?? { name: 'program', from: './program.ts' },
    layout: layout ?? { open: options.open ?? false, pane: 'Messages', size: null },
    remark,
    show: (moment) => session.show(moment),
  });

  // Once newer code has taken the session over, to this caller the program has stopped.
  const retired$ = new ReplaySubject<void>();
  let isRetired = false;
  predecessor?.replaceWith({
    session,
    describe: () => ({ handover: handOver(recorder, first[0]), layout: panel.layout() }),
    retire() {
      isRetired = true;
      retired$.next();
      panel.stop();
    },
  });

  const debugged: App<unknown, unknown> = {
    get model() {
      return app.model;
    },
    model$: app.model$.pipe(takeUntil(retired$)),
    dispatch(msg) {
      if (!isRetired) app.dispatch(msg);
    },
    stop() {
      if (!isRetired) session.stop();
      panel.stop();
    },
  };
  return debugged as App<Model, Msg>;
}

function initOrShow(
  program: AnyProgram,
  { flags, node, showErrors }: SessionOptions,
): ReturnType<AnyProgram['init']> {
  try {
    return program.init(flags);
  } catch (error) {
    hideFault();
    if (showErrors) showFault(node, describeFault(error, { type: 'Init' }, false));
    throw error;
  }
}

function steeringAfter(handover: Handover | undefined): Steering {
  const steering = new Steering();
  if (handover) {
    steering.rule = handover.rule;
    steering.clock.ahead = handover.ahead;
  }
  return steering;
}
