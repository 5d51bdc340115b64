import { map as mapHtml } from '../html/html.ts';
import { type MountOptions, mountThrough, type ViewProgram } from '../html/mount.ts';
import type { Html } from '../html/nodes.ts';
import type { App } from '../runtime/run.ts';
import { attachPanel } from './panel/attach.ts';
import { type AnyProgram, Recorder } from './record/recorder.ts';
import { type HotContext, takeOver } from './reload/hot.ts';
import { handOver, restart } from './reload/restart.ts';
import type { ProgramExport } from './saving/test-source.ts';

export interface DebuggerOptions {
  /** Starts with the debugger open. */
  readonly open?: boolean;
  /** The most messages to keep. By default 100,000. */
  readonly historyLimit?: number;
  /** Vite's `import.meta.hot`, in a module that accepts its own updates. The model then outlives a save. */
  readonly hot?: HotContext;
  /** How a copied test imports the program. By default `program` from `./program.ts`. */
  readonly testImport?: ProgramExport;
}

/** `mount` from `tea-core/html`, with the debugger beside the program. */
export function mount<Model, Msg, Flags = void>(
  typed: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<NoInfer<Flags>> & DebuggerOptions,
): App<Model, Msg> {
  const { hot, historyLimit = 100_000 } = options;
  if (!Number.isInteger(historyLimit) || historyLimit < 1) {
    throw new RangeError(`historyLimit must be a whole number of 1 or more, not ${historyLimit}.`);
  }
  // The debugger only hands a program's own models and messages back to it.
  const program = typed as AnyProgram;
  const { flags } = options;
  const first = program.init(flags);
  const predecessor = hot && takeOver(hot);
  const handover = predecessor?.retire();
  const { beginning, remark } = restart(program, first, handover);
  const recorder = new Recorder(program, beginning, historyLimit);

  let past: Html<unknown> | null = null;
  const { app, redraw } = mountThrough(
    { ...recorder.program, view: (model) => past ?? recorder.program.view(model) },
    options,
    recorder.seam,
  );

  const panel = attachPanel(options.node, {
    program,
    flags,
    history: recorder.history,
    changes$: recorder.changes$,
    testImport: options.testImport ?? { name: 'program', from: './program.ts' },
    open: handover?.open ?? options.open ?? false,
    remark,
    show(moment) {
      // The past cannot be changed, so its view gives no messages.
      past = moment && mapHtml(program.view(moment.model), () => null);
      recorder.ignoresUser = moment !== null;
      redraw();
    },
  });

  function stop(): void {
    app.stop();
    panel.stop();
  }

  predecessor?.replaceWith({
    stop,
    handOver: () => handOver(recorder, first[0], panel.isOpen()),
  });

  const debugged: App<unknown, unknown> = {
    get model() {
      return app.model;
    },
    model$: app.model$,
    dispatch: app.dispatch,
    stop,
  };
  return debugged as App<Model, Msg>;
}
