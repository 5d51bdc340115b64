import type { PortConnection } from '../core/effect.ts';
import { span } from '../html/elements.ts';
import { map as mapHtml } from '../html/html.ts';
import type { MountOptions, mountThrough } from '../html/mount.ts';
import type { Html } from '../html/nodes.ts';
import type { App } from '../runtime/run.ts';
import { showFault } from './faults/alert.ts';
import { describeFault } from './faults/fault.ts';
import type { Moment } from './record/history.ts';
import { type Code, PAUSE, Recorder } from './record/recorder.ts';
import type { Steering } from './steering/steering.ts';

export type SessionOptions = MountOptions<unknown> & { readonly showErrors?: boolean };

/** A program on the page, recorded and steered. Its code can be replaced while it runs. */
export class Session {
  readonly recorder: Recorder;
  readonly node: Node | null;
  readonly app: App<unknown, unknown>;
  isStopped = false;
  #code: Code;
  #options: SessionOptions;
  /** The runtime keeps this very list, so new connections are put into it. */
  readonly #ports: PortConnection[];
  /** What is drawn in place of the present. */
  #instead: Html<unknown> | null = null;
  readonly #mounted: ReturnType<typeof mountThrough<unknown, unknown, unknown>>;

  constructor(draw: typeof mountThrough, code: Code, options: SessionOptions, steering: Steering) {
    const recorder = new Recorder(code, steering);
    this.recorder = recorder;
    this.node = options.node;
    this.#code = code;
    this.#options = options;
    this.#ports = [...(options.ports ?? [])];
    this.#mounted = draw(
      {
        ...recorder.program,
        view: (model) => this.#instead ?? recorder.program.view(model),
        title: (model) => this.#code.program.title?.(model) ?? document.title,
      },
      { ...options, ports: this.#ports, onError: (error) => this.#report(error) },
      recorder.seam,
    );
    this.app = this.#mounted.app;
  }

  /**
   * Goes on with new code. The runtime stays, and with it every request in flight, every queue and
   * every key. Subs start again, and the view is drawn into new elements.
   */
  replace(code: Code, options: SessionOptions): void {
    const { redraw, drawNow } = this.#mounted;
    this.#instead = span({ key: 'reloading' });
    redraw();
    drawNow();
    this.app.dispatch(PAUSE);

    this.#code = code;
    this.#options = options;
    this.#ports.splice(0, this.#ports.length, ...(options.ports ?? []));
    this.show(null);
    this.app.dispatch(this.recorder.resumeWith(code));
    drawNow();
    // The runtime sets the title only for a new model.
    const title = code.beginning.model === this.app.model && code.program.title;
    try {
      if (title) document.title = title(this.app.model);
    } catch (error) {
      this.#report(error);
    }
  }

  /** Draws a past model in the program's place, or with `null` the present again. */
  show(moment: Moment | null): void {
    // The past cannot be changed, so its view gives no messages.
    this.#instead = moment && mapHtml(this.#code.program.view(moment.model), () => null);
    this.recorder.ignoresUser = moment !== null;
    this.#mounted.redraw();
  }

  stop(): void {
    this.isStopped = true;
    this.app.stop();
  }

  #report(error: unknown): void {
    const occasion = this.recorder.takeOccasion();
    if (this.#options.showErrors) {
      showFault(this.node, describeFault(error, occasion, this.#code.freezes));
    }
    (this.#options.onError ?? console.error)(error);
  }
}
