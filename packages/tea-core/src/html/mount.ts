import { Observable } from 'rxjs';
import type { Program } from '../core/program.ts';
import { createQueue } from '../runtime/queue.ts';
import { type App, type RunOptions, type RuntimeOptions, start } from '../runtime/run.ts';
import type { Seam } from '../runtime/seam.ts';
import { type Html, openHtml } from './nodes.ts';
import { type Apply, createPatcher } from './patcher/index.ts';
import { patchChildren } from './patcher/patch.ts';

/**
 * A program that draws a page: `init`, `update`, `view` and, if it needs them, `subscriptions`.
 *
 * @example export const program: ViewProgram<Model, Msg> = { init, update, view };
 */
export interface ViewProgram<Model, Msg, Flags = void> extends Program<Model, Msg, Flags> {
  readonly view: (model: Model) => Html<NoInfer<Msg>>;
  /** The page's title. It is set with each model, so it stays current in a hidden tab. */
  readonly title?: (model: Model) => string;
}

export interface NodeOption {
  /** Where to draw. What it holds is replaced, and `stop` empties it. `null` is an error. */
  readonly node: Element | ShadowRoot | null;
}

export type MountOptions<Flags> = RunOptions<Flags> & NodeOption;

/**
 * Starts a program and draws it in an element. The first view is on the page when this returns.
 *
 * @example mount({ init, update, view }, { node: document.querySelector('#app') });
 */
export const mount = <Model, Msg, Flags = void>(
  program: ViewProgram<Model, Msg, Flags>,
  options: MountOptions<NoInfer<Flags>>,
): App<Model, Msg> => mountThrough(program, options, {}).app;

/** Two programs in one node would each undo the other's drawing. */
const occupied = /* @__PURE__ */ new WeakSet<Node>();

/** `mount`, with what the debugger needs: the seam, and a way to draw with no new model. */
export function mountThrough<Model, Msg, Flags>(
  program: ViewProgram<Model, Msg, Flags>,
  options: RuntimeOptions & NodeOption & { readonly flags?: Flags },
  seam: Seam<Model, Msg>,
  apply: Apply = patchChildren,
): { readonly app: App<Model, Msg>; redraw(): void; drawNow(): void } {
  const { node } = options;
  if (!node) throw new TypeError(`mount needs a node to draw in, and got ${node}.`);
  if (occupied.has(node))
    throw new Error('A program is mounted in this node already: stop it first.');

  const { view, title } = program;
  const queue = createQueue(options.onError);
  const waiting = new Set<() => void>();
  let frame: number | undefined;

  const patcher = createPatcher(node, {
    // The view's type has made sure that its messages are the program's.
    dispatch: (msg) => app.dispatch(msg as Msg),
    drawNow,
    report: queue.report,
    guard: queue.guard,
  });

  function drawNow(step?: () => void): void {
    queue.push(draw);
    if (step) queue.push(step);
  }

  function redraw(): void {
    frame ??= requestAnimationFrame(() => drawNow());
  }

  function draw(): void {
    if (frame === undefined) return;
    cancelAnimationFrame(frame);
    frame = undefined;
    queue.guard(() => patcher.draw(openHtml(view(app.model)), apply));
    for (const announce of [...waiting]) announce();
  }

  const drawn$ = new Observable<void>((subscriber) => {
    const announce = (): void => {
      subscriber.next();
      subscriber.complete();
    };
    if (frame === undefined) return announce();
    waiting.add(announce);
    // A hidden tab gets no frame until the user comes back.
    if (document.hidden && started) drawNow();
    return () => waiting.delete(announce);
  });

  let started = false;
  const app = start(program, options, seam, {
    node,
    queue,
    drawn$,
    connect(own) {
      patcher.stage.own = own;
    },
    show(model) {
      redraw();
      if (title) queue.guard(() => setTitle(title(model)));
    },
    close() {
      cancelAnimationFrame(frame ?? 0);
      patcher.close();
      occupied.delete(node);
    },
  });
  started = true;
  occupied.add(node);
  drawNow();
  return { app, redraw, drawNow };
}

function setTitle(title: string): void {
  if (document.title !== title) document.title = title;
}
